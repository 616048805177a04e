package org.sinrlab.lowerbounds.falsify;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.lowerbounds.internal.WorkMeter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** Makes single runs for one thread, says whether each is a failure, and adds up their cost. */
final class Referee {
  /** The work that a run may do is this, and as much again for every ten stations. */
  private static final long ALLOWANCE = 100_000;

  /** What setting a run up costs for each station, in the units of {@link WorkMeter}. */
  private static final long SETUP = 20;

  private final Falsifier settings;
  private long runs;
  private long work;

  /** Says that the guard gave a run up. */
  static final class GivenUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Scenario scenario;

    private GivenUp(Scenario scenario) {
      this.scenario = scenario;
    }
  }

  Referee(Falsifier settings) {
    this.settings = settings;
  }

  /** Returns the work after which a run is usually cut off. */
  static long allowance(Scenario scenario) {
    return ALLOWANCE + ALLOWANCE * scenario.network().size() / 10;
  }

  /** Returns the round of the last unprompted start, if the wake-up is not the usual one; or 1. */
  static long lastStart(Scenario scenario) {
    Network network = scenario.network();
    return IntStream.range(0, scenario.hasUsualWake() ? 0 : network.size())
        .mapToLong(station -> scenario.wake().round(network, station, scenario.seed()))
        .filter(round -> round != Protocol.NEVER)
        .reduce(1, Math::max);
  }

  long runs() {
    return runs;
  }

  long work() {
    return work;
  }

  Trial run(Scenario scenario, Observer... observers) {
    return run(scenario, allowance(scenario), observers);
  }

  /**
   * A run that uses up its work, or is far past its bound, is made again with a round limit, so
   * that it can be judged.
   */
  Trial run(Scenario scenario, long limit, Observer... observers) {
    WorkMeter meter = new WorkMeter(limit, plan -> farPastTheBound(scenario, plan));
    Trial trial = judged(attempt(scenario, meter, observers), limit);
    if (trial.cutOff()
        && !trial.failed()
        && meter.work() < limit
        && trial.scenario().maxRounds() < scenario.maxRounds()) {
      // The plan's bound does not hold for this run.
      runs--;
      return judged(attempt(scenario, limit), limit);
    }
    return trial;
  }

  private Trial judged(Trial trial, long limit) {
    if (trial.cutOff() && trial.result().isEmpty()) {
      runs--;
      return attempt(trial.scenario(), 2 * limit);
    }
    return trial;
  }

  private static long farPastTheBound(Scenario scenario, Plan<?> plan) {
    double bound = (double) plan.bound(scenario.network()).orElse(Long.MAX_VALUE);
    return (long) (2 * (bound + (double) lastStart(scenario)));
  }

  /** Makes a run, which has no result if it uses up its work. */
  Trial attempt(Scenario scenario, long limit) {
    return attempt(scenario, new WorkMeter(limit));
  }

  private Trial attempt(Scenario scenario, WorkMeter meter, Observer... observers) {
    Optional<Failure> failure = Optional.empty();
    Optional<String> refusal = Optional.empty();
    Witness witness = new Witness();
    Observer[] all = Arrays.copyOf(observers, observers.length + 1);
    all[observers.length] = witness;
    Scenario played = scenario;
    Result result = null;
    boolean cutOff = false;
    try {
      Scenario metered = scenario.withAlgorithm(meter.around(scenario.algorithm()));
      result =
          settings
              .guard
              .apply(() -> settings.simulator.run(metered, all))
              .orElseThrow(() -> new GivenUp(scenario));
      failure = result.violations().stream().findFirst().map(Failure::of);
      cutOff = result.hitRoundLimit() && !result.isComplete();
    } catch (WorkMeter.Exhausted e) {
      played = scenario.withMaxRounds(Math.max(1, meter.round() - 1));
      cutOff = true;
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
    long idle = lastStart(scenario) - 1;
    long end = result != null && result.isComplete() ? result.rounds() : meter.round();
    long rounds = Math.max(0, end - idle);
    long bound = result == null ? 0 : result.bound().orElse(0) - idle;
    long cost = meter.work() + SETUP * (scenario.network().size() + 5);
    runs++;
    work += cost;
    return new Trial(
        played,
        Optional.ofNullable(result),
        failure,
        refusal,
        cutOff,
        rounds,
        bound > 0 ? (double) rounds / (double) bound : 0,
        cost);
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
