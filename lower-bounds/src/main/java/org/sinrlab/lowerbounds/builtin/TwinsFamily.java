package org.sinrlab.lowerbounds.builtin;

import java.util.List;
import java.util.Optional;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** The family {@code twins}, with IDs that the seed picks. */
public final class TwinsFamily implements NetworkFamily {
  private static final Parameter<Integer> IDS =
      Parameter.integer(
          "id-space", "N; without it, 1024 or four times the stations", 4, Integer.MAX_VALUE);

  @Override
  public String name() {
    return "twins";
  }

  @Override
  public String description() {
    return "the networks of the Ω(n log N) lower bound";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FanFamily.GADGETS, IDS);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    return Chain.of(
            name(),
            physics,
            arguments.get(FanFamily.GADGETS),
            Optional.empty(),
            Optional.empty(),
            arguments.find(IDS).map(Long::valueOf))
        .random(seed);
  }
}
