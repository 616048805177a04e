package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.lowerbounds.falsify.Investigation;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "falsify",
    description = "Search for a network on which an algorithm fails, or is slowest.",
    footer = {
      "  sinr falsify --algorithm box-tdma --set dilution=4 --output broken.csv --report broken.html",
      "  sinr falsify --algorithm mine --plugins Mine.java --all-problems --budget 1e6",
      "  sinr falsify --algorithm round-robin --maximize rounds --size 20 --output slow.csv"
    })
final class FalsifyCommand extends SearchCommand {
  private static final int MEAN_SEEDS = 100;

  @Option(
      names = "--maximize",
      paramLabel = "rounds",
      order = 42,
      description = "Look for the slowest network of --size stations, with the IDs from 1 up.")
  private @Nullable String maximize;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 50,
      description = "Write the network found here (default: a new file named after the algorithm).")
  private @Nullable Path output;

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    checkOptions(spec);
    List<Run> templates = templates(spec, builder);
    Findings findings = new Findings(maximize != null);
    try (GracefulStop stop = new GracefulStop()) {
      for (int k = 0; k < templates.size() && !findings.isDecided(); k++) {
        findings.add(templates.get(k), search(templates.get(k)));
      }
      stop.finishUndisturbed();
      if (findings.hasNetwork()) {
        saveAndReplay(findings, builder);
      } else {
        findings.noteUnsearched(problemsLeftOut(templates.get(0)));
      }
      Map<String, @Nullable Object> fields = FindingFields.of(findings);
      if (wantsJson()) {
        fields.put("program", program());
      }
      print(fields, new FindingText(findings)::text);
      out().flush();
    }
    return findings.isRefuted() ? Main.FAILED : Main.DONE;
  }

  private void checkOptions(RunSpec spec) {
    if (maximize != null && !maximize.equals("rounds")) {
      throw new InputException("--maximize takes 'rounds', not " + Numbers.quote(maximize));
    }
    if (maximize != null && size().isEmpty()) {
      throw new InputException("--maximize needs the number of stations; add --size N");
    }
    if (allProblems && (maximize != null || spec.has("problem"))) {
      throw new InputException("--all-problems goes with neither --problem nor --maximize");
    }
    if (output != null) {
      files().writes(output, "--output");
    }
    reportOptions.check(files());
  }

  private Investigation search(Run run) {
    try (StatusLine status =
        statusLine("making the first runs; if a plugin hangs, --timeout ends that")) {
      Falsifier falsifier = falsifier(run, status);
      if (givenPhysics(run.spec()).isEmpty()) {
        falsifier = falsifier.withClaimedPhysics(Set.of());
      }
      return maximize == null
          ? falsifier.investigate()
          : falsifier.investigateSlowest(size().orElseThrow());
    }
  }

  /** Writes the network, and runs it from the file with the very command that is printed. */
  private void saveAndReplay(Findings findings, RunBuilder builder) {
    Scenario found = findings.scenario();
    Path file =
        output == null
            ? freeName(found.algorithm().name() + "-" + findings.noun(), ".csv")
            : output;
    RunSpec spec = maximize == null ? findings.spec().with("check", true) : findings.spec();
    SavedRun saved = new SavedRun(spec, found, findings.options(), file, builder, this);
    findings.noteFile(saved);
    if (findings.timedOut()) {
      return;
    }
    SavedRun.Replay replay = saved.replay(findings.station());
    findings.noteReplay(replay);
    if (maximize != null && found.algorithm().isRandomized()) {
      findings.noteMean(meanRounds(saved.build()), MEAN_SEEDS);
    }
    saved.draw(
        replay,
        reportOptions,
        findings.station(),
        findings.round(),
        new FindingText(findings).verdict());
  }

  /** The seeds of the search would flatter the network that they chose, so these are others. */
  private static double meanRounds(Run run) {
    Scenario scenario = run.scenario();
    return new SplittableRandom(scenario.seed())
        .longs(MEAN_SEEDS)
        .mapToObj(seed -> run.simulator().run(scenario.withSeed(seed)))
        .filter(Result::isComplete)
        .mapToLong(Result::rounds)
        .average()
        .orElse(Double.NaN);
  }
}
