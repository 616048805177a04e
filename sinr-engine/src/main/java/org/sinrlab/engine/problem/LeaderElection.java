package org.sinrlab.engine.problem;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;

/**
 * Every station must {@linkplain StationContext#output put out} the ID of the leader. Each
 * connected part of the network has one, which is one of its own stations. The answers count when
 * no station will act again.
 */
public final class LeaderElection implements Problem {
  @Override
  public String name() {
    return "leader-election";
  }

  @Override
  public String description() {
    return "every station ends with the ID of one and the same leader";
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
    return new Votes(survivors, name());
  }

  private static final class Votes extends OutputJudge<Long> {
    Votes(Survivors survivors, String problem) {
      super(survivors, problem, "a leader's ID");
    }

    @Override
    @Nullable Long read(Object output) {
      return output instanceof Integer || output instanceof Long
          ? Long.valueOf(((Number) output).longValue())
          : null;
    }

    @Override
    Stream<Miss> faults() {
      int[] parts = parts(station -> true);
      return stations().boxed().flatMap(station -> fault(station, parts).stream());
    }

    private Optional<Miss> fault(int station, int[] parts) {
      Long vote = answer(station);
      if (vote == null) {
        return Optional.empty();
      }
      String names = "station " + id(station) + " names " + vote + " as the leader, ";
      OptionalInt leader = network.deployment().indexOf(vote);
      if (leader.isPresent() && !concerns(leader.getAsInt())) {
        return Optional.of(new Miss(station, names + "which crashes"));
      }
      if (leader.isEmpty() || parts[leader.getAsInt()] != parts[station]) {
        return Optional.of(
            new Miss(station, names + "which is no station of its part of the network"));
      }
      return neighbors(station)
          .filter(other -> answer(other) != null && !vote.equals(answer(other)))
          .mapToObj(
              other ->
                  new Miss(
                      station,
                      names + "and its neighbour " + id(other) + " names " + answer(other)))
          .findFirst();
    }
  }
}
