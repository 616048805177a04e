package org.sinrlab.engine.algorithm;

/**
 * Something beyond the paper's radio that an algorithm may {@linkplain Algorithm#abilities use}.
 */
public enum Ability {
  /** A power for each transmission; see {@link Message#atPower}. */
  POWER,
  /** Carrier sensing; see {@link StationContext#sense}. */
  SENSING,
  /** A sender learns whether it was decoded; see {@link Message#withAcknowledgement}. */
  ACKNOWLEDGEMENTS
}
