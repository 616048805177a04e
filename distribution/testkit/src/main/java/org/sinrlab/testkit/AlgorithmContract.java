package org.sinrlab.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * What every algorithm must do, for each problem that it declares. Extend it in a JUnit 5 test and
 * return your algorithm.
 *
 * <p>An algorithm that has not finished a network after 50 million actions fails as incomplete.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AlgorithmContract {
  private static final long MAX_ACTIONS = 50_000_000;
  private static final long STEPPED_ROUNDS = 250_000;

  /** Small enough to step, with a crowded box and several hops. */
  private static final Network SMALL =
      Zoo.of(0, 0, 0.75, 0.25, 0.8, 0.1, 0.9, 0.3, 1.6, 0.2, 2.3, 0.1, 2.2, -0.4, 3.1, 0);

  private final Map<String, Result> zooRuns = new LinkedHashMap<>();

  /** Returns the algorithm under test. */
  protected abstract Algorithm algorithm();

  /**
   * Returns the networks to complete on, by name. Override it to add some, or change their physics.
   */
  protected Map<String, Network> networks() {
    return Zoo.networks();
  }

  /** Adjusts every run. Override it to set parameters. */
  protected Scenario configure(Scenario scenario) {
    return scenario;
  }

  /** The problem's goal is met. */
  @Test
  public void completesOnHardNetworks() {
    zooRuns()
        .forEach(
            (name, result) -> assertThat(result.isComplete()).as("complete on %s", name).isTrue());
  }

  /** Where the plan states a bound, it is kept. */
  @Test
  public void keepsItsBound() {
    zooRuns()
        .forEach(
            (name, result) ->
                result
                    .bound()
                    .ifPresent(
                        bound ->
                            assertThat(result.rounds())
                                .as("rounds on %s", name)
                                .isLessThanOrEqualTo(bound)));
  }

  /** The algorithm's own invariants hold. */
  @Test
  public void keepsItsInvariants() {
    zooRuns()
        .forEach(
            (name, result) ->
                assertThat(result.checks()).as("checks on %s", name).allMatch(Check::passed));
  }

  /** One seed gives one run. Unless the algorithm is randomized, all seeds give one broadcast. */
  @Test
  public void isDeterministic() {
    for (Scenario scenario : scenarios(SMALL)) {
      String first = run(scenario, false).fingerprint();
      // Other problems may deal out their inputs by the seed.
      boolean seedless = !algorithm().isRandomized() && scenario.problem() instanceof Broadcast;
      for (long seed = 2; seed < 6; seed++) {
        assertThat(run(seedless ? scenario.withSeed(seed) : scenario, false).fingerprint())
            .as("fingerprint of a repeated run")
            .isEqualTo(first);
      }
    }
  }

  /** A station does the same when all others are replaced by recordings: it shares no memory. */
  @Test
  public void learnsOnlyFromWhatItHears() {
    for (Scenario checked : scenarios(SMALL)) {
      Map<Long, NavigableMap<Long, Message>> tapes = new HashMap<>();
      Scenario scenario = checked.withChecks(false);
      Result whole = run(scenario, false, recorder(SMALL, tapes));
      // Recordings put nothing out, so the judge cannot say when to stop.
      long last = tapes.values().stream().mapToLong(NavigableMap::lastKey).max().orElse(1);
      for (Station alone : SMALL.deployment().stations()) {
        Interceptor isolate =
            (context, real) ->
                context.self().equals(alone)
                    ? real.apply(context)
                    : new RecordedStation(tapes.getOrDefault(context.self().id(), new TreeMap<>()));
        Scenario isolated = scenario.withAlgorithm(isolate.around(algorithm())).withMaxRounds(last);
        assertThat(run(isolated, false).fingerprint())
            .as("the run with station %d on its own", alone.id())
            .isEqualTo(whole.fingerprint());
      }
    }
  }

  /** An algorithm that denies needing coordinates runs the same on a mirrored or turned network. */
  @Test
  public void usesNoCoordinatesUnlessItSaysSo() {
    if (algorithm().needsCoordinates()) {
      return;
    }
    // Doubles hold these exactly, so every distance stays what it was.
    Map<String, UnaryOperator<Point>> motions =
        new TreeMap<>(
            Map.of(
                "mirrored", point -> new Point(-point.x(), point.y()),
                "turned", point -> new Point(-point.y(), point.x()),
                "turned twice", point -> new Point(-point.x(), -point.y())));
    for (Network network : List.of(SMALL, Zoo.grown(2, 30, 30, 3, Physics.DEFAULT))) {
      for (Scenario scenario : scenarios(network)) {
        String unmoved = run(scenario, false).fingerprint();
        motions.forEach(
            (name, motion) ->
                assertThat(
                        run(
                                scenario.withNetwork(
                                    moved(
                                        scenario.network(), scenario.network().physics(), motion)),
                                false)
                            .fingerprint())
                    .as("fingerprint of %s on the network %s", scenario.problem().name(), name)
                    .isEqualTo(unmoved));
      }
    }
  }

  /**
   * Moving a station changes no transmission until it, or under local knowledge a neighbour, is
   * woken. This applies to the problems in which only the source starts.
   */
  @Test
  public void isBlindToUninformedStations() {
    scenarios(SMALL).stream()
        .filter(scenario -> scenario.wake().equals(Wake.SOURCE))
        .forEach(this::requireBlindness);
  }

  private void requireBlindness(Scenario scenario) {
    int last = SMALL.size() - 1;
    List<Station> stations = new ArrayList<>(SMALL.deployment().stations());
    stations.set(last, new Station(SMALL.size(), 2.9, -0.8));
    long until = Long.MAX_VALUE;
    List<Map<Long, NavigableMap<Long, Message>>> runs = new ArrayList<>();
    for (Network network :
        List.of(
            scenario.network(),
            Network.of(Deployment.of(stations), scenario.network().physics()))) {
      runs.add(new HashMap<>());
      Result result =
          run(
              scenario.withNetwork(network).withKnowledgeOf(scenario.network()),
              false,
              recorder(network, runs.get(runs.size() - 1)));
      int[] aware =
          algorithm() instanceof LocalAlgorithm ? network.neighbors(last) : new int[] {last};
      until =
          Arrays.stream(aware)
              .mapToLong(k -> result.wokeAt(k).orElse(Long.MAX_VALUE))
              .reduce(until, Math::min);
    }
    assertThat(roundsUpTo(until, runs.get(1)))
        .as("rounds of transmission after the move")
        .isEqualTo(roundsUpTo(until, runs.get(0)));
  }

  /** Waking every station in every round gives the same run as skipping silence. */
  @Test
  public void skipsOnlySilence() {
    for (Scenario whole : scenarios(SMALL)) {
      Scenario scenario = whole.withMaxRounds(STEPPED_ROUNDS);
      assertThat(run(scenario, true).fingerprint())
          .as("fingerprint when stepping")
          .isEqualTo(run(scenario, false).fingerprint());
    }
  }

  private Map<String, Result> zooRuns() {
    if (zooRuns.isEmpty()) {
      Map<String, Result> runs = new LinkedHashMap<>();
      networks()
          .forEach(
              (name, network) ->
                  scenarios(network)
                      .forEach(
                          scenario ->
                              runs.put(
                                  name + " (" + scenario.problem().name() + ")",
                                  run(scenario, false))));
      zooRuns.putAll(runs);
    }
    return zooRuns;
  }

  /**
   * Returns a scenario for each problem. For one that refuses several hops, the range is raised.
   */
  private List<Scenario> scenarios(Network network) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Problem problem : algorithm().problems()) {
      Scenario scenario =
          configure(Scenario.of(network, algorithm()).withProblem(problem).withChecks(true));
      try {
        Arguments arguments = Simulator.standard().arguments(scenario);
        scenario.problem().judge(scenario.network(), arguments, scenario.seed());
      } catch (InputException refused) {
        Physics physics = scenario.network().physics();
        double range = physics.range() * (2 * network.eccentricity() + 1);
        scenario =
            scenario.withNetwork(
                moved(scenario.network(), physics.withRange(range), point -> point));
      }
      scenarios.add(scenario);
    }
    return scenarios;
  }

  private static Network moved(Network network, Physics physics, UnaryOperator<Point> motion) {
    List<Station> stations =
        network.deployment().stations().stream()
            .map(station -> new Station(station.id(), motion.apply(station.position())))
            .toList();
    return Network.of(Deployment.of(stations), physics)
        .withSource(network.station(network.source()).id())
        .withIdSpace(network.idSpace());
  }

  private static Result run(Scenario scenario, boolean stepping, Observer... observers) {
    long[] actions = {0};
    Runnable count =
        () -> {
          if (++actions[0] > MAX_ACTIONS) {
            throw new AssertionError(
                "incomplete after "
                    + MAX_ACTIONS
                    + " actions on "
                    + scenario.network().size()
                    + " stations");
          }
        };
    Interceptor drive =
        (context, real) -> new SupervisedStation(real.apply(context), stepping, count);
    return Simulator.standard()
        .run(scenario.withAlgorithm(drive.around(scenario.algorithm())), observers);
  }

  private static Observer recorder(Network network, Map<Long, NavigableMap<Long, Message>> tapes) {
    return round ->
        round
            .transmissions()
            .forEach(
                sent ->
                    tapes
                        .computeIfAbsent(
                            network.station(sent.station()).id(), id -> new TreeMap<>())
                        .put(round.number(), sent.message()));
  }

  private static Map<Long, Set<Long>> roundsUpTo(
      long last, Map<Long, NavigableMap<Long, Message>> tapes) {
    Map<Long, Set<Long>> rounds = new TreeMap<>();
    tapes.forEach((id, tape) -> rounds.put(id, tape.headMap(last, true).keySet()));
    rounds.values().removeIf(Set::isEmpty);
    return rounds;
  }
}
