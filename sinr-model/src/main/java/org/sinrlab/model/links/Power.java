package org.sinrlab.model.links;

/** How the sender of each link chooses its power, as a factor on its own. */
public enum Power {
  /** Power 1. */
  UNIFORM,
  /**
   * (length / R)^α, rounded up, so that all signals arrive equally strong. A sender's own power
   * stretches its R. In a table of gains, the weakest link counts as having the length R.
   */
  LINEAR,
  /** The square root of {@link #LINEAR}. */
  SQRT,
  /** Any powers up to 1, chosen anew for each set of links. */
  BEST
}
