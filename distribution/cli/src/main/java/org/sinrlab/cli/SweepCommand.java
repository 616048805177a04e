package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.experiments.Cluster;
import org.sinrlab.experiments.Sweep;
import org.sinrlab.experiments.SweepPlan;
import org.sinrlab.experiments.SweepResult;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "sweep",
    description = "Run a plan of many runs. The same command resumes it.",
    footer = {
      "  sinr sweep examples/sweeps/size.yaml --output size",
      "  sinr sweep plan.yaml --output results --plugins Mine.java --timeout 60"
    })
final class SweepCommand extends SinrCommand {
  private static final int FAILURES_SHOWN = 5;
  @ParentCommand private @Nullable Main main;

  @Parameters(paramLabel = "PLAN.yaml", description = "The plan.")
  private Path file = Path.of("");

  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The sweep's folder.")
  private Path output = Path.of("");

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 2,
      description = "Runs at a time (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      order = 3,
      description = "Run on this Spark cluster, as in spark://host:7077 or local[2].")
  private @Nullable String master;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      order = 4,
      description = "Give up each run that takes longer than this, whatever the plan says.")
  private @Nullable String timeout;

  @Override
  int execute(ClassLoader loader) throws IOException {
    SweepPlan plan;
    StatusLine status = statusLine("checking the plan; if a plugin hangs, --timeout ends that");
    try (status) {
      plan =
          timeout()
              .map(limit -> SweepPlan.read(file, loader, this::warn, limit))
              .orElseGet(() -> SweepPlan.read(file, loader, this::warn));
    }
    Sweep sweep = new Sweep(plan).threads(threads);
    SweepResult result;
    try (SweepProgress progress = new SweepProgress(err())) {
      result = (master == null ? sweep : sweep.on(spark(master))).reporting(progress).run(output);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("runs", plan.size());
    fields.put("reused", result.reused());
    fields.put("statuses", result.statuses());
    fields.put("redone", result.redone());
    fields.put("changed", result.changed());
    fields.put("program", program());
    result.failures(FAILURES_SHOWN).forEach(this::warn);
    Summary summary =
        new Summary(
            Summary.count(plan.size())
                + " runs, of which "
                + Summary.count(result.reused())
                + " were already stored");
    if (result.redone() > 0) {
      summary.line(
          "done again",
          "%s that other code had made; %s of them went differently"
              .formatted(Summary.count(result.redone()), Summary.count(result.changed())));
    }
    result.statuses().entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .forEach(count -> summary.line(count.getKey(), Summary.count(count.getValue())));
    summary
        .line("results", output.resolve("results.csv").toString())
        .line("report", output.resolve("report.html").toString());
    print(fields, summary::toString);
    return result.isSuccess() ? Main.DONE : Main.FAILED;
  }

  private Optional<Duration> timeout() {
    return Optional.ofNullable(timeout)
        .map(text -> RunSpec.EMPTY.with(RunOptions.TIMEOUT.key(), text).get(RunOptions.TIMEOUT))
        .map(seconds -> Duration.ofNanos((long) Math.ceil(seconds * 1e9)));
  }

  private Cluster spark(String url) {
    BiConsumer<Map<String, Object>, Consumer<String>> spark = Objects.requireNonNull(main).spark;
    if (spark == null) {
      throw new InputException(
          "Spark is not loaded; use ./sinr in a checkout, or spark-submit as docs/sweeps.md shows");
    }
    return (jobs, files, outcomes) -> {
      try {
        spark.accept(
            Map.of(
                "master",
                url,
                "batchClass",
                Cluster.BATCH_CLASS,
                "jobs",
                jobs,
                "plugins",
                pluginJars(),
                "files",
                files),
            outcomes);
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        Throwable cause = e.getCause() instanceof InputException ? e.getCause() : e;
        throw new InputException(
            "Spark at "
                + url
                + " failed: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse("")
                + "; the same command resumes the sweep",
            e);
      }
    };
  }
}
