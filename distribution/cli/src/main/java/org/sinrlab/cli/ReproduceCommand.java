package org.sinrlab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sinrlab.experiments.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "reproduce",
    description = "Run the paper's results as experiments. The same command resumes them.",
    footer = {
      "  sinr reproduce --output paper",
      "  sinr reproduce --output paper --only lower-fan --full"
    })
final class ReproduceCommand extends SinrCommand {
  @Option(
      names = "--output",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description = "The folder for the data, the figures and report.html.")
  private Path output = Path.of("");

  @Option(names = "--full", order = 2, description = "Use larger networks.")
  private boolean full;

  @Option(
      names = "--only",
      paramLabel = "NAME",
      order = 3,
      description = "Run just this experiment; repeatable.")
  private List<String> only = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      order = 4,
      description = "Add an algorithm to the experiment 'baselines'; repeatable.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 5,
      description = "Runs at a time (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  boolean honoursHiding() {
    return false;
  }

  @Override
  int execute(ClassLoader loader) throws IOException {
    Reproduction reproduction = new Reproduction(loader, full, only, algorithms).threads(threads);
    List<Reproduction.Finding> findings = reproduction.run(output, err()::println);
    boolean holds = findings.stream().allMatch(Reproduction.Finding::holds);
    String outcome =
        findings.stream().allMatch(reproduction::isMeasurement)
            ? "measured"
            : "every verdict holds";
    Summary summary =
        new Summary(
            (holds ? outcome : "an experiment FAILS") + "; see " + output.resolve("report.html"));
    List<Map<String, Object>> each = new ArrayList<>();
    for (Reproduction.Finding finding : findings) {
      boolean measurement = reproduction.isMeasurement(finding);
      String label = measurement ? "measured: " : "holds: ";
      summary.line(finding.name(), (finding.holds() ? label : "FAILS: ") + finding.verdict());
      Map<String, Object> fields = new TreeMap<>();
      fields.put("name", finding.name());
      fields.put("kind", measurement ? "measurement" : "verdict");
      fields.put("holds", finding.holds());
      fields.put("verdict", finding.verdict());
      each.add(fields);
    }
    print(new TreeMap<>(Map.of("holds", holds, "experiments", each)), summary::toString);
    return holds ? Main.DONE : Main.FAILED;
  }
}
