package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Margins.Peril;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.Network;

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
  private final Leads leads = new Leads();
  private final Fits fits = new Fits();

  private Effort effort = Effort.NONE;
  private long stationsRun;
  private Optional<String> refusal = Optional.empty();
  private @Nullable Step best;

  private Measure measure = Measure.LINK;
  private @Nullable Step current;
  private int size;
  private int freshLeft;
  private int stale = PATIENCE;
  private List<Dimension> varied = List.of();

  /** The seed of the values of those dimensions. */
  private long choices;

  private long usualRounds = 100;

  /** Of the latest run and of the current step's, if crashes are searched. */
  private @Nullable CrashMoments latestMoments;

  private @Nullable CrashMoments currentMoments;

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

  Climber(Falsifier settings, SearchSpace space, Role role, SplittableRandom random) {
    this.settings = settings;
    this.space = space;
    referee = new Referee(settings);
    this.role = role;
    this.random = random;
    fresh = new FreshLayouts(random);
    mutations = new Mutations(random);
  }

  Effort effort() {
    return effort;
  }

  long work() {
    return referee.work();
  }

  Optional<Step> best() {
    return Optional.ofNullable(best);
  }

  Optional<String> refusal() {
    return refusal;
  }

  Leads leads() {
    return leads;
  }

  /** Tries one more layout, and returns it if it refutes the algorithm. */
  Optional<Case> step() {
    if (stale >= PATIENCE) {
      restart();
    }
    Member member = next();
    Scenario scenario = member.scenario();
    if (settings.dependsOnLuck() && role != Role.SLOWEST) {
      scenario = scenario.withSeed(random.nextInt(1, 1_000_000));
    }
    Margins margins = new Margins(member.network());
    latestMoments = crashes().map(each -> new CrashMoments(member.network(), random)).orElse(null);
    Trial trial =
        latestMoments == null ? run(scenario, margins) : run(scenario, margins, latestMoments);
    effort = effort.plus(trial.effort());
    stationsRun += member.size();
    refusal = refusal.or(trial::refusal);
    fresh.notePeriod(margins.period());
    fits.note(trial.refusal().isPresent());
    stale += freshLeft > 0 ? 0 : 1;
    freshLeft--;
    if (role == Role.SLOWEST) {
      if (trial.passed()) {
        double rounds = meanRounds(trial);
        Peril peril = new Peril(rounds, margins.weakestFirstReception().reception());
        offer(new Step(member, trial, peril, rounds));
      }
    } else if (trial.failed()) {
      return judge(member, trial, margins);
    } else if (trial.passed()) {
      usualRounds =
          member.layout().choices().keySet().stream().allMatch(FaultBudget.class::isInstance)
              ? trial.rounds()
              : usualRounds;
      leads.notePace(member, slowness(trial));
      Peril peril = peril(trial, margins);
      offer(
          new Step(
              member, trial, peril, measure == Measure.TIME ? trial.boundShare() : peril.score()));
    } else if (trial.cutOff()) {
      leads.noteCutOff(new Member(member.layout(), scenario));
      // Such runs cost the most and show the least, so the climb is soon given up.
      stale += PATIENCE / 3;
    }
    return Optional.empty();
  }

  private Optional<Case> judge(Member member, Trial trial, Margins margins) {
    Peril deaf = margins.deafestStation();
    if (settings.wantsMissedGoal && trial.failure().orElseThrow().kind() != Failure.Kind.GOAL) {
      offer(new Step(member, trial, new Peril(2 + deaf.score(), deaf.reception()), 2));
      return Optional.empty();
    }
    Recurrence recurrence = Recurrence.of(member, trial, settings, referee, random);
    Case tested = recurrence.tested();
    effort = effort.plus(Effort.further(tested.repeats()));
    double excess =
        RateRace.excess(tested.failures(), tested.repeats(), settings.tolerance(member.network()));
    leads.noteUnlucky(member, excess);
    // Failing at times is nearer to a refutation than any run that passes.
    offer(new Step(member, trial, new Peril(2 + excess, deaf.reception()), 2 + excess));
    return recurrence.proof();
  }

  private Trial run(Scenario scenario, Observer... observers) {
    int patience = role == Role.SLOWEST ? PATIENCE_WITH_SLOW_RUNS : 1;
    return referee.run(scenario, patience * Referee.allowance(scenario), observers);
  }

  private void restart() {
    measure = Measure.values()[random.nextInt(Measure.values().length)];
    size = SIZES[random.nextInt(SIZES.length)];
    if (role == Role.LARGE_NETWORKS && stationsRun > 0) {
      // Whoever asks for more stations than usual is ready to pay for them.
      long most = Math.max(Falsifier.MAX_SIZE, space.maxSize());
      long affordable = WORK_FOR_A_LARGE_RUN * most / Falsifier.MAX_SIZE * stationsRun / work();
      size = (int) Math.max(size, Math.min(affordable, most) >> random.nextInt(3));
    }
    size = Math.max(space.minSize(), Math.min(space.maxSize(), size));
    varied =
        space.dimensions().stream().filter(each -> random.nextDouble() < each.share()).toList();
    choices = random.nextLong();
    current = null;
    freshLeft = FRESH_LAYOUTS;
    // A large layout has too many parts for single changes to achieve much.
    stale = size > SIZES[SIZES.length - 1] && role != Role.SLOWEST ? PATIENCE - 8 : 0;
  }

  /** Draws until a layout lies in the space, which takes no run. A plain chain always does. */
  private Member next() {
    for (int tries = 1; ; tries++) {
      Step from = freshLeft > 0 ? null : current;
      Layout layout = from == null ? draw(tries) : change(from);
      Optional<Member> member = space.admit(layout);
      if (member.isPresent() && (from == null || member.get().size() <= 2 * size)) {
        return member.get();
      }
    }
  }

  /** Most layouts of a climb share their choices, so that the period seen in one fits the next. */
  private Layout draw(int tries) {
    int least = Math.max(space.minSize(), size <= SIZES[0] ? 1 : size / 2);
    Layout layout = fresh.draw(random.nextInt(least, size + 1));
    layout = fits.fit(layout, random);
    choices = tries > 1 || random.nextInt(4) == 0 ? random.nextLong() : choices;
    SplittableRandom same = new SplittableRandom(choices);
    for (Dimension each : tries > FRESH_LAYOUTS ? List.<Dimension>of() : varied) {
      layout = layout.withChoice(each, each.draw(layout, usualRounds, same.split()));
    }
    return layout;
  }

  private Layout change(Step from) {
    Layout layout = from.member.layout();
    if (currentMoments != null && random.nextBoolean()) {
      FaultBudget budget = crashes().orElseThrow();
      String value = layout.choices().getOrDefault(budget, PinnedFaults.text(List.of()));
      return layout.withChoice(
          budget,
          currentMoments.any().map(moment -> budget.aimed(value, moment, random)).orElse(value));
    }
    if (!varied.isEmpty() && random.nextInt(8) == 0) {
      Dimension one = varied.get(random.nextInt(varied.size()));
      String value = layout.choices().get(one);
      return layout.withChoice(
          one,
          value == null
              ? one.draw(layout, usualRounds, random)
              : one.change(value, layout, usualRounds, random));
    }
    Optional<Margins.Reception> aim = from.peril.reception();
    return aim.isPresent() && random.nextInt(role == Role.SLOWEST ? 6 : 2) == 0
        ? mutations.aimed(layout, aim.get())
        : mutations.blind(from.member);
  }

  private Optional<FaultBudget> crashes() {
    return varied.stream()
        .filter(FaultBudget.class::isInstance)
        .map(FaultBudget.class::cast)
        .filter(FaultBudget::hasCrashes)
        .findFirst();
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
  private double slowness(Trial trial) {
    Network network = trial.scenario().network();
    if (settings.order.isPresent() && network.size() > 2) {
      double claimed = settings.order.get().valueOn(network);
      return claimed > 0 ? (double) trial.rounds() / claimed : 0;
    }
    double perId = (double) trial.rounds() / (double) network.idSpace();
    return trial.boundShare() > 0 ? trial.boundShare() : perId / (100 + perId);
  }

  /** All layouts get the same seeds, so that they are compared and not their luck. */
  private double meanRounds(Trial first) {
    if (!settings.dependsOnLuck()) {
      return (double) first.rounds();
    }
    double sum = (double) first.rounds();
    for (int k = 1; k < SEEDS_FOR_A_MEAN; k++) {
      Trial again = run(first.scenario().withSeed(first.scenario().seed() + k));
      effort = effort.plus(Effort.further(1));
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
      currentMoments = latestMoments;
    }
  }
}
