package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;

/** The family {@code uniform}. */
public final class UniformFamily implements NetworkFamily {
  private static final Parameter<Double> DEGREE =
      Parameter.real("degree", "the expected number of neighbours", Uniform.MIN_DEGREE, 1e9)
          .withDefault(20.0);

  @Override
  public String name() {
    return "uniform";
  }

  @Override
  public String description() {
    return "uniformly random places in a square";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE, DEGREE);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    return Network.of(
        Uniform.generate(arguments.get(Families.SIZE), arguments.get(DEGREE), seed), physics);
  }
}
