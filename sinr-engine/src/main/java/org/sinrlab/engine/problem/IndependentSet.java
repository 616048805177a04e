package org.sinrlab.engine.problem;

import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;

/**
 * A maximal independent set: no two members are neighbours, and every other station has a member as
 * its neighbour. Members {@linkplain StationContext#output put out} {@code true}, and the others
 * {@code false}. The answers count when no station will act again.
 */
public final class IndependentSet implements Problem {
  @Override
  public String name() {
    return "independent-set";
  }

  @Override
  public String description() {
    return "no two members are neighbours, and every other station is next to one";
  }

  @Override
  public boolean hasSource() {
    return false;
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    return new DominationJudge(survivors, name()) {
      @Override
      Stream<Miss> faultsOfMembers() {
        return stations()
            .filter(this::isMember)
            .boxed()
            .flatMap(
                k ->
                    neighbors(k)
                        .filter(this::isMember)
                        .limit(1)
                        .mapToObj(other -> clash(k, other)));
      }

      private Miss clash(int station, int other) {
        return new Miss(
            station,
            "station %d and its neighbour %d are both members".formatted(id(station), id(other)));
      }
    };
  }
}
