package org.sinrlab.engine.support;

import org.sinrlab.engine.algorithm.Message;

/**
 * A message with instructions for the radio. The engine takes the message out before anybody hears
 * it.
 *
 * @param content the message itself
 * @param power the factor on the station's power, or NaN if none was chosen
 * @param wantsAcknowledgement whether the sender is to learn that it was decoded
 */
public record Envelope(Message content, double power, boolean wantsAcknowledgement)
    implements Message {
  @Override
  public Message atPower(double factor) {
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw new IllegalArgumentException("a power must be a finite number above 0, not " + factor);
    }
    return new Envelope(content, factor, wantsAcknowledgement);
  }

  @Override
  public Message withAcknowledgement() {
    return new Envelope(content, power, true);
  }
}
