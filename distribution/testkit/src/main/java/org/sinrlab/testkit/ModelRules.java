package org.sinrlab.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** The rules of the model that a plugin could break unnoticed. Each is a pair of equal runs. */
final class ModelRules {
  private static final long STEPPED_ROUNDS = 250_000;

  /** Small enough to step, with a crowded box and several hops. */
  private static final Network SMALL =
      Zoo.of(0, 0, 0.75, 0.25, 0.8, 0.1, 0.9, 0.3, 1.6, 0.2, 2.3, 0.1, 2.2, -0.4, 3.1, 0);

  private final Subject subject;

  private record Played(Result result, Transcript transcript) {}

  ModelRules(Subject subject) {
    this.subject = subject;
  }

  void requireDeterminism() {
    for (Scenario scenario : subject.scenarios(SMALL)) {
      Played first = play(scenario, false);
      for (long seed = 2; seed < 6; seed++) {
        requireSame("a repeated run", first, play(scenario, false));
        Scenario reseeded = scenario.withSeed(seed);
        if (!scenario.algorithm().isRandomized() && given(reseeded).equals(given(scenario))) {
          // The seed may still move the goal, and so the end of the run.
          Played other = play(reseeded, false);
          long shared = Math.min(first.transcript.lastRound(), other.transcript.lastRound());
          requireSameUpTo(shared, "a repeated run", first, other);
        }
      }
    }
  }

  /** Returns all that the seed can decide for the stations: their inputs and their starts. */
  private static List<Object> given(Scenario scenario) {
    Network network = scenario.network();
    long seed = scenario.seed();
    Judge judge = scenario.problem().judge(network, Simulator.standard().arguments(scenario), seed);
    return IntStream.range(0, network.size())
        .<Object>mapToObj(k -> List.of(judge.input(k), scenario.wake().round(network, k, seed)))
        .toList();
  }

  void requireNoSharedMemory() {
    for (Scenario checked : subject.scenarios(SMALL)) {
      Scenario scenario = checked.withChecks(false);
      Played whole = play(scenario, false);
      for (Station alone : SMALL.deployment().stations()) {
        Interceptor isolate =
            (context, real) ->
                context.self().equals(alone)
                    ? real.apply(context)
                    : new RecordedStation(whole.transcript.of(context.self().id()));
        // Recordings put nothing out, so the judge cannot say when to stop.
        Scenario isolated =
            scenario
                .withAlgorithm(isolate.around(subject.algorithm()))
                .withMaxRounds(whole.transcript.lastRound());
        requireSame(
            "the run with station " + alone.id() + " on its own", whole, play(isolated, false));
      }
    }
  }

  void requireSymmetry() {
    // Doubles hold these exactly, so every distance stays what it was.
    Map<String, UnaryOperator<Point>> motions =
        new TreeMap<>(
            Map.of(
                "mirrored", point -> new Point(-point.x(), point.y()),
                "turned", point -> new Point(-point.y(), point.x()),
                "turned twice", point -> new Point(-point.x(), -point.y())));
    for (Network network : List.of(SMALL, Zoo.grown(2, 30, 30, 3, Physics.DEFAULT))) {
      for (Scenario scenario : subject.scenarios(network)) {
        Played unmoved = play(scenario, false);
        motions.forEach(
            (name, motion) -> {
              Network moved =
                  Subject.moved(scenario.network(), scenario.network().physics(), motion);
              requireSame(
                  scenario.problem().name() + " on the network " + name,
                  unmoved,
                  play(scenario.withNetwork(moved), false));
            });
      }
    }
  }

  void requireBlindness() {
    subject.scenarios(SMALL).stream()
        .filter(scenario -> scenario.wake().equals(Wake.SOURCE))
        .forEach(this::requireBlindness);
  }

  private void requireBlindness(Scenario scenario) {
    int last = SMALL.size() - 1;
    List<Station> stations = new ArrayList<>(SMALL.deployment().stations());
    stations.set(last, new Station(SMALL.size(), 2.9, -0.8));
    Network moved = Network.of(Deployment.of(stations), scenario.network().physics());
    long until = Long.MAX_VALUE;
    List<Played> runs = new ArrayList<>();
    for (Network network : List.of(scenario.network(), moved)) {
      Played run = play(scenario.withNetwork(network).withKnowledgeOf(scenario.network()), false);
      runs.add(run);
      int[] aware =
          scenario.algorithm() instanceof LocalAlgorithm
              ? network.neighbors(last)
              : new int[] {last};
      until =
          Arrays.stream(aware)
              .mapToLong(k -> run.result.wokeAt(k).orElse(Long.MAX_VALUE))
              .reduce(until, Math::min);
    }
    requireSameUpTo(
        until, "the run after the move of a sleeping station", runs.get(0), runs.get(1));
  }

  void requireHarmlessStepping() {
    for (Scenario whole : subject.scenarios(SMALL)) {
      Scenario scenario = whole.withMaxRounds(STEPPED_ROUNDS);
      requireSame(
          "the run when stepping through every round", play(scenario, false), play(scenario, true));
    }
  }

  private Played play(Scenario scenario, boolean stepping) {
    Transcript transcript = new Transcript(scenario.network());
    return new Played(subject.run(scenario, stepping, transcript), transcript);
  }

  private void requireSame(String what, Played usual, Played changed) {
    requireSameUpTo(Long.MAX_VALUE, what, usual, changed);
  }

  private void requireSameUpTo(long last, String what, Played usual, Played changed) {
    Optional<Transcript.Difference> difference =
        usual.transcript.firstDifference(changed.transcript).filter(first -> first.round() <= last);
    if (difference.isPresent()) {
      long station = difference.get().station();
      long round = difference.get().round();
      boolean lacks = usual.transcript.of(station).containsKey(round);
      throw subject.complaint(
          "%s differs from the usual one: in round %d, station %d %s"
              .formatted(what, round, station, lacks ? "no longer transmits" : "now transmits"),
          changed.result.scenario(),
          station);
    }
  }
}
