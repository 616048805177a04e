package org.sinrlab.runs;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.SinrLabModule;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * The one place that turns a description into a network, a scenario and a simulator. Threads may
 * share it. Every method throws {@link InputException} for a description that it cannot build.
 */
public final class RunBuilder {
  private static final String STRONG = "sinr-opportunistic";

  private final Plugins plugins;
  private final Networks networks;
  private final Function<String, Path> files;
  private final Map<List<Plugin>, Simulator> simulators = new ConcurrentHashMap<>();

  /** Builds with the plugins of a loader, and finds network files through a function. */
  public RunBuilder(ClassLoader loader, Function<String, Path> files, Consumer<String> warnings) {
    this.plugins = Plugins.discover(loader);
    this.networks = new Networks(loader, warnings);
    this.files = files;
  }

  /** Returns the plugins. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the reader and writer of network files. */
  public Networks networks() {
    return networks;
  }

  /** Refuses a wrong value or parameter, without the cost of building the network. */
  public void check(RunSpec spec) {
    spec.settings()
        .forEach((key, text) -> RunOptions.withKey(key).ifPresent(o -> o.check(text, plugins)));
    Arguments.parse(spec.under(RunSpec.SET), parameterOwners(spec).toArray(Plugin[]::new));
    FaultList.choices(spec, plugins);
  }

  /** Returns the plugins whose parameters {@code set} may name. */
  public List<Plugin> parameterOwners(RunSpec spec) {
    if (spec.find(RunOptions.ALGORITHM_NAME).isEmpty()) {
      return List.of(channel(spec));
    }
    List<Plugin> owners = new ArrayList<>(List.of(algorithm(spec), channel(spec), selector(spec)));
    Stream.<Plugin>concat(
            Stream.of(problem(spec)),
            spec.find(RunOptions.METRICS).stream()
                .flatMap(names -> names.stream().map(plugins.metrics()::get)))
        .filter(plugin -> !plugin.parameters().isEmpty())
        .forEach(owners::add);
    return owners;
  }

  /** Returns the model of the medium. */
  public ChannelProvider channel(RunSpec spec) {
    String name = spec.get(RunOptions.CHANNEL_NAME);
    if (!spec.has(RunOptions.STRONG_LINKS)) {
      return plugins.channels().get(name);
    }
    if (spec.has("epsilon") || (spec.has(RunOptions.CHANNEL_NAME.key()) && !name.equals(STRONG))) {
      throw new InputException(
          "strong-links sets epsilon and the channel (%s), so give neither with it"
              .formatted(STRONG));
    }
    return plugins.channels().get(STRONG);
  }

  /** Reads or generates the network. For an adversary it is some member of its family. */
  public Network network(RunSpec spec) {
    if (spec.hasAdversary()) {
      return chain(spec).random(1);
    }
    if (spec.has(RunOptions.FILE.key()) == spec.has(RunSpec.GENERATE + "family")) {
      throw new InputException(
          "give one network: --network FILE or --generate FAMILY:key=value,...");
    }
    IdAssignment ids = spec.get(RunOptions.IDS);
    long seed = spec.get(RunOptions.SEED);
    // The ID space is that of the new IDs, so the old ones need not fit it.
    NetworkOptions options =
        (ids == IdAssignment.GIVEN ? spec : spec.without("id-space"::equals)).networkOptions();
    Network given =
        spec.find(RunOptions.FILE)
            .map(name -> networks.read(files.apply(name), options))
            .orElseGet(() -> networks.generate(spec.familyText(), options, seed));
    return ids == IdAssignment.GIVEN
        ? given
        : ids.apply(given, spec.networkOptions().idSpace(), seed);
  }

  /** Builds the run. */
  public Run build(RunSpec spec) {
    check(spec);
    return build(spec, network(spec));
  }

  /** Builds the run on a network that is at hand. */
  public Run build(RunSpec spec, Network network) {
    Scenario scenario =
        Scenario.of(network, algorithm(spec))
            .withProblem(problem(spec))
            .withSettings(spec.under(RunSpec.SET))
            .withFaults(FaultList.choices(spec, plugins));
    for (RunOption<?> option : RunOptions.all()) {
      scenario = option.apply(scenario, spec, plugins);
    }

    return new Run(
        spec, scenario, simulator(spec), selector(spec), spec.hasAdversary() ? chain(spec) : null);
  }

  private Algorithm algorithm(RunSpec spec) {
    return plugins.algorithms().get(spec.get(RunOptions.ALGORITHM_NAME));
  }

  private SelectorProvider selector(RunSpec spec) {
    return plugins.selectors().get(spec.get(RunOptions.SELECTOR));
  }

  private Problem problem(RunSpec spec) {
    Algorithm algorithm = algorithm(spec);
    Optional<String> name = spec.find(RunOptions.PROBLEM);
    return algorithm.problems().stream()
        .filter(problem -> name.isEmpty() || name.get().equals(problem.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "%s does not solve %s; it solves %s"
                        .formatted(
                            algorithm.name(),
                            name.map(plugins.problems()::get).map(Problem::name).orElse("anything"),
                            algorithm.problems().stream()
                                .map(Problem::name)
                                .collect(Collectors.joining(", ")))));
  }

  private Simulator simulator(RunSpec spec) {
    ChannelProvider channel = channel(spec);
    SelectorProvider selector = selector(spec);
    return simulators.computeIfAbsent(
        List.of(channel, selector),
        key ->
            Guice.createInjector(
                    Modules.override(new SinrLabModule(plugins))
                        .with(
                            binder -> {
                              binder.bind(ChannelProvider.class).toInstance(channel);
                              binder.bind(SelectorProvider.class).toInstance(selector);
                            }))
                .getInstance(Simulator.class));
  }

  private static Chain chain(RunSpec spec) {
    NetworkOptions options = spec.networkOptions();
    return Chain.of(
        spec.get(RunOptions.FAMILY),
        options.physics(),
        spec.get(RunOptions.GADGETS),
        spec.find(RunOptions.DEGREE),
        spec.find(RunOptions.GRANULARITY),
        options.idSpace());
  }
}
