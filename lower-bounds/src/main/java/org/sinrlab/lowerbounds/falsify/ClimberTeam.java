package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.support.Supervisor;
import org.sinrlab.lowerbounds.falsify.Climber.Role;
import org.sinrlab.lowerbounds.falsify.Climber.Step;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;

/**
 * A fixed number of climbers that share a budget, and take turns of a few runs each. Threads play a
 * round of turns at once, but the turns are read in their order, and none counts after the first
 * refutation. So the answer is that of a single thread.
 */
final class ClimberTeam {
  static final int CLIMBERS = 16;

  private static final int LARGE_CLIMBERS = 4;
  private static final int RUNS_A_TURN = 24;

  /** If so many networks are refused and none is accepted, the settings are at fault. */
  private static final int HOPELESS = 3000;

  private final Falsifier settings;
  private final List<Climber> climbers = new ArrayList<>();
  private final Effort[] efforts = new Effort[CLIMBERS];
  private final Leads[] leads = new Leads[CLIMBERS];
  private @Nullable Step best;

  ClimberTeam(Falsifier settings, SearchSpace space, boolean slowest, SplittableRandom random) {
    this.settings = settings;
    for (int k = 0; k < CLIMBERS; k++) {
      Role role = k < CLIMBERS - LARGE_CLIMBERS ? Role.SMALL_NETWORKS : Role.LARGE_NETWORKS;
      climbers.add(new Climber(settings, space, slowest ? Role.SLOWEST : role, random.split()));
    }
    Arrays.fill(efforts, Effort.NONE);
    Arrays.fill(leads, new Leads());
  }

  /** Climbs until the algorithm is refuted or the budget is spent, and reports after each turn. */
  Optional<Case> climb(Supervisor workers, Runnable afterTurn) throws InterruptedException {
    Optional<Case> found = Optional.empty();
    long allowance = 0;
    while (found.isEmpty() && spent() < 1 && (refusal().isEmpty() || effort().runs() < HOPELESS)) {
      allowance += Math.min(2 * RUNS_A_TURN * cheapestMeanWork(), settings.work / CLIMBERS / 16);
      found = playTurns(workers, allowance, afterTurn);
    }
    return found;
  }

  Effort effort() {
    return Stream.of(efforts).reduce(Effort.NONE, Effort::plus);
  }

  /** Returns what the turns that count have met. */
  Leads leads() {
    return Leads.of(List.of(leads));
  }

  /** Returns the run that came nearest to failing, or was slowest. */
  Optional<Scenario> best() {
    return Optional.ofNullable(best).map(step -> step.trial().scenario());
  }

  /** Returns why the first network was refused, if every one was. */
  Optional<String> refusal() {
    return effort().refused() == effort().runs() ? climbers.get(0).refusal() : Optional.empty();
  }

  /** Gives each climber a turn, which also ends when its work so far reaches the allowance. */
  private Optional<Case> playTurns(Supervisor workers, long allowance, Runnable afterTurn)
      throws InterruptedException {
    // A small budget is dealt out in small turns, so that every climber gets some.
    long share = Math.max(1, Math.min(RUNS_A_TURN, settings.budget / CLIMBERS / 8));
    long left = settings.budget - effort().runs();
    List<Future<Optional<Case>>> turns = new ArrayList<>();
    for (Climber climber : climbers) {
      long runs = climber.work() < allowance ? Math.min(share, left) : 0;
      left -= runs;
      turns.add(workers.start(() -> turn(climber, runs, allowance)));
    }
    for (int k = 0; k < CLIMBERS; k++) {
      Optional<Case> found = Supervisor.await(turns.get(k));
      efforts[k] = climbers.get(k).effort();
      leads[k] = Leads.of(List.of(climbers.get(k).leads()));
      if (found.isPresent()) {
        turns.forEach(turn -> turn.cancel(true));
        return found;
      }
      Step own = climbers.get(k).best().orElse(best);
      best = best == null || (own != null && own.merit() > best.merit()) ? own : best;
      afterTurn.run();
    }
    return Optional.empty();
  }

  private static Optional<Case> turn(Climber climber, long runs, long allowance) {
    Optional<Case> found = Optional.empty();
    for (long run = 0; run < runs && climber.work() < allowance && found.isEmpty(); run++) {
      found = climber.step();
    }
    return found;
  }

  /** Returns the share of the runs or of the work that is used, whichever is larger. */
  private double spent() {
    long work = climbers.stream().mapToLong(Climber::work).sum();
    return Math.max(
        (double) effort().runs() / (double) settings.budget,
        (double) work / (double) settings.work);
  }

  /** Climbers get equal work, so that one with costly networks does not hold up the others. */
  private long cheapestMeanWork() {
    return climbers.stream()
        .filter(climber -> climber.effort().runs() > 0)
        .mapToLong(climber -> climber.work() / climber.effort().runs())
        .min()
        .orElse(1000);
  }
}
