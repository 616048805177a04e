package org.sinrlab.engine.algorithm;

/**
 * What a station's own radio tells it. It comes to {@link Protocol#hear} with the station itself as
 * the sender, after any message of that round, and only if the station has asked for it.
 */
public enum Feedback implements Message {
  /** It listened, and the signals added up to its {@linkplain StationContext#sense threshold}. */
  BUSY,
  /** Its transmission was decoded by all for whom it was meant. */
  ACKNOWLEDGED
}
