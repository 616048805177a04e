package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Exponential;

/** The family {@code exponential}. */
public final class ExponentialFamily implements NetworkFamily {
  private static final Parameter<Double> GRANULARITY =
      Parameter.real("granularity", "the range over the last gap, as in 2^100", 2, 1e300)
          .withDefault(1048576.0);

  @Override
  public String name() {
    return "exponential";
  }

  @Override
  public String description() {
    return "a chain whose gaps shrink geometrically";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE, GRANULARITY);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    int n = arguments.get(Families.SIZE);
    return Network.of(Exponential.generate(n, arguments.get(GRANULARITY)), physics);
  }
}
