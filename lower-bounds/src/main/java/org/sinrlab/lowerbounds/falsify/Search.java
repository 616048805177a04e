package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.falsify.Climber.Refutation;
import org.sinrlab.lowerbounds.falsify.Climber.Role;
import org.sinrlab.lowerbounds.falsify.Climber.Step;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.model.InputException;

/**
 * One search. A fixed number of climbers take turns of a few runs each. Threads play a round of
 * turns at once, but the turns are read in their order, and none counts after the first refutation.
 * So the answer is that of a single thread.
 */
final class Search {
  private static final int CLIMBERS = 16;
  private static final int LARGE_CLIMBERS = 4;
  private static final int RUNS_A_TURN = 24;

  /** If so many networks are refused and none is accepted, the settings are at fault. */
  private static final int HOPELESS = 3000;

  /** The share of the budget after which the wake-up is searched too. */
  private static final double USUAL_WAKE_SHARE = 0.8;

  /** Sets the search's draws apart from the other uses of the seed. */
  private static final long STREAM = 0x66616c7365L;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Referee referee;
  private final SplittableRandom random;
  private final List<Climber> climbers = new ArrayList<>();
  private final AtomicReference<Finding> latest =
      new AtomicReference<>(
          new Finding(State.SEARCHING, Optional.empty(), Optional.empty(), Effort.NONE));
  private final Effort[] efforts = new Effort[CLIMBERS];
  private @Nullable Step best;

  Search(Falsifier settings, SearchSpace space, boolean slowest) {
    this.settings = settings;
    this.space = space;
    referee = new Referee(settings, slowest ? 20 : 1);
    random = new SplittableRandom(settings.scenario.seed() ^ STREAM);
    for (int k = 0; k < CLIMBERS; k++) {
      Role role = k < CLIMBERS - LARGE_CLIMBERS ? Role.SMALL_NETWORKS : Role.LARGE_NETWORKS;
      climbers.add(
          new Climber(settings, space, referee, slowest ? Role.SLOWEST : role, random.split()));
    }
    Arrays.fill(efforts, Effort.NONE);
  }

  Finding run() {
    settings.simulator.arguments(settings.scenario);
    ExecutorService pool =
        Executors.newFixedThreadPool(Math.min(CLIMBERS, settings.threads), Search::daemon);
    try {
      Optional<Refutation> found = climb(pool);
      if (found.isPresent()) {
        Effort searched = effort();
        Shrinker shrinker =
            new Shrinker(
                settings,
                space,
                referee,
                random.split(),
                (smaller, runs) -> publish(smaller, searched.plus(Effort.further(runs))));
        await(pool.submit(() -> shrinker.shrink(found.get())));
      }
      return ended(State.FINISHED);
    } catch (InterruptedException e) {
      return ended(State.INTERRUPTED);
    } catch (Referee.GivenUp e) {
      Finding before = ended(State.TIMED_OUT);
      return before.failure().isPresent()
          ? before
          : new Finding(
              State.TIMED_OUT, Optional.of(e.scenario), Optional.empty(), before.effort());
    } finally {
      pool.shutdownNow();
    }
  }

  private Optional<Refutation> climb(ExecutorService pool) throws InterruptedException {
    long allowance = 0;
    while (effort().runs() < settings.budget && work() < settings.work) {
      if (searchesWake()
          && (effort().runs() >= USUAL_WAKE_SHARE * (double) settings.budget
              || work() >= USUAL_WAKE_SHARE * (double) settings.work)) {
        climbers.forEach(Climber::allowLateStarts);
      }
      allowance += Math.min(RUNS_A_TURN * cheapestMeanWork(), settings.work / CLIMBERS / 16);
      Optional<Refutation> found = playTurns(pool, allowance);
      if (found.isPresent()) {
        return found;
      }
      if (effort().refused() == effort().runs() && effort().runs() >= HOPELESS) {
        break;
      }
    }
    if (effort().refused() == effort().runs()) {
      throw new InputException(
          "all %d networks that were tried were refused, the first because %s"
              .formatted(effort().runs(), climbers.get(0).refusal().orElseThrow()));
    }
    return Optional.empty();
  }

  /** Gives each climber a turn, which also ends when its work so far reaches the allowance. */
  private Optional<Refutation> playTurns(ExecutorService pool, long allowance)
      throws InterruptedException {
    // A small budget is dealt out in small turns, so that its last part can go to late starts.
    long share = Math.max(1, Math.min(RUNS_A_TURN, settings.budget / CLIMBERS / 8));
    long left = settings.budget - effort().runs();
    List<Future<Optional<Refutation>>> turns = new ArrayList<>();
    for (Climber climber : climbers) {
      long runs = climber.work() < allowance ? Math.min(share, left) : 0;
      left -= runs;
      turns.add(pool.submit(() -> turn(climber, runs, allowance)));
    }
    for (int k = 0; k < CLIMBERS; k++) {
      Optional<Refutation> found = await(turns.get(k));
      efforts[k] = climbers.get(k).effort();
      if (found.isPresent()) {
        turns.forEach(turn -> turn.cancel(true));
        publish(found.get(), effort());
        return found;
      }
      Step own = climbers.get(k).best().orElse(best);
      best = best == null || (own != null && own.merit() > best.merit()) ? own : best;
      Optional<Scenario> scenario = Optional.ofNullable(best).map(step -> step.trial().scenario());
      publish(new Finding(State.SEARCHING, scenario, Optional.empty(), effort()));
    }
    return Optional.empty();
  }

  private static Optional<Refutation> turn(Climber climber, long runs, long allowance) {
    Optional<Refutation> found = Optional.empty();
    for (long run = 0; run < runs && climber.work() < allowance && found.isEmpty(); run++) {
      found = climber.step();
    }
    return found;
  }

  private boolean searchesWake() {
    Scenario scenario = settings.scenario;
    return !settings.keepsWake
        && scenario.hasUsualWake()
        && scenario.algorithm().toleratesLateStarts(scenario.problem());
  }

  /** Climbers get equal work, so that one with costly networks does not hold up the others. */
  private long cheapestMeanWork() {
    return climbers.stream()
        .filter(climber -> climber.effort().runs() > 0)
        .mapToLong(climber -> 2 * climber.work() / climber.effort().runs())
        .min()
        .orElse(1000);
  }

  private Effort effort() {
    return Stream.of(efforts).reduce(Effort.NONE, Effort::plus);
  }

  private long work() {
    return climbers.stream().mapToLong(Climber::work).sum();
  }

  private void publish(Refutation refutation, Effort effort) {
    Recurrence recurrence = refutation.recurrence();
    publish(
        new Finding(
            State.SHRINKING,
            recurrence.proof().map(Trial::scenario),
            Optional.of(recurrence.failure()),
            effort));
  }

  private void publish(Finding finding) {
    latest.set(finding);
    settings.listener.accept(finding);
  }

  private Finding ended(State state) {
    Finding last = Objects.requireNonNull(latest.get());
    return new Finding(state, last.scenario(), last.failure(), last.effort());
  }

  private static <T> T await(Future<T> work) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    try {
      return work.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** A plugin that never returns must not keep the program alive. */
  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sinr-falsify");
    thread.setDaemon(true);
    return thread;
  }
}
