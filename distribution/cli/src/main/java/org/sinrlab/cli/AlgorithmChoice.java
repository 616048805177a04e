package org.sinrlab.cli;

import com.google.inject.Guice;
import com.google.inject.util.Modules;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.SinrLabModule;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import picocli.CommandLine.Option;

/** The options that say what runs, and for how long. */
final class AlgorithmChoice extends ChannelChoice {
  @Option(
      names = "--algorithm",
      required = true,
      paramLabel = "NAME",
      order = 1,
      description = "One of those that 'sinr list' shows.")
  private String algorithm = "";

  @Option(
      names = "--selector",
      paramLabel = "NAME",
      order = 31,
      description = "The strongly selective family of the ad hoc algorithms (default: shortest).")
  private String selector = "shortest";

  @Option(
      names = "--constants",
      paramLabel = "tight|paper",
      order = 32,
      description = "The least certified constants (default), or the paper's.")
  private Constants constants = Constants.TIGHT;

  @Option(
      names = "--until",
      paramLabel = "informed|quiet",
      order = 40,
      description = "Stop when all are informed (default), or when no station acts any more.")
  private Until until = Until.INFORMED;

  @Option(
      names = "--max-rounds",
      paramLabel = "R",
      order = 41,
      description = "Stop after this round at the latest.")
  private @Nullable String maxRounds;

  @Option(
      names = "--check",
      order = 42,
      description = "Verify the algorithm's invariants and its bound.")
  private boolean check;

  /** Checks every choice, and wires the simulator for them. */
  Simulator simulator(Plugins plugins) {
    ChannelProvider channel = channel(plugins);
    SelectorProvider selectors = plugins.selectors().get(selector);
    Arguments.parse(settings(), plugins.algorithms().get(algorithm), channel, selectors);
    roundLimit();
    return Guice.createInjector(
            Modules.override(new SinrLabModule(plugins))
                .with(
                    binder -> {
                      binder.bind(ChannelProvider.class).toInstance(channel);
                      binder.bind(SelectorProvider.class).toInstance(selectors);
                    }))
        .getInstance(Simulator.class);
  }

  Scenario scenario(Plugins plugins, Network network, long seed) {
    return Scenario.of(network, plugins.algorithms().get(algorithm))
        .withConstants(constants)
        .withUntil(until)
        .withChecks(check)
        .withSeed(seed)
        .withSettings(settings())
        .withMaxRounds(roundLimit());
  }

  private long roundLimit() {
    return maxRounds == null ? Long.MAX_VALUE : Numbers.positive("--max-rounds", maxRounds);
  }
}
