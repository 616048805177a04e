package org.sinrlab.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** The algorithm under test with the test's settings, and the one way in which the kit runs it. */
final class Subject {
  private static final long MAX_ACTIONS = 50_000_000;

  private final Supplier<Algorithm> algorithm;
  private final UnaryOperator<Scenario> configure;

  Subject(Supplier<Algorithm> algorithm, UnaryOperator<Scenario> configure) {
    this.algorithm = algorithm;
    this.configure = configure;
  }

  Algorithm algorithm() {
    return algorithm.get();
  }

  Scenario scenario(Network network, Problem problem) {
    return configure.apply(Scenario.of(network, algorithm()).withProblem(problem).withChecks(true));
  }

  /**
   * Returns a scenario for each problem. For one that refuses several hops, the range is raised.
   */
  List<Scenario> scenarios(Network network) {
    List<Scenario> scenarios = new ArrayList<>();
    for (Problem problem : algorithm().problems()) {
      Scenario scenario = scenario(network, problem);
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

  static Network moved(Network network, Physics physics, UnaryOperator<Point> motion) {
    List<Station> stations =
        network.deployment().stations().stream()
            .map(station -> new Station(station.id(), motion.apply(station.position())))
            .toList();
    return Network.of(Deployment.of(stations), physics)
        .withSource(network.station(network.source()).id())
        .withIdSpace(network.idSpace());
  }

  /** Makes a run, and wakes every station in every round if asked. A crash is a complaint. */
  Result run(Scenario scenario, boolean stepping, Observer... observers) {
    Network network = scenario.network();
    long[] actions = {0};
    long[] latest = {network.station(network.source()).id()};
    Interceptor drive =
        (context, real) -> {
          long id = context.self().id();
          latest[0] = id;
          return new SupervisedStation(
              real.apply(context),
              stepping,
              () -> latest[0] = id,
              () -> {
                if (++actions[0] > MAX_ACTIONS) {
                  throw complaint(
                      "incomplete after %d actions on %d stations: station %d is still acting"
                          .formatted(MAX_ACTIONS, network.size(), id),
                      scenario,
                      id);
                }
              });
        };
    try {
      return Simulator.standard()
          .run(scenario.withAlgorithm(drive.around(scenario.algorithm())), observers);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      AssertionError crash =
          complaint("the run stopped at station " + latest[0] + " with " + e, scenario, latest[0]);
      crash.initCause(e);
      throw crash;
    }
  }

  /** Saves a run's network, and returns the failure to throw, with the commands to look into it. */
  AssertionError complaint(String what, Scenario scenario, long station) {
    return new AssertionError(what + "\n" + Evidence.save(scenario, algorithm(), station));
  }

  /** The same, for a fault that may lie with no single station. The source then stands in. */
  AssertionError complaint(String what, Scenario scenario, OptionalLong station) {
    long source = scenario.network().station(scenario.network().source()).id();
    return station.isPresent()
        ? complaint(what, scenario, station.getAsLong())
        : complaint(what + "; start with the source, station " + source, scenario, source);
  }

  /** The same for a run that is known to end, which is made again to explain the station. */
  AssertionError explainedComplaint(String what, Scenario scenario, OptionalLong station) {
    AssertionError plain = complaint(what, scenario, station);
    if (station.isEmpty()) {
      return plain;
    }
    Network network = scenario.network();
    int index = network.deployment().indexOf(station.getAsLong()).orElseThrow();
    Explanation explanation = new Explanation(network, index, round -> false);
    Throwable crash = null;
    try {
      Simulator.standard().run(scenario, explanation);
    } catch (RuntimeException | AssertionError e) {
      crash = e;
    }
    return new AssertionError(plain.getMessage() + "\n" + explanation.verdict(), crash);
  }
}
