package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.InputException;

/** Makes single runs, and says whether each is a failure. Threads may share it. */
final class Referee {

  /** The work that a run may do is this, and as much again for every ten stations. */
  private static final long ALLOWANCE = 100_000;

  /** What setting a run up costs for each station, in the units of {@link WorkMeter}. */
  private static final long SETUP = 20;

  private final Falsifier settings;
  private final int patience;

  /** Says that the guard gave a run up. */
  static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Scenario scenario;

    private GivenUp(Scenario scenario) {
      this.scenario = scenario;
    }
  }

  /** Creates a referee that allows a run this many times the usual work. */
  Referee(Falsifier settings, int patience) {
    this.settings = settings;
    this.patience = patience;
  }

  /** Returns the user's scenario on a network of the search. */
  Scenario scenario(Member member) {
    return settings
        .scenario
        .withNetwork(member.network())
        .withWake(member.layout().wake())
        .withChecks(true);
  }

  Trial run(Scenario scenario, Observer... observers) {
    int n = scenario.network().size();
    WorkMeter meter = new WorkMeter(patience * (ALLOWANCE + ALLOWANCE * n / 10));
    Optional<Failure> failure = Optional.empty();
    Optional<String> refusal = Optional.empty();
    Witness witness = new Witness();
    Observer[] all =
        Stream.concat(Stream.of(observers), Stream.of(witness)).toArray(Observer[]::new);
    Scenario played = scenario;
    Result result = null;
    long repeats = 1;
    try {
      try {
        result = guarded(scenario, meter.around(scenario.algorithm()), all);
      } catch (WorkMeter.Exhausted e) {
        played = scenario.withMaxRounds(Math.max(1, meter.round() - 1));
        result = guarded(played, played.algorithm(), witness);
        repeats++;
      }
      failure = result.violations().stream().findFirst().map(Failure::of);
    } catch (InputException e) {
      refusal = Optional.of(String.valueOf(e.getMessage()));
    } catch (CancellationException | GivenUp e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      if (witness.crash == null) {
        throw e;
      }
      failure = Optional.of(Failure.of(witness.crash));
    }
    boolean cutOff = result != null && result.hitRoundLimit() && !result.isComplete();
    long rounds = result != null && result.isComplete() ? result.rounds() : meter.round();
    long bound = result == null ? 0 : result.bound().orElse(0);
    return new Trial(
        played,
        failure,
        refusal,
        cutOff,
        rounds,
        bound > 0 ? (double) rounds / (double) bound : 0,
        repeats * meter.work() + SETUP * (n + 5));
  }

  private Result guarded(Scenario scenario, Algorithm algorithm, Observer... observers) {
    return settings
        .guard
        .apply(() -> settings.simulator.run(scenario.withAlgorithm(algorithm), observers))
        .orElseThrow(() -> new GivenUp(scenario));
  }

  /** Keeps what the engine says of a crash. */
  private static final class Witness implements Observer {
    @Nullable Violation crash;

    @Override
    public void onRound(Round round) {}

    @Override
    public void onCrash(Violation violation, Throwable thrown) {
      crash = violation;
    }
  }
}
