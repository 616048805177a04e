package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.lowerbounds.falsify.Finding;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.reports.Recording;
import org.sinrlab.runs.Deadline;
import org.sinrlab.runs.Run;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunOption.Group;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "falsify",
    description = "Search for a network on which an algorithm fails, or is slowest.",
    footer = {
      "  sinr falsify --algorithm box-tdma --set dilution=4 --output broken.csv --report broken.html",
      "  sinr falsify --algorithm mine --plugins Mine.java --all-problems --budget 1e6",
      "  sinr falsify --algorithm round-robin --maximize rounds --size 20 --output slow.csv"
    })
final class FalsifyCommand extends RunOptionsCommand {
  private static final int MEAN_SEEDS = 100;

  @Option(
      names = "--budget",
      paramLabel = "RUNS",
      order = 40,
      description = "How many networks to try (default: 30,000, or fewer if the runs are costly).")
  private @Nullable String budget;

  @Option(
      names = "--size",
      paramLabel = "N",
      order = 41,
      description = "The most stations (default: 1,000); with --maximize, their exact number.")
  private @Nullable String size;

  @Option(
      names = "--maximize",
      paramLabel = "rounds",
      order = 42,
      description = "Look for the slowest network of --size stations, with the IDs from 1 up.")
  private @Nullable String maximize;

  @Option(
      names = "--all-problems",
      order = 43,
      description = "Search each problem that the algorithm solves, each with the whole budget.")
  private boolean allProblems;

  @Option(
      names = "--tolerance",
      paramLabel = "P",
      order = 44,
      description = "The chance of failing that a randomized algorithm is allowed (default: 1/3).")
  private @Nullable Double tolerance;

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 45,
      description = "Runs at a time, which changes no result (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 50,
      description = "Write the network found here (default: a new file named after the algorithm).")
  private @Nullable Path output;

  @Mixin private ReportOptions reportOptions = new ReportOptions();

  FalsifyCommand() {
    super(Group.ALGORITHM, Group.PHYSICS, Group.CHANNEL, Group.ENDING);
  }

  @Override
  int execute(RunSpec spec, RunBuilder builder) throws IOException {
    checkOptions(spec);
    Network lone =
        Network.of(Deployment.of(List.of(new Station(1, 0, 0))), spec.networkOptions().physics());
    List<String> problems =
        builder.build(spec, lone).scenario().algorithm().problems().stream()
            .map(Problem::name)
            .toList();
    List<RunSpec> searches =
        allProblems
            ? problems.stream().map(name -> spec.with("problem", name)).toList()
            : List.of(spec);
    FindingReport report = new FindingReport(maximize != null);
    try (GracefulStop stop = new GracefulStop()) {
      RunSpec last = spec;
      for (int k = 0; k < searches.size() && !report.isDecided(); k++) {
        last = searches.get(k);
        Run run = builder.build(last, lone);
        run.warnings().forEach(this::warn);
        report.add(run.scenario(), search(run));
      }
      stop.finishUndisturbed();
      if (report.hasNetwork()) {
        saveAndReplay(report, last, builder);
      } else if (!allProblems && !spec.has("problem")) {
        report.noteUnsearched(problems.subList(1, problems.size()));
      }
      Map<String, @Nullable Object> fields = report.fields();
      if (wantsJson()) {
        fields.put("program", program());
      }
      print(fields, report::text);
      out().flush();
    }
    return report.isRefuted() ? Main.FAILED : Main.DONE;
  }

  private void checkOptions(RunSpec spec) {
    if (maximize != null && !maximize.equals("rounds")) {
      throw new InputException("--maximize takes 'rounds', not " + Numbers.quote(maximize));
    }
    if (maximize != null && size == null) {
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

  private Finding search(Run run) {
    RunSpec spec = run.spec();
    Falsifier falsifier =
        Falsifier.of(run.simulator(), run.scenario()).withThreads(threads).withGuard(guard(spec));
    long runs = budget == null ? Falsifier.DEFAULT_BUDGET : Numbers.positive("--budget", budget);
    falsifier = budget == null ? falsifier : falsifier.withBudget(runs);
    falsifier = tolerance == null ? falsifier : falsifier.withTolerance(tolerance);
    falsifier = spec.has(RunOptions.WAKE.key()) ? falsifier.withFixedWake() : falsifier;
    falsifier = spec.networkOptions().idSpace().map(falsifier::withIdSpace).orElse(falsifier);
    int stations =
        size == null
            ? Falsifier.MAX_SIZE
            : (int) Math.min(Integer.MAX_VALUE, Numbers.positive("--size", size));
    try (StatusLine status =
        statusLine("making the first runs; if a plugin hangs, --timeout ends that")) {
      falsifier = falsifier.withListener(now -> status.show(() -> progress(now, runs)));
      return maximize == null
          ? falsifier.withMaxSize(stations).refute()
          : falsifier.slowest(stations);
    }
  }

  private static Function<Supplier<Result>, Optional<Result>> guard(RunSpec spec) {
    Deadline deadline = new Deadline();
    return run -> {
      try {
        return Optional.of(deadline.meet(spec, run));
      } catch (Deadline.Passed e) {
        return Optional.empty();
      }
    };
  }

  private static String progress(Finding now, long budget) {
    return now.failure().isPresent()
        ? "refuted; shrinking the network, now of %d stations"
            .formatted(now.scenario().orElseThrow().network().size())
        : "%s of at most %s runs; Ctrl-C stops and keeps the best"
            .formatted(Summary.count(now.effort().runs()), Summary.count(budget));
  }

  /** Writes the network, and runs it from the file with the very command that is printed. */
  private void saveAndReplay(FindingReport report, RunSpec given, RunBuilder builder) {
    Scenario found = report.scenario();
    Path file = output == null ? freeName(found.algorithm().name() + "-" + report.noun()) : output;
    builder.networks().write(found.network(), file);
    RunSpec spec = replaySpec(given, found, file);
    report.noteFile(file, spec.command(pluginArguments()));
    if (report.timedOut()) {
      return;
    }
    Run run =
        Files.isRegularFile(file) ? builder.build(spec) : builder.build(spec, found.network());
    Network network = run.scenario().network();
    OptionalLong suspect = report.suspect();
    long id = suspect.orElse(network.station(network.source()).id());
    Explanation explanation =
        new Explanation(network, network.deployment().indexOf(id).orElseThrow(), round -> true);
    WatchedRun replay = WatchedRun.of(run, List.of(explanation));
    List<String> further = new ArrayList<>(pluginArguments());
    further.addAll(List.of("--station", Long.toString(id)));
    report.noteReplay(replay, explanation, spec.command("explain", further));
    if (maximize != null && found.algorithm().isRandomized()) {
      report.noteMean(meanRounds(run), MEAN_SEEDS);
    }
    // A crash leaves no result to draw, so the page ends with the last round before it.
    if (replay.result().isPresent()) {
      draw(run, report, suspect);
    } else if (replay.lastRound() > 0) {
      draw(builder.build(spec.with("max-rounds", replay.lastRound()), network), report, suspect);
    } else if (reportOptions.recording(network).isPresent()) {
      warn("there is nothing to draw, because the run crashes before its first transmission");
    }
  }

  private void draw(Run run, FindingReport report, OptionalLong suspect) {
    Optional<Recording> recording = reportOptions.recording(run.scenario().network());
    if (recording.isPresent()) {
      suspect.ifPresent(id -> recording.get().openAt(id, report.round()));
      WatchedRun.of(run, List.of(recording.get()))
          .result()
          .ifPresentOrElse(
              result ->
                  reportOptions.save(recording.get(), result, report.verdict(), Map.of(), this),
              () -> warn("nothing was drawn, because the run crashes"));
    }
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

  /** The file carries the physics and the ID space. What else the search chose becomes options. */
  private RunSpec replaySpec(RunSpec given, Scenario found, Path file) {
    RunSpec spec = given.without(NetworkOptions.KEYS::contains).with(RunOptions.FILE.key(), file);
    spec = maximize == null ? spec.with("check", true) : spec;
    spec = found.hasUsualWake() ? spec : spec.with(RunOptions.WAKE.key(), found.wake());
    spec = found.maxRounds() == Long.MAX_VALUE ? spec : spec.with("max-rounds", found.maxRounds());
    return found.seed() == given.get(RunOptions.SEED)
        ? spec
        : spec.with(RunOptions.SEED.key(), found.seed());
  }

  /** Returns a file in the working folder that does not exist yet. */
  private static Path freeName(String stem) {
    String safe = stem.replaceAll("[^\\w.-]", "_");
    return IntStream.iterate(1, k -> k + 1)
        .mapToObj(k -> Path.of(safe + (k == 1 ? "" : "-" + k) + ".csv"))
        .filter(path -> !Files.exists(path))
        .findFirst()
        .orElseThrow();
  }
}
