package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.SplittableRandom;
import org.sinrlab.engine.support.Supervisor;
import org.sinrlab.lowerbounds.falsify.Climber.Refutation;
import org.sinrlab.lowerbounds.falsify.Finding.Effort;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.model.InputException;

/**
 * One search from beginning to end. It climbs to a failure and shrinks it. A network from which no
 * station can go need not be among the smallest, so it then climbs again among smaller ones.
 */
final class Search {
  /** What each climb for a smaller network may spend, and up to which size there is one. */
  private static final long RUNS_AGAIN = 3000;

  private static final long WORK_AGAIN = 3_000_000;
  private static final int SIZE_AGAIN = 60;

  /** A missed goal on so few stations tells more than another failure on still fewer. */
  private static final int FEW = 12;

  /** Sets the search's draws apart from the other uses of the seed. */
  private static final long STREAM = 0x66616c7365L;

  private final Falsifier settings;
  private final SearchSpace space;
  private final boolean slowest;
  private final SplittableRandom random;
  private volatile Finding latest =
      new Finding(State.SEARCHING, Optional.empty(), Optional.empty(), Effort.NONE);

  Search(Falsifier settings, SearchSpace space, boolean slowest) {
    this.settings = settings;
    this.space = space;
    this.slowest = slowest;
    random = new SplittableRandom(settings.scenario.seed() ^ STREAM);
  }

  Finding run() {
    settings.simulator.arguments(settings.scenario);
    try (Supervisor workers = new Supervisor(Math.min(ClimberTeam.CLIMBERS, settings.threads))) {
      Optional<Refutation> found = climb(workers);
      while (found.isPresent()) {
        found = climbAgain(workers, shrink(workers, found.get()));
      }
      return ended(State.FINISHED);
    } catch (InterruptedException e) {
      return ended(State.INTERRUPTED);
    } catch (Referee.GivenUp e) {
      Finding last = ended(State.TIMED_OUT);
      return last.failure().isPresent()
          ? last
          : new Finding(State.TIMED_OUT, Optional.of(e.scenario), Optional.empty(), last.effort());
    }
  }

  private Optional<Refutation> climb(Supervisor workers) throws InterruptedException {
    ClimberTeam team = new ClimberTeam(settings, space, slowest, random);
    Optional<Refutation> found =
        team.climb(
            workers,
            () ->
                publish(
                    new Finding(State.SEARCHING, team.best(), Optional.empty(), team.effort())));
    if (found.isPresent()) {
      publish(found.get(), team.effort());
    } else if (team.refusal().isPresent()) {
      throw new InputException(
          "all %d networks that were tried were refused, the first because %s"
              .formatted(team.effort().runs(), team.refusal().get()));
    }
    return found;
  }

  private Refutation shrink(Supervisor workers, Refutation found) throws InterruptedException {
    Effort before = latest.effort();
    Shrinker shrinker =
        new Shrinker(
            settings,
            space,
            random.split(),
            (smaller, runs) -> publish(smaller, before.plus(Effort.further(runs))));
    return Supervisor.await(workers.start(() -> shrinker.shrink(found)));
  }

  private Optional<Refutation> climbAgain(Supervisor workers, Refutation known)
      throws InterruptedException {
    Layout layout = known.member().layout();
    if (layout.size() <= 2 || layout.size() > SIZE_AGAIN) {
      return Optional.empty();
    }
    Falsifier brief = settings.withAtMost(RUNS_AGAIN, WORK_AGAIN);
    if (layout.size() <= FEW && known.recurrence().failure().kind() == Failure.Kind.GOAL) {
      brief = brief.withMissedGoalsOnly();
    }
    ClimberTeam team =
        new ClimberTeam(
            layout.wake().equals(settings.scenario.wake()) ? brief.withFixedWake() : brief,
            new SearchSpace(space.physics(), 1, layout.size() - 1, space.idSpace(), space.maxId()),
            false,
            random);
    Optional<Refutation> found = team.climb(workers, () -> {});
    Effort more = Effort.further(team.effort().runs() + team.effort().furtherRuns());
    publish(found.orElse(known), latest.effort().plus(more));
    return found;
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
    latest = finding;
    settings.listener.accept(finding);
  }

  private Finding ended(State state) {
    Finding last = latest;
    return new Finding(state, last.scenario(), last.failure(), last.effort());
  }
}
