package org.sinrlab.lowerbounds.falsify;

import java.util.Locale;
import java.util.OptionalLong;
import org.sinrlab.engine.support.Text;

/**
 * A layout, and a run on it that speaks against the algorithm.
 *
 * @param failures in how many of the repeats it went wrong again
 * @param repeats how many there were; 1 if luck has no part
 */
record Case(SearchSpace.Member member, Trial trial, int failures, int repeats) {
  Layout layout() {
    return member.layout();
  }

  boolean missesTheGoal() {
    return trial.failure().filter(failure -> failure.kind() == Failure.Kind.GOAL).isPresent();
  }

  /** Returns the run's failure, and says how often it recurred if luck had a part. */
  Failure failure() {
    Failure failure = trial.failure().orElseThrow();
    return new Failure(
        failure.kind(), failure.reason() + recurrence(), failure.station(), failure.round());
  }

  String recurrence() {
    return repeats == 1
        ? ""
        : "; it also failed with %s of %s fresh seeds"
            .formatted(Text.count(failures), Text.count(repeats));
  }

  /** Returns a failed run as evidence. */
  Evidence evidence(boolean mayBeFarFromLeast) {
    Failure failure = failure();
    String kind =
        repeats > 1 ? Evidence.FAILURE_RATE : failure.kind().name().toLowerCase(Locale.ROOT);
    return evidence(kind, failure.reason(), failure.station(), mayBeFarFromLeast);
  }

  Evidence evidence(String kind, String reason, OptionalLong station, boolean mayBeFarFromLeast) {
    return new Evidence(
        kind, reason, trial.scenario(), layout().options(), station, mayBeFarFromLeast);
  }
}
