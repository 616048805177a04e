package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Margins.Peril;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;

/**
 * One line of the search, with random numbers of its own. It draws some fresh layouts, takes the
 * one nearest to failing, and keeps each change that is no farther. When that stops paying, it
 * starts again with another measure of nearness and another size.
 */
final class Climber {
  private static final int FRESH_LAYOUTS = 16;
  private static final int PATIENCE = 120;
  private static final int PATIENCE_WITH_SLOW_RUNS = 20;
  private static final int SEEDS_FOR_A_MEAN = 8;
  private static final int[] SIZES = {6, 10, 16, 24, 40};

  /** A network is made only so large that a run on it is likely to cost this much at most. */
  private static final long WORK_FOR_A_LARGE_RUN = 60_000;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Referee referee;
  private final SplittableRandom random;
  private final FreshLayouts fresh;
  private final Mutations mutations;
  private final Role role;

  private Effort effort = Effort.NONE;
  private long work;
  private long stationsRun;
  private Optional<String> refusal = Optional.empty();
  private @Nullable Step best;

  private Measure measure = Measure.LINK;
  private @Nullable Step current;
  private int size;
  private int freshLeft;
  private int stale = PATIENCE;
  private boolean lateStarts;

  /** What a climber is for. */
  enum Role {
    SMALL_NETWORKS,
    LARGE_NETWORKS,
    SLOWEST
  }

  private enum Measure {
    LINK,
    FIRST_RECEPTION,
    DEAFNESS,
    TIME
  }

  /**
   * A layout that was tried.
   *
   * @param peril how near to failing it is by the measure of its climb
   * @param merit the same by a measure that all climbs share
   */
  record Step(Member member, Trial trial, Peril peril, double merit) {}

  /** A layout that refutes the algorithm. */
  record Refutation(Member member, Recurrence recurrence) {}

  Climber(Falsifier settings, SearchSpace space, Role role, SplittableRandom random) {
    this.settings = settings;
    this.space = space;
    referee = new Referee(settings, role == Role.SLOWEST ? PATIENCE_WITH_SLOW_RUNS : 1);
    this.role = role;
    this.random = random;
    fresh = new FreshLayouts(random);
    mutations = new Mutations(random);
  }

  Effort effort() {
    return effort;
  }

  long work() {
    return work;
  }

  Optional<Step> best() {
    return Optional.ofNullable(best);
  }

  Optional<String> refusal() {
    return refusal;
  }

  /** From now on it searches the wake-up too. */
  void allowLateStarts() {
    stale = lateStarts ? stale : PATIENCE;
    lateStarts = true;
  }

  /** Tries one more layout. */
  Optional<Refutation> step() {
    if (stale >= PATIENCE) {
      restart();
    }
    Member member = next();
    Scenario scenario = referee.scenario(member);
    if (Recurrence.dependsOnLuck(settings) && role != Role.SLOWEST) {
      scenario = scenario.withSeed(random.nextInt(1, 1_000_000));
    }
    Margins margins = new Margins(member.network());
    Trial trial = referee.run(scenario, margins);
    count(trial.effort(), trial.work());
    stationsRun += member.network().size();
    refusal = refusal.or(trial::refusal);
    fresh.notePeriod(margins.period());
    stale += freshLeft > 0 ? 0 : 1;
    freshLeft--;
    if (role == Role.SLOWEST) {
      if (trial.passed()) {
        double rounds = meanRounds(trial);
        offer(
            new Step(
                member,
                trial,
                new Peril(rounds, margins.weakestFirstReception().reception()),
                rounds));
      }
    } else if (settings.wantsMissedGoal
        && trial.failure().filter(failure -> failure.kind() != Failure.Kind.GOAL).isPresent()) {
      Peril deaf = margins.deafestStation();
      offer(new Step(member, trial, new Peril(2 + deaf.score(), deaf.reception()), 2));
    } else if (trial.failure().isPresent()) {
      Recurrence recurrence = Recurrence.of(trial, settings, referee, random);
      count(Effort.further(recurrence.repeats()), recurrence.work());
      if (recurrence.proof().isPresent()) {
        return Optional.of(new Refutation(member, recurrence));
      }
      // Failing at times is nearer to a refutation than any run that passes.
      double score = 2 + recurrence.failures() / (recurrence.repeats() + 4.0);
      offer(new Step(member, trial, new Peril(score, margins.deafestStation().reception()), score));
    } else if (trial.passed()) {
      Peril peril = peril(trial, margins);
      offer(
          new Step(
              member, trial, peril, measure == Measure.TIME ? trial.boundShare() : peril.score()));
    }
    return Optional.empty();
  }

  private void count(Effort more, long moreWork) {
    effort = effort.plus(more);
    work += moreWork;
  }

  private void restart() {
    measure = Measure.values()[random.nextInt(Measure.values().length)];
    size = SIZES[random.nextInt(SIZES.length)];
    if (role == Role.LARGE_NETWORKS && stationsRun > 0) {
      long affordable = WORK_FOR_A_LARGE_RUN * stationsRun / work;
      size = (int) Math.max(size, Math.min(affordable, Falsifier.MAX_SIZE) >> random.nextInt(3));
    }
    size = Math.max(space.minSize(), Math.min(space.maxSize(), size));
    current = null;
    freshLeft = FRESH_LAYOUTS;
    // A large layout has too many parts for single changes to achieve much.
    stale = size > SIZES[SIZES.length - 1] && role != Role.SLOWEST ? PATIENCE - 8 : 0;
  }

  /** Draws until a layout lies in the space, which takes no run. A chain always does. */
  private Member next() {
    while (true) {
      Step from = freshLeft > 0 ? null : current;
      Layout layout = from == null ? draw() : change(from);
      Optional<Member> member = space.admit(layout);
      if (member.isPresent() && (from == null || member.get().layout().size() <= 2 * size)) {
        return member.get();
      }
    }
  }

  private Layout draw() {
    int least = Math.max(space.minSize(), size <= SIZES[0] ? 1 : size / 2);
    return fresh.draw(
        random.nextInt(least, size + 1),
        lateStarts ? mutations.lateStarts(bestRounds()) : settings.scenario.wake());
  }

  private long bestRounds() {
    return best == null ? 100 : best.trial.rounds();
  }

  private Layout change(Step from) {
    Layout layout = from.member.layout();
    if (lateStarts && random.nextInt(8) == 0) {
      return layout.withWake(mutations.lateStarts(bestRounds()));
    }
    Optional<Margins.Reception> aim = from.peril.reception();
    return aim.isPresent() && random.nextInt(role == Role.SLOWEST ? 6 : 2) == 0
        ? mutations.aimed(layout, aim.get())
        : mutations.blind(from.member);
  }

  private Peril peril(Trial trial, Margins margins) {
    return switch (measure) {
      case LINK -> margins.weakestLink();
      case FIRST_RECEPTION -> margins.weakestFirstReception();
      case DEAFNESS -> margins.deafestStation();
      case TIME -> new Peril(slowness(trial), margins.weakestFirstReception().reception());
    };
  }

  /** Without a bound, rounds are taken per ID, or sparse IDs would be all that the climb finds. */
  private static double slowness(Trial trial) {
    double perId = (double) trial.rounds() / (double) trial.scenario().network().idSpace();
    return trial.boundShare() > 0 ? trial.boundShare() : perId / (100 + perId);
  }

  /** All layouts get the same seeds, so that they are compared and not their luck. */
  private double meanRounds(Trial first) {
    if (!Recurrence.dependsOnLuck(settings)) {
      return (double) first.rounds();
    }
    double sum = (double) first.rounds();
    for (int k = 1; k < SEEDS_FOR_A_MEAN; k++) {
      Trial again = referee.run(first.scenario().withSeed(first.scenario().seed() + k));
      count(Effort.further(1), again.work());
      sum += (double) again.rounds();
    }
    return sum / SEEDS_FOR_A_MEAN;
  }

  private void offer(Step step) {
    if (best == null || step.merit > best.merit) {
      best = step;
    }
    double before = current == null ? 0 : current.peril.score();
    if (step.peril.score() >= before) {
      boolean gains = step.peril.score() > before * (role == Role.SLOWEST ? 1 : 1.01);
      stale = gains && freshLeft < 0 ? Math.max(0, stale - PATIENCE / 2) : stale;
      current = step;
    }
  }
}
