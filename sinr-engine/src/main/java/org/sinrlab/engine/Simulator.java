package org.sinrlab.engine;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.builtin.BuiltInChannel;
import org.sinrlab.engine.builtin.BuiltInSelector;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs scenarios over one kind of channel. It keeps no state, so threads may share it. */
public final class Simulator {
  private static final Logger LOG = LoggerFactory.getLogger(Simulator.class);

  private final ChannelProvider channel;
  private final SelectorProvider selector;

  /**
   * Creates a simulator over this channel, whose algorithms get their selectors from this provider.
   */
  @Inject
  public Simulator(ChannelProvider channel, SelectorProvider selector) {
    this.selector = selector;
    this.channel = channel;
  }

  /** Returns the simulator with the channel {@code sinr} and the selector {@code shortest}. */
  public static Simulator standard() {
    return new Simulator(new BuiltInChannel.Sinr(), new BuiltInSelector.Shortest());
  }

  /** Returns the model of the medium. */
  public ChannelProvider channel() {
    return channel;
  }

  /**
   * Checks a scenario's settings against the plugins of the run.
   *
   * @throws InputException if one is unknown or not allowed
   */
  public Arguments arguments(Scenario scenario) {
    return Arguments.parse(scenario.settings(), scenario.algorithm(), channel, selector);
  }

  /**
   * Runs a scenario to its end.
   *
   * @throws InputException if a setting is unknown or the algorithm does not apply
   */
  public Result run(Scenario scenario, Observer... observers) {
    Network network = scenario.network();
    Arguments arguments = arguments(scenario);
    DeclaredKnowledge knowledge = new DeclaredKnowledge(scenario, arguments, selector);
    Stations stations = plan(scenario, knowledge);
    Channel medium = channel.open(network, arguments, scenario.seed());
    Map<String, Object> parameters = parameters(scenario, knowledge, stations.plan());
    LOG.debug(
        "running {} on {} stations with {}",
        scenario.algorithm().name(),
        network.size(),
        parameters);

    List<Checker> checkers =
        scenario.isChecked()
            ? scenario.algorithm().invariants().stream()
                .map(invariant -> new Checker(invariant, network))
                .toList()
            : List.of();
    List<Observer> watching =
        Stream.<Observer>concat(checkers.stream(), Stream.of(observers)).toList();
    watching.forEach(observer -> observer.onStart(scenario, parameters));
    Tally tally = new RoundLoop(scenario, stations, medium, watching).run();

    OptionalLong bound =
        channel.isStandardSinr() && scenario.toldNetwork().equals(network)
            ? stations.plan().bound(network.eccentricity(), network.maxDegree())
            : OptionalLong.empty();
    Result unchecked = new Result(scenario, parameters, tally, bound, List.of());
    checkers.forEach(checker -> checker.onFinish(unchecked));
    List<Check> checks = new ArrayList<>(checkers.stream().map(Checker::check).toList());
    if (scenario.isChecked() && bound.isPresent()) {
      checks.add(checkBound(unchecked, bound.getAsLong()));
    }
    Result result = new Result(scenario, parameters, tally, bound, checks);
    Stream.of(observers).forEach(observer -> observer.onFinish(result));
    return result;
  }

  /**
   * Plans a scenario without running it.
   *
   * @throws InputException if {@link #run} would refuse it
   */
  public void rehearse(Scenario scenario) {
    Arguments arguments = arguments(scenario);
    plan(scenario, new DeclaredKnowledge(scenario, arguments, selector));
    channel.open(scenario.network(), arguments, scenario.seed());
  }

  private static Stations plan(Scenario scenario, Knowledge knowledge) {
    Algorithm algorithm = scenario.algorithm();
    if (!scenario.network().hasUniformPower()
        && (algorithm.needsUniformPower() || algorithm instanceof LocalAlgorithm)) {
      throw new InputException(
          algorithm.name() + " needs uniform power, and this network's stations differ in power");
    }
    Stations stations = new Stations(scenario, knowledge);
    if (scenario.until() == Until.QUIET
        && scenario.maxRounds() == Long.MAX_VALUE
        && !stations.plan().fallsSilent()) {
      throw new InputException(
          algorithm.name()
              + " never falls silent with these settings; run it until all are informed, or give a round limit");
    }
    return stations;
  }

  private static Check checkBound(Result result, long bound) {
    String name = "within the bound";
    if (!result.isComplete() && result.hitRoundLimit() && result.scenario().maxRounds() < bound) {
      return new Check(name, 0, null);
    }
    boolean holds = result.isComplete() && result.rounds() <= bound;
    return new Check(name, 1, holds ? null : "a station was still uninformed after round " + bound);
  }

  private Map<String, Object> parameters(
      Scenario scenario, DeclaredKnowledge knowledge, Plan<?> plan) {
    Physics physics = scenario.network().physics();
    Map<String, Object> parameters = new LinkedHashMap<>();
    parameters.put("alpha", physics.alpha());
    parameters.put("beta", physics.beta());
    parameters.put("epsilon", physics.epsilon());
    parameters.put("channel", channel.name());
    parameters.put("constants", scenario.constants().name().toLowerCase(Locale.ROOT));
    parameters.put("seed", scenario.seed());
    // Sorted, because Map.of iterates in an order that differs from one process to the next.
    Map<String, Object> declared = new TreeMap<>(knowledge.arguments().values());
    if (knowledge.usedSelector()) {
      declared.put("selector", selector.name());
    }
    declared.putAll(plan.constants());
    declared.forEach(parameters::putIfAbsent);
    return Collections.unmodifiableMap(parameters);
  }
}
