package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;

/**
 * Looks for the network on which a randomized algorithm fails most often for its tolerance. The
 * networks race by successive halving: each heat shares its work among those that are left, and the
 * worse half drops out. The winner is tested, and measured, with seeds that did not choose it.
 */
final class RateRace {
  private static final long WORK_A_HEAT = 8_000_000;
  private static final long WORK_FOR_THE_TEST = 12_000_000;
  private static final long WORK_FOR_THE_RATE = 4_000_000;
  private static final int MOST_SEEDS = 4000;
  private static final int LEAST_SEEDS = 10;
  private static final int LARGEST = 1024;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Workers workers;

  /** A network with its score so far, and a failed run on it if there was one. */
  private record Entrant(Member member, int failures, int runs, Optional<Trial> failed) {}

  /** The winner, and if it fails too often, the case against it and whether that refutes. */
  record Outcome(Member winner, Optional<Case> against, boolean refutes) {}

  RateRace(Falsifier settings, SearchSpace space, Workers workers) {
    this.settings = settings;
    this.space = space;
    this.workers = workers;
  }

  /** Estimates the chance of failing over the tolerance. Few runs count for little. */
  static double excess(int failures, int runs, double allowed) {
    return failures / (1 + runs * allowed);
  }

  /** Races the networks on which runs have failed, the worst first, and larger ones like them. */
  Optional<Outcome> run(List<Member> unlucky) throws InterruptedException {
    List<Entrant> field =
        Stream.concat(unlucky.stream(), larger(unlucky))
            .map(member -> new Entrant(member, 0, 0, Optional.empty()))
            .toList();
    do {
      long share = settings.scaled(WORK_A_HEAT) / Math.max(1, field.size());
      List<Entrant> ranked =
          workers
              .each(field, (entrant, referee, seeds) -> heat(entrant, share, referee, seeds))
              .stream()
              .filter(entrant -> entrant.runs > 0)
              .sorted(
                  Comparator.comparingDouble((Entrant each) -> -excess(each))
                      .thenComparing(each -> -telling(each)))
              .toList();
      field = ranked.subList(0, (ranked.size() + 1) / 2);
    } while (field.size() > 1 && field.get(0).failures > 0);
    return field.isEmpty() ? Optional.empty() : Optional.of(workers.one(field.get(0), this::test));
  }

  /** Measures the rate on a network, with a number of seeds that the first run's cost settles. */
  FailureRate measure(Member member) throws InterruptedException {
    return workers.one(
        member.scenario(),
        (scenario, referee, seeds) -> {
          for (int k = 0; k < LEAST_SEEDS / 2; k++) {
            referee.run(scenario.withSeed(seeds.nextLong()));
          }
          long affordable = settings.scaled(WORK_FOR_THE_RATE) * referee.runs() / referee.work();
          int runs = (int) Math.max(LEAST_SEEDS, Math.min(MOST_SEEDS, affordable));
          long failures =
              seeds
                  .longs(runs)
                  .filter(seed -> referee.run(scenario.withSeed(seed)).failed())
                  .count();
          return new FailureRate(
              member.size(), (int) failures, runs, settings.tolerance(member.network()));
        });
  }

  /** A chance that does not fall with n passes 1/n only on a large network. */
  private Stream<Member> larger(List<Member> unlucky) {
    List<Recipe> recipes = new ArrayList<>(List.of(Recipe.LINE, Recipe.GATE));
    unlucky.stream().limit(1).forEach(worst -> recipes.addAll(Recipe.from(worst.layout())));
    Map<Dimension, String> choices =
        unlucky.isEmpty() ? Map.of() : unlucky.get(0).layout().choices();
    return Stream.concat(
            sizes(2, 2).map(Recipe.CROWD::at),
            recipes.stream().flatMap(recipe -> sizes(16, 4).limit(3).map(recipe::at)))
        .flatMap(layout -> space.admit(layout.withChoices(choices)).stream());
  }

  private Stream<Integer> sizes(int first, int factor) {
    return Stream.iterate(first, n -> n <= Math.min(LARGEST, space.maxSize()), n -> factor * n);
  }

  /** A network that is refused, or too slow to finish, leaves the race with no runs. */
  private Entrant heat(Entrant entrant, long work, Referee referee, SplittableRandom seeds) {
    int failures = entrant.failures;
    Optional<Trial> failed = entrant.failed;
    do {
      Trial trial = referee.run(entrant.member.scenario().withSeed(seeds.nextLong()));
      if (!trial.failed() && !trial.passed() && entrant.runs == 0 && referee.runs() == 1) {
        return entrant;
      }
      failures += trial.failed() ? 1 : 0;
      failed = failed.isEmpty() && trial.failed() ? Optional.of(trial) : failed;
    } while (referee.work() < work && referee.runs() < MOST_SEEDS / 4);
    return new Entrant(entrant.member, failures, entrant.runs + (int) referee.runs(), failed);
  }

  private double excess(Entrant entrant) {
    return excess(entrant.failures, entrant.runs, settings.tolerance(entrant.member.network()));
  }

  /** Of networks without a failure, the largest tells most whose runs should have shown some. */
  private int telling(Entrant entrant) {
    return entrant.runs * settings.tolerance(entrant.member.network()) >= 4
        ? entrant.member.size()
        : 0;
  }

  private Outcome test(Entrant winner, Referee referee, SplittableRandom seeds) {
    Member member = winner.member;
    double allowed = settings.tolerance(member.network());
    if (winner.failed.isEmpty()) {
      return new Outcome(member, Optional.empty(), false);
    }
    Recurrence quick = Recurrence.of(member, winner.failed.get(), settings, referee, seeds);
    if (quick.refutes() || allowed == 0) {
      return new Outcome(member, quick.proof(), quick.refutes());
    }
    Odds odds = new Odds(allowed);
    double unit = (double) settings.scaled(WORK_FOR_THE_TEST);
    while (!odds.reached(Odds.REFUTING)
        && !(odds.rulesOut(1.3) && odds.value() < 1)
        && referee.work() < unit * (1 + StrictMath.log10(Math.max(1, odds.value())))) {
      odds.add(referee.run(member.scenario().withSeed(seeds.nextLong())).failed());
    }
    return new Outcome(
        member,
        winner
            .failed
            .filter(trial -> odds.reached(Odds.SUSPECT))
            .map(trial -> new Case(member, trial, odds.failures(), odds.runs())),
        odds.reached(Odds.REFUTING));
  }
}
