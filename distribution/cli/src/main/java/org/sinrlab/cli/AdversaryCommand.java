package org.sinrlab.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.lowerbounds.Adversary;
import org.sinrlab.lowerbounds.Attack;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.lowerbounds.Gadget;
import org.sinrlab.lowerbounds.Trials;
import org.sinrlab.runs.Outcome;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "adversary",
    description = "Build a lower-bound network against an ad hoc algorithm.",
    footer = {
      "  sinr adversary --family fan --algorithm general-broadcast --gadgets 3 --degree 64",
      "  sinr adversary --family twins --algorithm round-robin --gadgets 5 --output hard.csv"
    })
final class AdversaryCommand extends SimulationCommand {
  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 50,
      description = "Write the finished network.")
  private @Nullable Path output;

  AdversaryCommand() {
    super(
        Group.ALGORITHM,
        Group.ADVERSARY,
        Group.PHYSICS,
        Group.CHANNEL,
        Group.ENDING,
        Group.MEASURING);
  }

  @Override
  Outcome simulate(RunSpec spec, RunBuilder builder) {
    if (output != null) {
      files().writes(output, "--output");
    }
    Run run;
    Outcome outcome;
    try (StatusLine status = statusLine("building the gadgets")) {
      run = builder.build(spec);
      AtomicInteger begun = new AtomicInteger();
      status.show(() -> "simulation " + begun + "; there is about one for each gadget or trial");
      outcome = run.announcing(begun::incrementAndGet).execute();
    }
    Scenario finished = outcome.result().scenario();
    if (output != null) {
      builder.networks().write(finished.network(), output);
    }
    reportOptions
        .recording(finished.network())
        .ifPresent(
            recording ->
                reportOptions.save(
                    recording,
                    run.simulator().run(finished, recording),
                    summarise(outcome, spec).toString(),
                    outcome instanceof Outcome.Attacked attacked
                        ? captions(attacked.attack())
                        : Map.of(),
                    this));
    return outcome;
  }

  @Override
  Summary summarise(Outcome outcome, RunSpec spec) {
    return outcome instanceof Outcome.Sampled sampled
        ? summarise(sampled.trials(), spec.find(RunOptions.TRIALS).orElse(Adversary.DEFAULT_TRIALS))
        : summarise(((Outcome.Attacked) outcome).attack());
  }

  private static Map<String, List<Long>> captions(Attack attack) {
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
    return marked;
  }

  private static Summary summarise(Attack attack) {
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
    return summary;
  }

  private static Summary summarise(Trials sample, int trials) {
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
    return summary.append("In the slowest, " + Summary.of(sample.slowest()));
  }
}
