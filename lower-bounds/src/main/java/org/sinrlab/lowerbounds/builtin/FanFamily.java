package org.sinrlab.lowerbounds.builtin;

import java.util.List;
import java.util.Optional;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** The family {@code fan}, with hidden places that the seed picks. */
public final class FanFamily implements NetworkFamily {
  static final Parameter<Integer> GADGETS =
      Parameter.integer("gadgets", "the number of gadgets", 1, 1_000_000);

  private static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", "the stations in a gadget's row; without it, 16", 1, 1_000_000);
  private static final Parameter<Double> GRANULARITY =
      Parameter.real("granularity", "sets the degree by the granularity instead", 4, 1e6);

  @Override
  public String name() {
    return "fan";
  }

  @Override
  public String description() {
    return "the networks of the Ω(DΔ) and Ω(Dg) lower bounds";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(GADGETS, DEGREE, GRANULARITY);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    return Chain.of(
            name(),
            physics,
            arguments.get(GADGETS),
            arguments.find(DEGREE),
            arguments.find(GRANULARITY),
            Optional.empty())
        .random(seed);
  }
}
