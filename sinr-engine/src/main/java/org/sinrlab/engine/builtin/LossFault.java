package org.sinrlab.engine.builtin;

import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.support.Draws;
import org.sinrlab.model.Deployment;

/** The fault {@code loss}. Each reception is dropped independently of all others. */
public final class LossFault extends BuiltInFault {
  private static final Parameter<Double> PROBABILITY =
      Parameter.real("probability", "with which a decoded message is dropped", 0, 1);

  /** For the service loader. */
  public LossFault() {
    super("loss", "decoded messages are dropped at random", PROBABILITY);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    double probability = arguments.get(PROBABILITY);
    Deployment stations = scenario.network().deployment();
    return new Effect() {
      @Override
      public boolean drops(long round, int sender, int receiver) {
        return Draws.unit(Draws.mix(seed, round), stations.id(receiver)) < probability;
      }
    };
  }
}
