package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.support.MessageSize;
import org.sinrlab.engine.support.Text;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;

/**
 * Scales small networks up, doubling their size each time, and measures rounds and messages. Where
 * it cannot afford every family of networks, it keeps those whose ratio is highest or rises most.
 */
final class Ladder {
  private static final int FIRST = 8;
  private static final long WORK_A_SIZE = 8_000_000;

  /** Once the algorithm is refuted, this size shows enough, unless an order is to be judged. */
  private static final int ENOUGH = 128;

  /** Where luck has a part, a point takes as many seeds as this work pays for, within limits. */
  private static final long WORK_A_MEAN = 200_000;

  private static final int LEAST_SEEDS = 3;
  private static final int MOST_SEEDS = 48;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Workers workers;
  private final Map<Recipe, List<Step>> families = new LinkedHashMap<>();
  private final List<Member> unlucky = new ArrayList<>();
  private final List<Member> cutOff = new ArrayList<>();

  /**
   * A network that was run.
   *
   * @param size the size that was asked for
   * @param trial a run that did not pass, if there was one, or else the last
   * @param rounds those of the runs that passed
   * @param order the user's formula on it, or NaN
   * @param work what all its runs cost
   */
  record Step(
      int size,
      Member member,
      Trial trial,
      SummaryStatistics rounds,
      double order,
      double bits,
      long work) {
    double bound() {
      OptionalLong bound = trial.result().map(Result::bound).orElse(OptionalLong.empty());
      return bound.isPresent() ? (double) bound.getAsLong() : Double.NaN;
    }

    /** Returns the mean rounds over a yardstick, or NaN if that is not a positive number. */
    double over(double yardstick) {
      return yardstick > 0 && Double.isFinite(yardstick)
          ? rounds.getMean() / yardstick
          : Double.NaN;
    }

    double pace() {
      return DoubleStream.of(over(order), over(bound()), over(1))
          .filter(Double::isFinite)
          .findFirst()
          .orElse(0);
    }
  }

  Ladder(Falsifier settings, SearchSpace space, Workers workers) {
    this.settings = settings;
    this.space = space;
    this.workers = workers;
  }

  /**
   * Climbs from the standard networks and these. Returns the first refutation, if one is wanted. A
   * family ends where it fails, and the others go on.
   */
  Optional<Case> climb(List<Layout> slowest, boolean refuting) throws InterruptedException {
    List<Recipe> alive = new ArrayList<>(Recipe.standard());
    slowest.forEach(small -> alive.addAll(Recipe.from(small)));
    alive.forEach(recipe -> families.put(recipe, new ArrayList<>()));
    Optional<Case> found = Optional.empty();
    for (int n = FIRST; n <= space.maxSize() && !alive.isEmpty(); n *= 2) {
      if ((!refuting || found.isPresent()) && n > ENOUGH && settings.order.isEmpty()) {
        break;
      }
      int size = n;
      settings.progress.accept("scaling up to " + Text.count(n) + " stations");
      List<Recipe> chosen = affordable(alive);
      List<Optional<Step>> steps =
          workers.each(
              chosen, (recipe, referee, seeds) -> measure(recipe, size, 1, referee, seeds));
      alive.clear();
      for (int k = 0; k < chosen.size(); k++) {
        Step step = steps.get(k).orElse(null);
        if (step == null) {
          continue;
        } else if (step.trial.failed() && refuting && found.isEmpty()) {
          found = workers.one(step, this::repeat).proof();
          unlucky.add(step.member);
        } else if (step.trial.cutOff()
            && Referee.allowance(step.member.scenario()) <= WORK_A_SIZE) {
          // A larger network was given too little work for its cut-off to mean anything.
          cutOff.add(step.member);
        }
        if (step.rounds.getN() > 0 && !step.trial.cutOff()) {
          steps(chosen.get(k)).add(step);
          alive.add(chosen.get(k));
        }
      }
    }
    return found;
  }

  /** Returns the steps of each family, ascending. */
  Map<Recipe, List<Step>> families() {
    return families;
  }

  /** Returns networks on which a run failed, though perhaps by bad luck. */
  List<Member> unlucky() {
    return unlucky;
  }

  List<Member> cutOff() {
    return cutOff;
  }

  /** Runs one network of a family. With coins, it takes so many times the usual seeds. */
  Optional<Step> measure(
      Recipe recipe, int size, int care, Referee referee, SplittableRandom seeds) {
    Member member = space.admit(recipe.at(size)).orElse(null);
    if (member == null) {
      return Optional.empty();
    }
    long limit =
        Math.max(Math.min(Referee.allowance(member.scenario()), WORK_A_SIZE / 2), 3 * cost(recipe));
    SummaryStatistics rounds = new SummaryStatistics();
    long before = referee.work();
    double bits = 0;
    Trial kept = null;
    int made = 0;
    do {
      Scenario scenario = member.scenario();
      MessageSize messages = new MessageSize();
      Trial trial =
          referee.run(
              settings.dependsOnLuck() ? scenario.withSeed(seeds.nextInt(1, 1_000_000)) : scenario,
              limit,
              messages::onRound);
      kept = kept == null || kept.passed() ? trial : kept;
      if (trial.result().filter(Result::isComplete).isPresent()) {
        rounds.addValue((double) trial.rounds());
        bits = Math.max(bits, messages.read(trial.result().get()));
      } else if (!trial.failed()) {
        break;
      }
    } while (settings.dependsOnLuck()
        && ++made < care * MOST_SEEDS
        && (made < care * LEAST_SEEDS
            || referee.work() - before < care * settings.scaled(WORK_A_MEAN)));
    double order =
        settings.order.map(formula -> formula.valueOn(member.network())).orElse(Double.NaN);
    return Optional.of(new Step(size, member, kept, rounds, order, bits, referee.work() - before));
  }

  /** Returns the worst values at each size. */
  Growth growth(boolean judged) {
    Map<Integer, List<Step>> bySize =
        families.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Step::size, TreeMap::new, Collectors.toList()));
    List<Growth.Rung> rungs = new ArrayList<>();
    bySize.forEach(
        (size, steps) ->
            rungs.add(
                new Growth.Rung(
                    size,
                    steps.size(),
                    most(steps, step -> step.over(1)),
                    most(steps, step -> step.over(step.order)),
                    most(steps, step -> step.over(step.bound())),
                    most(steps, Step::bits))));
    return new Growth(rungs, judged);
  }

  static double most(List<Step> steps, ToDoubleFunction<Step> measure) {
    return steps.stream().mapToDouble(measure).filter(Double::isFinite).max().orElse(Double.NaN);
  }

  /** Returns by what factor a measure rose over the last so many doublings, or 1 if too few. */
  static double rise(List<Step> steps, int doublings, ToDoubleFunction<Step> measure) {
    int last = steps.size() - 1;
    return last < doublings
        ? 1
        : measure.applyAsDouble(steps.get(last))
            / measure.applyAsDouble(steps.get(last - doublings));
  }

  private Recurrence repeat(Step step, Referee referee, SplittableRandom seeds) {
    return Recurrence.of(step.member, step.trial, settings, referee, seeds);
  }

  /** Takes the highest and the steepest in turn, for as long as the work for one size lasts. */
  private List<Recipe> affordable(List<Recipe> alive) {
    List<Recipe> highest = ranked(alive, steps -> most(steps, Step::pace));
    List<Recipe> steepest = ranked(alive, steps -> rise(steps, 2, Step::pace));
    Set<Recipe> order = new LinkedHashSet<>();
    for (int k = 0; k < alive.size(); k++) {
      order.addAll(List.of(highest.get(k), steepest.get(k)));
    }
    List<Recipe> chosen = new ArrayList<>();
    long left = settings.scaled(WORK_A_SIZE);
    for (Recipe recipe : order) {
      if (cost(recipe) <= left) {
        left -= cost(recipe);
        chosen.add(recipe);
      }
    }
    return chosen;
  }

  private List<Recipe> ranked(List<Recipe> alive, ToDoubleFunction<List<Step>> score) {
    return alive.stream()
        .sorted(Comparator.comparingDouble(recipe -> -score.applyAsDouble(steps(recipe))))
        .toList();
  }

  /** Foresees the work at a family's next size. */
  private long cost(Recipe recipe) {
    List<Step> steps = steps(recipe);
    double factor = Math.max(2, Math.min(8, rise(steps, 1, step -> (double) step.work)));
    return steps.isEmpty() ? 0 : (long) (factor * (double) steps.get(steps.size() - 1).work);
  }

  private List<Step> steps(Recipe recipe) {
    return families.getOrDefault(recipe, List.of());
  }
}
