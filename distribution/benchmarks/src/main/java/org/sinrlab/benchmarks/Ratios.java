package org.sinrlab.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;

/**
 * Prints Markdown tables of ratios. Each time is the median of JMH's iterations, in a JVM of its
 * own.
 */
public final class Ratios {
  private static final List<String> PARTS =
      List.of("rounds", "scaling", "runs", "sweeps", "loading", "start");
  private static final Path SCRATCH = Path.of("distribution/benchmarks/target");

  private Ratios() {}

  /** Prints the named parts, or all. */
  public static void main(String[] args) throws RunnerException, IOException {
    for (String part : args.length == 0 ? PARTS : List.of(args)) {
      switch (part) {
        case "rounds" -> rounds();
        case "scaling" -> scaling();
        case "runs" -> runs();
        case "sweeps" -> sweeps();
        case "loading" -> loading();
        case "start" -> start();
        default -> throw new IllegalArgumentException("the parts are " + PARTS + ", not " + part);
      }
    }
  }

  private static void rounds() throws RunnerException {
    header("Network", "Transmitters", "α", "Plain loop", "`sinr`", "Ratio");
    Map<String, List<String>> workloads = new LinkedHashMap<>();
    workloads.put("uniform:n=100000 5000", List.of("3"));
    List<String> all = List.of("2", "2.5", "3", "4");
    Stream.of(
            "uniform:n=10000 500",
            "uniform:n=10000 10",
            "uniform:n=10000 5000",
            "clustered:n=10000 500",
            "uniform:n=10000,degree=1e9 500")
        .forEach(workload -> workloads.put(workload, all));
    Stream.of("uniform:n=10000 1", "uniform:n=10000,degree=1e9 5")
        .forEach(workload -> workloads.put(workload, List.of("2", "3")));
    for (Map.Entry<String, List<String>> workload : workloads.entrySet()) {
      for (String alpha : workload.getValue()) {
        String name = workload.getKey() + " " + alpha;
        compare(
            "`" + name.replaceFirst(" ", "` | ").replaceFirst(" (\\S+)$", " | $1"),
            round(name, "plain"),
            round(name, "sinr"));
      }
    }
  }

  private static void scaling() throws RunnerException {
    header("Round", "1,000,000 stations", "100,000 stations", "Ratio");
    compare(
        "5% transmit",
        round("uniform:n=1000000 50000 3", "sinr"), round("uniform:n=100000 5000 3", "sinr"));
    compare(
        "one transmits",
        round("uniform:n=1000000 1 3", "sinr"),
        round("uniform:n=100000 1 3", "sinr"));
  }

  private static void runs() throws RunnerException {
    header("On `uniform:n=1000`", "Plain loop", "`sinr`", "Ratio");
    for (Algorithm algorithm : Plugins.discover().algorithms().all()) {
      String workload = algorithm.name() + " uniform:n=1000";
      int times =
          algorithm.name().matches("size-ubr|diam-ubr")
              ? 1
              : algorithm.name().equals("gran-ubr") ? 12 : 80;
      compare(
          "`" + algorithm.name() + "`",
          shots(RunBenchmark.class, workload, "plain", times, times),
          shots(RunBenchmark.class, workload, "sinr", times, times));
    }
  }

  private static void sweeps() throws RunnerException, IOException {
    header("Sweep", "One thread", "Two threads", "Ratio");
    Path plan = SCRATCH.resolve("threads.yaml");
    String sweep = "sweep " + plan + " --output OUT --threads ";
    for (int runs : List.of(1000, 300)) {
      Files.writeString(plan, "algorithm: gran-ubr\ngenerate: uniform:n=1000\nseed: 1.." + runs);
      compare(
          runs + " runs of `gran-ubr`",
          shots(ProcessBenchmark.class, "-", sweep + 1, 0, 1),
          shots(ProcessBenchmark.class, "-", sweep + 2, 0, 1));
    }
    Files.writeString(plan, "algorithm: round-robin\ngenerate: uniform:n=10\nseed: 1..100000\n");
    compare(
        "100,000 tiny runs in 512 MB",
        shots(ProcessBenchmark.class, "-Xmx512m", sweep + 1, 0, 1),
        shots(ProcessBenchmark.class, "-Xmx512m", sweep + 2, 0, 1));
  }

  private static void loading() throws RunnerException {
    header("Reading", "1,000,000 rows", "250,000 rows", "Ratio");
    compare(
        "CSV, in 1 GB",
        shots(LoadBenchmark.class, "-", "1000000", 1, 3),
        shots(LoadBenchmark.class, "-", "250000", 1, 3));
  }

  private static void start() throws RunnerException, IOException {
    header("Whole process", "`./sinr run`", "Empty Java program", "Ratio");
    Path table = SCRATCH.resolve("small.csv");
    new Networks()
        .write(new Networks().generate("uniform:n=54,degree=5", NetworkOptions.NONE, 1), table);
    compare(
        "`gran-ubr` on a table of 54 stations",
        shots(ProcessBenchmark.class, "-", "run --algorithm gran-ubr --network " + table, 2, 15),
        shots(ProcessBenchmark.class, "-", "empty", 2, 15));
  }

  private static double round(String workload, String variant) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.AverageTime)
        .warmupIterations(variant.equals("plain") ? 3 : 9)
        .measurementIterations(variant.equals("plain") ? 5 : 9)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementTime(TimeValue.milliseconds(200));
    return measure(options, RoundBenchmark.class, workload, variant);
  }

  private static double shots(
      Class<?> benchmark, String workload, String variant, int warmups, int times)
      throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options.mode(Mode.SingleShotTime).warmupIterations(warmups).measurementIterations(times);
    return measure(options, benchmark, workload, variant);
  }

  /** Returns seconds. */
  private static double measure(
      OptionsBuilder options, Class<?> benchmark, String workload, String variant)
      throws RunnerException {
    options
        .include(benchmark.getName())
        .param("workload", workload)
        .param("variant", variant)
        .forks(1)
        .timeUnit(TimeUnit.SECONDS)
        .jvmArgs("-XX:+UseParallelGC", benchmark == LoadBenchmark.class ? "-Xmx1g" : "-Xmx2g")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  private static void header(String... names) {
    print("\n| " + String.join(" | ", names) + " |\n|---|" + "--:|".repeat(names.length - 1));
  }

  private static void compare(String subject, double first, double second) {
    print(
        String.format(
            Locale.ROOT,
            "| %s | %s | %s | %s |",
            subject,
            time(first),
            time(second),
            digits(first / second)));
  }

  private static String time(double seconds) {
    int unit = seconds >= 1 ? 0 : seconds >= 1e-3 ? 1 : 2;
    return digits(seconds * Math.pow(1000, unit)) + List.of(" s", " ms", " µs").get(unit);
  }

  private static String digits(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  private static void print(String line) {
    new PrintStream(System.out, true, StandardCharsets.UTF_8).println(line);
  }
}
