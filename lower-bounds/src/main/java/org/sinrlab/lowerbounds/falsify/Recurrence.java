package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.SplittableRandom;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.falsify.Failure.Kind;

/**
 * Decides whether a failed run refutes an algorithm, or was bad luck.
 *
 * <p>A crash, and any failure without coins, must only happen again. Otherwise the run is repeated
 * with fresh seeds, as Wald's sequential test of the chance τ that the algorithm is allowed to fail
 * against a higher one. The likelihood ratio must reach 10^9. If the true chance is at most τ, the
 * ratio is a supermartingale, so by Ville's inequality it gets there with a chance of at most
 * 10^-9. For τ = 1/3 that is: the failures must lead the successes by 30.
 *
 * @param proof a failed run that refutes the algorithm, if the failure recurred
 * @param failures in how many of the repeats it failed
 * @param repeats how many runs the decision took
 * @param work their cost
 */
record Recurrence(Optional<Trial> proof, int failures, int repeats, long work) {
  private static final double CONVICTED = 1e9;
  private static final double ACQUITTED = 1 / 7.0;

  /** Tells whether the seed can decide a run. A channel of another kind may be random too. */
  static boolean dependsOnLuck(Falsifier settings) {
    return settings.scenario.algorithm().isRandomized()
        || !settings.simulator.channel().isStandardSinr();
  }

  static Recurrence of(Trial failed, Falsifier settings, Referee referee, SplittableRandom seeds) {
    Scenario scenario = failed.scenario();
    if (!dependsOnLuck(settings) || failed.failure().orElseThrow().kind() == Kind.CRASH) {
      Trial again = referee.run(scenario);
      boolean recurs = again.failure().isPresent();
      return new Recurrence(
          recurs ? Optional.of(failed) : Optional.empty(), recurs ? 1 : 0, 1, again.work());
    }
    double allowed = settings.tolerance.orElse(scenario.network().size() < 3 ? 0.5 : 1 / 3.0);
    double higher = Math.min(2 * allowed, (1 + allowed) / 2);
    double most = 100 / Math.min(allowed, 1 - allowed);
    double ratio = 1;
    int failures = 0;
    int repeats = 0;
    long work = 0;
    while (ratio < CONVICTED && ratio > ACQUITTED && repeats < most) {
      Trial again =
          referee.run(
              scenario.withSeed(seeds.nextLong()).withMaxRounds(settings.scenario.maxRounds()));
      boolean fails = again.failure().isPresent();
      ratio *= fails ? higher / allowed : (1 - higher) / (1 - allowed);
      failures += fails ? 1 : 0;
      repeats++;
      work += again.work();
    }
    return new Recurrence(
        ratio < CONVICTED ? Optional.empty() : Optional.of(failed), failures, repeats, work);
  }

  /** Returns the proof's failure, and says how often it recurred if luck had a part. */
  Failure failure() {
    Failure failure = proof.orElseThrow().failure().orElseThrow();
    return repeats == 1
        ? failure
        : new Failure(
            failure.kind(),
            "%s; it also failed with %d of %d fresh seeds"
                .formatted(failure.reason(), failures, repeats),
            failure.station(),
            failure.round());
  }
}
