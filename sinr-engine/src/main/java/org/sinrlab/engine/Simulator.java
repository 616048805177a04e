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
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.builtin.BuiltInChannel;
import org.sinrlab.engine.builtin.BuiltInSelector;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.observer.Metric;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Survivors;
import org.sinrlab.engine.support.CrashSite;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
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

  /** Returns the simulator of a model, with the selector {@code shortest}. */
  public static Simulator of(Model model) {
    return model == Model.WEAK_DEVICES
        ? standard()
        : new Simulator(new BuiltInChannel.Opportunistic(), new BuiltInSelector.Shortest());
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
    List<Plugin> plugins = new ArrayList<>(List.of(scenario.algorithm(), channel, selector));
    Stream.concat(Stream.of(scenario.problem()), scenario.metrics().stream())
        .filter(plugin -> !plugin.parameters().isEmpty())
        .forEach(plugins::add);
    return Arguments.parse(scenario.settings(), plugins.toArray(Plugin[]::new));
  }

  /**
   * Runs a scenario to its end. What a plugin throws is thrown on, with a suppressed exception that
   * names the station and the round.
   *
   * @throws CancellationException if the thread is interrupted
   * @throws ResourceLimitException if the stack or the system's threads run out
   * @throws InputException if a setting is unknown or the algorithm does not apply
   */
  public Result run(Scenario scenario, Observer... observers) {
    AtomicReference<@Nullable RoundLoop> started = new AtomicReference<>();
    try {
      return play(scenario, started::set, observers);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (StackOverflowError e) {
      throw new ResourceLimitException(
          "the run is out of stack; unless a plugin recurses without end, raise the limit, as in SINR_JAVA_OPTS=-Xss64m",
          e);
    } catch (RuntimeException | AssertionError e) {
      RoundLoop loop = started.get();
      CrashSite site = loop == null ? new CrashSite(0, 0) : loop.site();
      site.mark(e);
      Violation crash =
          new Violation(Violation.Kind.CRASH, site.describe(e), site.station(), site.round());
      Stream.of(observers).forEach(observer -> observer.onCrash(crash, e));
      throw e;
    }
  }

  private Result play(Scenario scenario, Consumer<RoundLoop> started, Observer... observers) {
    Network network = scenario.network();
    Arguments arguments = arguments(scenario);
    Faults faults = Faults.of(scenario);
    Survivors survivors = faults.survivors();
    DeclaredKnowledge knowledge = new DeclaredKnowledge(scenario, arguments, selector, faults);
    Judge judge = judge(scenario, arguments, survivors);
    Radios radios = new Radios(scenario, channel, arguments, judge, faults);
    StationFactory stations = plan(scenario, knowledge, judge, radios, faults);
    Map<String, Object> parameters = parameters(scenario, knowledge, stations.plan());
    LOG.trace(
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
    Map<String, Metric.Meter> meters = new LinkedHashMap<>();
    scenario
        .metrics()
        .forEach(metric -> meters.put(metric.name(), metric.meter(network, arguments)));
    List<Observer> watching = new ArrayList<>(checkers);
    meters.values().forEach(meter -> watching.add(meter::onRound));
    watching.addAll(List.of(observers));
    watching.forEach(observer -> observer.onStart(scenario, parameters));

    RoundLoop loop = new RoundLoop(scenario, stations, radios, judge, faults, watching);
    started.accept(loop);
    Tally tally = loop.run();

    OptionalLong bound = bound(scenario, stations.plan(), survivors, tally);
    Result unchecked = new Result(scenario, parameters, tally, judge, bound);
    checkers.forEach(checker -> checker.onFinish(unchecked));

    Map<String, Double> metrics = new LinkedHashMap<>();
    meters.forEach((name, meter) -> metrics.put(name, meter.read(unchecked)));
    Result result = unchecked.with(checkers, metrics);
    Stream.of(observers).forEach(observer -> observer.onFinish(result));
    return result;
  }

  /** Tells whether the channel is a model for which an algorithm's proof holds. */
  public boolean isModelOf(Algorithm algorithm) {
    return channel.model().filter(algorithm.models()::contains).isPresent();
  }

  /**
   * A proof holds only for its own model, true knowledge, and the faults and wake-up that it
   * assumes.
   */
  private OptionalLong bound(Scenario scenario, Plan<?> plan, Survivors survivors, Tally tally) {
    Algorithm algorithm = scenario.algorithm();
    if (!isModelOf(algorithm)
        || !scenario.toldNetwork().equals(scenario.network())
        || !scenario.faults().stream()
            .allMatch(each -> algorithm.bears(each.fault(), scenario.problem()))) {
      return OptionalLong.empty();
    }
    OptionalLong usual =
        Stream.of(scenario.network(), survivors.remaining())
            .distinct()
            .flatMapToLong(network -> plan.bound(network).stream())
            .max();
    if (scenario.hasUsualWake()) {
      return usual;
    }
    if (tally.lastStart() == Protocol.NEVER || !algorithm.toleratesLateStarts(scenario.problem())) {
      return OptionalLong.empty();
    }
    return usual.stream()
        .map(
            rounds ->
                rounds + Math.min(Long.MAX_VALUE - rounds, Math.max(0, tally.lastStart() - 1)))
        .findAny();
  }

  private static Judge judge(Scenario scenario, Arguments arguments, Survivors survivors) {
    List<String> solved = scenario.algorithm().problems().stream().map(Problem::name).toList();
    if (!solved.contains(scenario.problem().name())) {
      throw new InputException(
          "%s does not solve %s; it solves %s"
              .formatted(
                  scenario.algorithm().name(),
                  scenario.problem().name(),
                  String.join(", ", solved)));
    }
    return survivors.remaining().size() == scenario.network().size()
        ? scenario.problem().judge(scenario.network(), arguments, scenario.seed())
        : scenario.problem().judge(survivors, arguments, scenario.seed());
  }

  /**
   * Plans a scenario without running it.
   *
   * @throws InputException if {@link #run} would refuse it
   */
  public void rehearse(Scenario scenario) {
    Arguments arguments = arguments(scenario);
    Faults faults = Faults.of(scenario);
    Knowledge knowledge = new DeclaredKnowledge(scenario, arguments, selector, faults);
    Judge judge = judge(scenario, arguments, faults.survivors());
    plan(
        scenario,
        knowledge,
        judge,
        new Radios(scenario, channel, arguments, judge, faults),
        faults);
  }

  private static StationFactory plan(
      Scenario scenario, Knowledge knowledge, Judge judge, Radios radios, Faults faults) {
    Algorithm algorithm = scenario.algorithm();
    if (!scenario.network().hasUniformPower()
        && (algorithm.needsUniformPower() || algorithm instanceof LocalAlgorithm)) {
      throw new InputException(
          algorithm.name() + " needs uniform power, and this network's stations differ in power");
    }
    StationFactory stations = new StationFactory(scenario, knowledge, judge, radios, faults);
    if (scenario.until() == Until.QUIET
        && scenario.maxRounds() == Long.MAX_VALUE
        && !stations.plan().fallsSilent()) {
      throw new InputException(
          algorithm.name()
              + " never falls silent with these settings; run it until its goal is met, or give a round limit");
    }
    return stations;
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
    if (!scenario.hasUsualWake()) {
      parameters.put("wake", scenario.wake().toString());
    }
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
