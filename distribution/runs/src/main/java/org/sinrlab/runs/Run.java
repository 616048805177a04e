package org.sinrlab.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.Adversary;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.lowerbounds.Fan;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;

/** A run that is ready to go: an ordinary one, or an adversary's. Immutable. */
public final class Run {
  /** From this ratio of N to n on, the IDs rather than the network decide a result. */
  private static final long SPARSE_IDS = 10;

  private final RunSpec spec;
  private final Scenario scenario;
  private final Simulator simulator;
  private final SelectorProvider selector;
  private final @Nullable Chain chain;

  Run(
      RunSpec spec,
      Scenario scenario,
      Simulator simulator,
      SelectorProvider selector,
      @Nullable Chain chain) {
    this.selector = selector;
    this.spec = spec;
    this.scenario = scenario;
    this.simulator = simulator;
    this.chain = chain;
  }

  /** Returns its description. */
  public RunSpec spec() {
    return spec;
  }

  /** Returns what it simulates. An adversary replaces the network. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns its simulator. */
  public Simulator simulator() {
    return simulator;
  }

  /** Refuses, without running, whatever {@link #execute} would refuse at its start. */
  public void rehearse() {
    if (chain != null) {
      new Adversary(simulator).requireApplicable(chain, scenario);
    }
    simulator.rehearse(scenario);
  }

  /** Runs it. Observers see an ordinary run only, because an adversary makes many. */
  public Outcome execute(Observer... observers) {
    if (chain == null) {
      return new Outcome.Plain(simulator.run(scenario, observers));
    }
    Adversary adversary = new Adversary(simulator);
    if (scenario.algorithm().isRandomized() && chain instanceof Fan fan) {
      int trials = spec.find(RunOptions.TRIALS).orElse(Adversary.DEFAULT_TRIALS);
      return new Outcome.Sampled(adversary.sample(fan, scenario, trials));
    }
    return new Outcome.Attacked(adversary.attack(chain, scenario));
  }

  /** Returns the same run, with a listener that is told whenever a simulation begins. */
  public Run announcing(Runnable listener) {
    ChannelProvider channel = simulator.channel();
    ChannelProvider announcer =
        new ChannelProvider() {
          @Override
          public String name() {
            return channel.name();
          }

          @Override
          public List<Parameter<?>> parameters() {
            return channel.parameters();
          }

          @Override
          public boolean isStandardSinr() {
            return channel.isStandardSinr();
          }

          @Override
          public Optional<Model> model() {
            return channel.model();
          }

          @Override
          public Set<Ability> abilities() {
            return channel.abilities();
          }

          @Override
          public Channel open(Network network, Arguments arguments, long seed) {
            listener.run();
            return channel.open(network, arguments, seed);
          }
        };
    return new Run(spec, scenario, new Simulator(announcer, selector), selector, chain);
  }

  /** Returns warnings about what a user may not expect of this run. */
  public List<String> warnings() {
    Network network = scenario.network();
    List<String> warnings = new ArrayList<>();
    if (network.reachable() < network.size() && scenario.problem().hasSource()) {
      warnings.add(
          "%d of %d stations cannot be reached from the source at range %s; the connecting range is %s"
              .formatted(
                  network.size() - network.reachable(),
                  network.size(),
                  Numbers.brief(network.physics().range()),
                  network.deployment().connectingRange()));
    }
    if (!simulator.isModelOf(scenario.algorithm())) {
      warnings.add(unproved());
    }
    if (!scenario.hasUsualWake() && !scenario.algorithm().toleratesLateStarts(scenario.problem())) {
      warnings.add(
          "%s is made for the wake-up '%s', so with '%s' there is no bound and it may fail"
              .formatted(scenario.algorithm().name(), scenario.problem().wake(), scenario.wake()));
    }
    scenario.faults().stream()
        .map(FaultChoice::fault)
        .filter(fault -> !scenario.algorithm().bears(fault, scenario.problem()))
        .findFirst()
        .ifPresent(
            fault ->
                warnings.add(
                    "%s is not claimed to bear the fault %s, so there is no bound and it may fail"
                        .formatted(scenario.algorithm().name(), fault.name())));
    sparseIdHint().ifPresent(warnings::add);
    return warnings;
  }

  private String unproved() {
    String name = scenario.algorithm().name();
    Optional<Model> model = simulator.channel().model();
    if (model.isEmpty()) {
      return "the channel %s is not the model of the algorithms' proofs, so there is no bound"
          .formatted(simulator.channel().name());
    }
    return "%s is not claimed for %s, so there is no bound; %s"
        .formatted(
            name,
            Names.of(model.get()).replace('-', ' '),
            model.get() == Model.WEAK_DEVICES
                ? "add --strong-links DELTA"
                : "an algorithm whose proof holds there says so in models()");
  }

  /** Returns a hint if IDs that the user did not choose make N far larger than n, and N matters. */
  public Optional<String> sparseIdHint() {
    Network network = scenario.network();
    if (!spec.has(RunOptions.FILE.key())
        || spec.has("id-space")
        || spec.has(RunOptions.IDS.key())
        || network.idSpace() / SPARSE_IDS < network.size()
        || !scenario.algorithm().needs(simulator.arguments(scenario)).contains(Global.ID_SPACE)) {
      return Optional.empty();
    }
    return Optional.of(
        "the rounds of %s grow with the ID space, which is %d here for %d stations; --ids compact numbers them from 1"
            .formatted(scenario.algorithm().name(), network.idSpace(), network.size()));
  }
}
