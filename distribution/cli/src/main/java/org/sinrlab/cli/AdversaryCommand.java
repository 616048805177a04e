package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.formats.support.OutputFile;
import org.sinrlab.lowerbounds.Adversary;
import org.sinrlab.lowerbounds.Attack;
import org.sinrlab.lowerbounds.Chain;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.lowerbounds.Fan;
import org.sinrlab.lowerbounds.Gadget;
import org.sinrlab.lowerbounds.Trials;
import org.sinrlab.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "adversary",
    description = "Build a lower-bound network against an ad hoc algorithm.")
final class AdversaryCommand extends SinrCommand {
  private static final List<String> FAMILIES = List.of("fan", "twins");

  @Mixin private AlgorithmChoice algorithmChoice = new AlgorithmChoice();
  @Mixin private ReportChoice reportChoice = new ReportChoice();
  @Mixin private PhysicsOptions physicsOptions = new PhysicsOptions();

  @Option(
      names = "--family",
      required = true,
      paramLabel = "fan|twins",
      order = 2,
      description = "fan for the bound in degree, twins for that in log N.")
  private String family = "";

  @Option(
      names = "--gadgets",
      required = true,
      paramLabel = "G",
      order = 3,
      description = "The length of the chain.")
  private int gadgets;

  @Option(
      names = "--degree",
      paramLabel = "D",
      order = 4,
      description = "The stations in a fan's row (default: 16).")
  private @Nullable Integer degree;

  @Option(
      names = "--granularity",
      paramLabel = "G",
      order = 5,
      description = "Set a fan's degree by its granularity instead.")
  private @Nullable Double granularity;

  @Option(
      names = "--trials",
      paramLabel = "T",
      order = 6,
      description = "Runs for a randomized algorithm (default: 30).")
  private int trials = Adversary.DEFAULT_TRIALS;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 50,
      description = "Write the finished network.")
  private @Nullable Path output;

  @Override
  int execute(ClassLoader loader) throws IOException {
    Plugins plugins = Plugins.discover(loader);
    Simulator simulator = algorithmChoice.simulator(plugins);
    Adversary adversary = new Adversary(simulator);
    reportChoice.check(OutputFile::requireWritable);
    if (!FAMILIES.contains(family)) {
      throw new InputException("unknown family '" + family + "'" + Names.hint(family, FAMILIES));
    }
    if (output != null) {
      OutputFile.requireWritable(output);
    }
    NetworkOptions options = physicsOptions.options();
    Chain chain =
        Chain.of(
            family,
            options.physics(),
            gadgets,
            Optional.ofNullable(degree),
            Optional.ofNullable(granularity),
            options.idSpace());
    Scenario settings = algorithmChoice.scenario(plugins, chain.random(1), physicsOptions.seed());
    if (settings.algorithm().isRandomized() && chain instanceof Fan fan) {
      Trials sample = adversary.sample(fan, settings, trials);
      save(sample.slowest(), loader);
      draw(simulator, sample.slowest(), text(sample), Map.of());
      print(sample.fields(), () -> text(sample));
      return sample.isSuccess() ? Main.DONE : Main.FAILED;
    }
    Attack attack = adversary.attack(chain, settings);
    save(attack.result(), loader);
    Map<String, List<Long>> marked = new LinkedHashMap<>();
    for (Gadget gadget : attack.gadgets()) {
      marked.put(
          "gadget "
              + (marked.size() + 1)
              + ", "
              + (gadget.forcedDelay().isPresent()
                  ? "held " + Summary.count(gadget.forcedDelay().getAsLong())
                  : "not passed")
              + ", promised "
              + gadget.promisedDelay(),
          gadget.stations());
    }
    draw(simulator, attack.result(), text(attack), marked);
    print(attack.fields(), () -> text(attack));
    return attack.isSuccess() ? Main.DONE : Main.FAILED;
  }

  private void draw(
      Simulator simulator, Result result, String summary, Map<String, List<Long>> marked) {
    reportChoice
        .recording(result.scenario().network())
        .ifPresent(
            recording ->
                reportChoice.save(
                    recording, simulator.run(result.scenario(), recording), summary, marked, this));
  }

  private void save(Result result, ClassLoader loader) {
    if (output != null) {
      new Networks(loader, this::warn).write(result.scenario().network(), output);
    }
  }

  private static String text(Attack attack) {
    Summary summary = Summary.of(attack.result());
    summary.line("lower bound", Summary.count(attack.lowerBound()) + " rounds");
    summary.line(
        "replay",
        attack.isReplayed()
            ? "as the adversary foresaw"
            : "DIFFERS from what the adversary foresaw; is the algorithm deterministic?");
    for (int k = 1; k <= attack.gadgets().size(); k++) {
      Gadget gadget = attack.gadgets().get(k - 1);
      if (gadget.forcedDelay().isEmpty()) {
        summary.line(
            "stuck",
            "it did not get through gadget "
                + k
                + " within the limit of "
                + Summary.count(attack.result().scenario().maxRounds())
                + " rounds");
        break;
      }
      summary.line(
          "gadget " + k,
          "held "
              + Summary.count(gadget.forcedDelay().getAsLong())
              + " rounds, promised "
              + gadget.promisedDelay());
    }
    return summary.toString();
  }

  private String text(Trials sample) {
    Estimate rounds = sample.rounds();
    Summary summary =
        new Summary(
                String.format(
                    Locale.ROOT,
                    "%,.1f rounds on average over %d random fans",
                    rounds.mean(),
                    trials))
            .line(
                "95% interval",
                String.format(Locale.ROOT, "%,.1f to %,.1f", rounds.low(), rounds.high()))
            .line(
                "lower bound",
                String.format(Locale.ROOT, "%,.1f rounds in expectation", sample.lowerBound()));
    if (sample.incomplete() > 0) {
      summary.line(
          "stuck",
          sample.incomplete()
              + " did not get through, and count as the limit of "
              + Summary.count(sample.slowest().scenario().maxRounds())
              + " rounds");
    }
    return summary + "In the slowest, " + Summary.of(sample.slowest());
  }
}
