package org.sinrlab.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Violation.Kind;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;

/** Says what a finished run can be held against its algorithm for. */
final class Verdicts {
  private static final String BOUND = "within the bound";

  private Verdicts() {}

  /** Returns the outcome of each invariant, and of the bound if there is one. */
  static List<Check> checks(Result result, List<Checker> checkers) {
    Stream<Check> ofBound =
        result.scenario().isChecked() ? checkBound(result).stream() : Stream.empty();
    return Stream.concat(checkers.stream().map(Checker::check), ofBound).toList();
  }

  /** See {@link Result#violations}. */
  static List<Violation> violations(Result result, List<Checker> checkers) {
    List<Violation> violations = new ArrayList<>();
    if (!result.isComplete() && !result.hitRoundLimit()) {
      violations.add(missing(Kind.GOAL, "", result));
    }
    if (checkBound(result).filter(check -> !check.passed()).isPresent()) {
      violations.add(late(result));
    }
    checkers.forEach(checker -> checker.violation(result).ifPresent(violations::add));
    return violations;
  }

  private static Optional<Check> checkBound(Result result) {
    if (result.bound().isEmpty()) {
      return Optional.empty();
    }
    long bound = result.bound().getAsLong();
    if (result.isComplete()) {
      String late = "round " + bound + ": the goal was not met until round " + result.rounds();
      return Optional.of(new Check(BOUND, 1, result.rounds() <= bound ? null : late));
    }
    // Some goals count only once all is quiet, so a run may be cut off with nothing yet amiss.
    boolean unconfirmed = result.shareDone() == 1 && result.rounds() <= bound;
    if (result.hitRoundLimit() && (result.scenario().maxRounds() < bound || unconfirmed)) {
      return Optional.of(new Check(BOUND, 0, null));
    }
    String miss = result.misses().stream().map(Miss::reason).findFirst().orElse("no goal was met");
    return Optional.of(new Check(BOUND, 1, "round " + bound + ": " + miss));
  }

  private static Violation missing(Kind kind, String preamble, Result result) {
    Deployment stations = result.scenario().network().deployment();
    Miss miss =
        result.misses().stream().findFirst().orElse(new Miss(Miss.NOBODY, "the goal was not met"));
    return new Violation(
        kind,
        preamble + miss.reason(),
        miss.station() == Miss.NOBODY
            ? OptionalLong.empty()
            : OptionalLong.of(stations.id(miss.station())),
        OptionalLong.empty());
  }

  private static Violation late(Result result) {
    String bound = "its bound is round " + result.bound().orElseThrow();
    if (!result.isComplete()) {
      return missing(Kind.BOUND, bound + ", and by then ", result);
    }
    Network network = result.scenario().network();
    long rounds = result.rounds();
    long last =
        IntStream.range(0, network.size())
            .filter(k -> result.doneAt(k).orElse(-1) == rounds)
            .mapToLong(network.deployment()::id)
            .findFirst()
            .orElse(network.station(network.source()).id());
    return new Violation(
        Kind.BOUND,
        "%s, but station %d was not done until round %d".formatted(bound, last, rounds),
        OptionalLong.of(last),
        OptionalLong.empty());
  }
}
