package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.lowerbounds.falsify.Failure.Kind;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** Makes single runs, and says whether each is a failure. Threads may share it. */
final class Referee {
  private static final Pattern ROUND = Pattern.compile("round (\\d{1,18})\\b");
  private static final Pattern STATION = Pattern.compile("\\b(?:station|leader) (\\d{1,18})\\b");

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
    Scenario played = scenario;
    Result result = null;
    long repeats = 1;
    try {
      try {
        result = guarded(scenario, meter.around(scenario.algorithm()), observers);
      } catch (WorkMeter.Exhausted e) {
        played = scenario.withMaxRounds(Math.max(1, meter.round() - 1));
        result = guarded(played, played.algorithm());
        repeats++;
      }
      failure = judge(result);
    } catch (InputException e) {
      refusal = Optional.of(String.valueOf(e.getMessage()));
    } catch (CancellationException | GivenUp e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failure = Optional.of(crash(e, meter, scenario.network()));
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

  private Optional<Failure> judge(Result result) {
    Network network = result.scenario().network();
    Optional<Miss> miss = result.misses().stream().findFirst();
    OptionalLong missed =
        miss.filter(first -> first.station() != Miss.NOBODY)
            .map(first -> OptionalLong.of(network.station(first.station()).id()))
            .orElse(OptionalLong.empty());
    if (!result.isComplete() && !result.hitRoundLimit()) {
      String reason = miss.map(Miss::reason).orElse("the goal was not met");
      return Optional.of(new Failure(Kind.GOAL, reason, missed, OptionalLong.empty()));
    }
    // The engine puts the check of the bound after those of the invariants.
    List<Check> checks = result.checks();
    int invariants = checks.size() - (result.bound().isPresent() ? 1 : 0);
    if (invariants < checks.size() && !checks.get(invariants).passed()) {
      return Optional.of(late(result, missed));
    }
    return IntStream.range(0, invariants)
        .filter(k -> !checks.get(k).passed())
        .filter(k -> !result.hitRoundLimit() || failsBeforeTheEnd(result.scenario(), k))
        .mapToObj(k -> broken(checks.get(k), network))
        .findFirst();
  }

  /** What an invariant demands of the end of a run cannot be held against one that was cut off. */
  private boolean failsBeforeTheEnd(Scenario scenario, int invariant) {
    AtomicBoolean failed = new AtomicBoolean();
    Observer watcher =
        scenario
            .algorithm()
            .invariants()
            .get(invariant)
            .watch(scenario.network(), (holds, failure) -> failed.compareAndSet(false, !holds));
    guarded(
        scenario.withChecks(false),
        scenario.algorithm(),
        new Observer() {
          @Override
          public void onStart(Scenario started, Map<String, Object> parameters) {
            watcher.onStart(started, parameters);
          }

          @Override
          public void onRound(Round round) {
            watcher.onRound(round);
          }
        });
    return failed.get();
  }

  private static Failure late(Result result, OptionalLong missed) {
    Network network = result.scenario().network();
    String bound = "its bound is round " + result.bound().orElseThrow();
    if (!result.isComplete()) {
      String miss = result.misses().stream().map(Miss::reason).findFirst().orElse("it went on");
      return new Failure(Kind.BOUND, bound + ", and by then " + miss, missed, OptionalLong.empty());
    }
    long last =
        IntStream.range(0, network.size())
            .filter(k -> result.doneAt(k).orElse(-1) == result.rounds())
            .mapToLong(network.deployment()::id)
            .findFirst()
            .orElse(network.station(network.source()).id());
    return new Failure(
        Kind.BOUND,
        "%s, but station %d was not done until round %d".formatted(bound, last, result.rounds()),
        OptionalLong.of(last),
        OptionalLong.empty());
  }

  private static Failure broken(Check check, Network network) {
    String text = Objects.requireNonNull(check.failure());
    return new Failure(
        Kind.INVARIANT,
        "the invariant '" + check.name() + "' failed in " + text,
        named(text, network),
        number(ROUND, text));
  }

  private static Failure crash(Throwable thrown, WorkMeter meter, Network network) {
    OptionalLong culprit = meter.culprit();
    String who = culprit.isPresent() ? "station " + culprit.getAsLong() : "the run";
    String when = meter.round() > 0 ? " in round " + meter.round() : " at the start";
    return new Failure(
        Kind.CRASH,
        who + " crashed" + when + " with " + thrown,
        culprit.isPresent() ? culprit : named(thrown.toString(), network),
        meter.round() > 0 ? OptionalLong.of(meter.round()) : OptionalLong.empty());
  }

  /** Returns the first station that a message names. */
  private static OptionalLong named(String text, Network network) {
    return number(STATION, text).stream()
        .filter(id -> network.deployment().indexOf(id).isPresent())
        .findFirst();
  }

  private static OptionalLong number(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? OptionalLong.of(Long.parseLong(found.group(1))) : OptionalLong.empty();
  }
}
