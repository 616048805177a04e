package org.sinrlab.testkit;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.lowerbounds.rules.Breach;
import org.sinrlab.lowerbounds.rules.ModelRules;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/** The algorithm under test with the test's settings, and the one way in which the kit runs it. */
final class Subject {
  private static final long MAX_ACTIONS = 50_000_000;

  private final Supplier<Algorithm> algorithm;
  private final UnaryOperator<Scenario> configure;
  private final Model model;

  Subject(Supplier<Algorithm> algorithm, UnaryOperator<Scenario> configure, Model model) {
    this.model = model;
    this.algorithm = algorithm;
    this.configure = configure;
  }

  Algorithm algorithm() {
    return algorithm.get();
  }

  Simulator simulator() {
    return Simulator.of(model);
  }

  Scenario scenario(Network network, Problem problem) {
    return configure.apply(Scenario.of(network, algorithm()).withProblem(problem).withChecks(true));
  }

  /**
   * Returns a scenario for each problem. For one that refuses several hops, the range is raised.
   */
  List<Scenario> scenarios(Network network) {
    return algorithm().problems().stream().map(problem -> rules(problem).fitted(network)).toList();
  }

  /** Complains if a rule of the model is broken in any problem. */
  void require(ModelRules.Rule rule) {
    for (Problem problem : algorithm().problems()) {
      Optional<Breach> breach = rules(problem).check(rule);
      if (breach.isPresent()) {
        throw complaint(breach.get().reason(), breach.get().scenario(), breach.get().station());
      }
    }
  }

  private ModelRules rules(Problem problem) {
    return new ModelRules(simulator(), network -> scenario(network, problem));
  }

  /** Makes a run. A crash is a complaint. */
  Result run(Scenario scenario) {
    Network network = scenario.network();
    long[] actions = {0};
    long[] latest = {network.station(network.source()).id()};
    Interceptor drive =
        (context, real) -> {
          long id = context.self().id();
          latest[0] = id;
          return new SupervisedStation(
              real.apply(context),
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
      return simulator().run(scenario.withAlgorithm(drive.around(scenario.algorithm())));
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
    return new AssertionError(
        what
            + (model == Model.WEAK_DEVICES ? "" : " (on strong links)")
            + "\n"
            + Evidence.save(scenario, simulator().channel(), algorithm(), station));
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
      simulator().run(scenario, explanation);
    } catch (RuntimeException | AssertionError e) {
      crash = e;
    }
    return new AssertionError(plain.getMessage() + "\n" + explanation.verdict(), crash);
  }
}
