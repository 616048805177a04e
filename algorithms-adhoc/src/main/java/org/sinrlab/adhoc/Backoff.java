package org.sinrlab.adhoc;

import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.script.Radio;

/** Sends one message until it is acknowledged, each time in a random round of a longer window. */
final class Backoff {
  static final Parameter<Double> GROWTH =
      Parameter.real("growth", "the factor on the window after each failure", 1.01, 16)
          .withDefault(1.25);

  /** A message that can never get through is given up here, before the rounds overflow. */
  private static final double LONGEST = 0x1p50;

  private Backoff() {}

  static void send(Message message, double growth, StationContext me, Radio radio) {
    for (double window = 1; window < LONGEST; window *= growth) {
      long rounds = (long) Math.ceil(window);
      long before = me.random().nextLong(rounds);
      radio.sleep(before);
      if (radio.transmitAndConfirm(message)) {
        return;
      }
      radio.sleep(rounds - before - 1);
    }
  }
}
