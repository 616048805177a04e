package org.sinrlab.engine.problem;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges a set of stations, of which every other station must have a member as its neighbour. */
abstract class DominationJudge extends OutputJudge<Boolean> {
  DominationJudge(Survivors survivors, String problem) {
    super(survivors, problem, "true or false");
  }

  /** Says what is wrong among the members themselves. */
  abstract Stream<Miss> faultsOfMembers();

  final boolean isMember(int station) {
    return Boolean.TRUE.equals(answer(station));
  }

  @Override
  final @Nullable Boolean read(Object output) {
    return output instanceof Boolean member ? member : null;
  }

  @Override
  final Stream<Miss> faults() {
    return Stream.concat(
        stations()
            .filter(k -> Boolean.FALSE.equals(answer(k)) && neighbors(k).noneMatch(this::isMember))
            .mapToObj(
                k -> new Miss(k, "neither station " + id(k) + " nor any neighbour is a member")),
        faultsOfMembers());
  }

  @Override
  public Map<String, Number> figures() {
    return Map.of("members", stations().filter(this::isMember).count());
  }
}
