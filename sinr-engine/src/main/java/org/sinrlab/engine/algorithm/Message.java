package org.sinrlab.engine.algorithm;

import org.sinrlab.engine.support.Envelope;

/**
 * What a station transmits. Every message also carries the round and the sender's ID and position,
 * and in a broadcast the payload, if the sender has it.
 *
 * <p>All receivers get the same object, so it must be immutable; records are best. The engine
 * refuses a class with a field that is an array or is not final. It does not look deeper.
 */
public interface Message {
  /** A message with nothing more to say. */
  @SuppressWarnings("ClassInitializationDeadlock") // Nothing else names that class.
  Message PLAIN = PlainMessage.PLAIN;

  /**
   * Returns this message, to be sent at so many times the station's own power. It then reaches
   * factor^(1/α) times as far. The algorithm must declare {@link Ability#POWER}.
   */
  default Message atPower(double factor) {
    return new Envelope(this, Double.NaN, false).atPower(factor);
  }

  /**
   * Returns this message, to be sent so that the station hears {@link Feedback#ACKNOWLEDGED} in the
   * same round if all its neighbours decode it. The algorithm must declare {@link
   * Ability#ACKNOWLEDGEMENTS}.
   */
  default Message withAcknowledgement() {
    return new Envelope(this, Double.NaN, true);
  }
}
