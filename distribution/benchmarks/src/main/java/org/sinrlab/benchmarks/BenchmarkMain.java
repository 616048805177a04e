package org.sinrlab.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of {@code docs/performance.md}. It is started in the root of the checkout. */
public final class BenchmarkMain {
  static final Path SCRATCH = Path.of("distribution/benchmarks/target");

  private static final List<String> PARTS =
      List.of(
          "runs", "replay", "small", "million", "sweeps", "search", "scripts", "extras", "rounds",
          "loading", "links");

  private BenchmarkMain() {}

  /** Takes the checkout to compare with, and then the names of some parts, or none for all. */
  public static void main(String[] args)
      throws IOException, InterruptedException, NoSuchAlgorithmException, RunnerException {
    List<String> parts = args.length == 1 ? PARTS : List.of(args).subList(1, args.length);
    if (!PARTS.containsAll(parts)) {
      throw new IllegalArgumentException("the parts are " + PARTS + ", not " + parts);
    }
    Launcher current = new Launcher(Path.of("").toAbsolutePath());
    WholeRuns runs = new WholeRuns(new Launcher(Path.of(args[0])), current);
    BusyRounds rounds = new BusyRounds(current);
    for (String part : parts) {
      switch (part) {
        case "runs" -> runs.large();
        case "replay" -> rounds.replayed();
        case "small" -> runs.small();
        case "million" -> runs.million();
        case "sweeps" -> runs.sweeps();
        case "search" -> runs.searches();
        case "scripts" -> new ScriptRuns(current).all();
        case "links" -> new LinkRuns().all();
        case "extras" -> new ExtraCosts(current).all();
        case "rounds" -> rounds.alone();
        default -> {
          MarkdownTable.header("Reading", "1,000,000 rows", "250,000 rows", "Ratio");
          MarkdownTable.compare(
              "CSV, in 1 GB", Microbenchmarks.loading(1_000_000), Microbenchmarks.loading(250_000));
        }
      }
    }
  }
}
