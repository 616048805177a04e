package org.sinrlab.engine.builtin;

import java.util.List;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Clustered;

/** The family {@code clustered}. */
public final class ClusteredFamily implements NetworkFamily {
  private static final Parameter<Integer> CLUSTERS =
      Parameter.integer("clusters", "the number of clusters", 1, 10_000_000).withDefault(20);
  private static final Parameter<Double> RADIUS =
      Parameter.real("radius", "the radius of a cluster", 1e-6, 1).withDefault(0.1);

  @Override
  public String name() {
    return "clustered";
  }

  @Override
  public String description() {
    return "dense discs around sparse random centres";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE, CLUSTERS, RADIUS);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    int n = arguments.get(Families.SIZE);
    return Network.of(
        Clustered.generate(n, arguments.get(CLUSTERS), arguments.get(RADIUS), seed), physics);
  }
}
