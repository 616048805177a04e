package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.experiments.Cluster;
import org.sinrlab.experiments.Sweep;
import org.sinrlab.experiments.SweepPlan;
import org.sinrlab.experiments.SweepResult;
import org.sinrlab.model.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "sweep", description = "Run a plan of many runs. The same command resumes it.")
final class SweepCommand extends SinrCommand {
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

  @Override
  int execute(ClassLoader loader) throws IOException {
    SweepPlan plan = SweepPlan.read(file, loader, this::warn);
    Sweep sweep = new Sweep(plan).threads(threads);
    SweepResult result;
    try (Progress progress = new Progress(err())) {
      result = (master == null ? sweep : sweep.on(spark(master))).reporting(progress).run(output);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("runs", plan.size());
    fields.put("reused", result.reused());
    fields.put("statuses", result.statuses());
    Summary summary =
        new Summary(
            Summary.count(plan.size())
                + " runs, of which "
                + Summary.count(result.reused())
                + " were already stored");
    result.statuses().entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .forEach(count -> summary.line(count.getKey(), Summary.count(count.getValue())));
    summary
        .line("results", output.resolve("results.csv").toString())
        .line("report", output.resolve("report.html").toString());
    print(fields, summary::toString);
    return result.isSuccess() ? Main.DONE : Main.FAILED;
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
