package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Decides whether a failed run refutes an algorithm, or was bad luck. A crash, and any failure
 * without coins, must only happen again. Otherwise the run is repeated with fresh seeds, until the
 * {@link Odds} refute it, or there is little hope of that.
 *
 * @param tested the failed run, and how often it failed again
 * @param refutes whether that is a refutation
 */
record Recurrence(Case tested, boolean refutes) {
  /** What the repeats may cost, and as much again for each tenfold of the odds. */
  private static final long WORK = 200_000;

  private static final int LEAST_REPEATS = 4;

  static Recurrence of(
      SearchSpace.Member member,
      Trial failed,
      Falsifier settings,
      Referee referee,
      SplittableRandom seeds) {
    double allowed = settings.dependsOnLuck() ? settings.tolerance(member.network()) : 0;
    long limit = Math.max(Referee.allowance(member.scenario()), 2 * failed.work());
    if (allowed == 0 || failed.failure().orElseThrow().kind() == Failure.Kind.CRASH) {
      boolean recurs = referee.run(failed.scenario(), limit).failed();
      return new Recurrence(new Case(member, failed, recurs ? 1 : 0, 1), recurs);
    }
    Odds odds = new Odds(allowed);
    long before = referee.work();
    double unit = (double) Math.max(WORK, LEAST_REPEATS * failed.work());
    while (!odds.reached(Odds.REFUTING)
        && !odds.rulesOut(allowed < 0.2 ? 2 : 4)
        && referee.work() - before < unit * (1 + 2 * StrictMath.log10(Math.max(1, odds.value())))) {
      odds.add(referee.run(member.scenario().withSeed(seeds.nextLong()), limit).failed());
    }
    return new Recurrence(
        new Case(member, failed, odds.failures(), odds.runs()), odds.reached(Odds.REFUTING));
  }

  Optional<Case> proof() {
    return refutes ? Optional.of(tested) : Optional.empty();
  }
}
