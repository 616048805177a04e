package org.sinrlab.engine.builtin;

import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.Network;

/**
 * The fault {@code clock-offset}. Each count lags by a number from 0 to the maximum. The source has
 * the maximum, so that nobody is still switched off when it begins.
 */
public final class ClockOffsetFault extends BuiltInFault {
  private static final Parameter<Long> MAX =
      Parameter.whole("max", "the most rounds by which a count is off", 0, 1L << 40);

  /** For the service loader. */
  public ClockOffsetFault() {
    super("clock-offset", "the stations' counts of rounds disagree", MAX);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    long max = arguments.get(MAX);
    Network network = scenario.network();
    int source = scenario.hasSource() ? network.source() : -1;
    return new Effect() {
      @Override
      public long clockLag(int station) {
        return station == source
            ? max
            : (long) ((max + 1) * Draws.unit(seed, network.deployment().id(station)));
      }
    };
  }
}
