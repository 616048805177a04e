package org.sinrlab.engine.builtin;

import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.fault.Effect;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/** The fault {@code wrong-physics}. */
public final class WrongPhysicsFault extends BuiltInFault {
  private static final Parameter<Double> ALPHA =
      Parameter.real("alpha", "the path-loss exponent that stations are told", 2, 1e300);
  private static final Parameter<Double> BETA =
      Parameter.real("beta", "the SINR threshold that they are told", 1, 1e300);
  private static final Parameter<Double> EPSILON =
      Parameter.real("epsilon", "the sensitivity margin that they are told", 1e-300, 1e300);

  /** For the service loader. */
  public WrongPhysicsFault() {
    super(
        "wrong-physics", "stations are told another alpha, beta or epsilon", ALPHA, BETA, EPSILON);
  }

  @Override
  public Effect effect(Scenario scenario, Arguments arguments, long seed) {
    if (parameters().stream().allMatch(each -> arguments.find(each).isEmpty())) {
      throw new InputException("give alpha, beta or epsilon, as in wrong-physics:alpha=4");
    }
    return new Effect() {
      @Override
      public Physics believedPhysics(Physics physics) {
        return new Physics(
            arguments.find(ALPHA).orElse(physics.alpha()),
            arguments.find(BETA).orElse(physics.beta()),
            arguments.find(EPSILON).orElse(physics.epsilon()),
            physics.range());
      }
    };
  }
}
