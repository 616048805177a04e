package org.sinrlab.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, each in a JVM of its own, and returns median times in seconds. */
final class Microbenchmarks {
  private Microbenchmarks() {}

  static double round(String workload, String variant) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.AverageTime)
        .warmupIterations(variant.equals("plain") ? 2 : 7)
        .measurementIterations(variant.equals("plain") ? 3 : 5)
        .warmupTime(TimeValue.milliseconds(400))
        .measurementTime(TimeValue.milliseconds(200))
        .param("workload", workload)
        .param("variant", variant);
    return measure(options, RoundBenchmark.class, "-Xmx2g");
  }

  static double loading(int rows) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .mode(Mode.SingleShotTime)
        .warmupIterations(1)
        .measurementIterations(3)
        .param("rows", Integer.toString(rows));
    return measure(options, LoadBenchmark.class, "-Xmx1g");
  }

  private static double measure(OptionsBuilder options, Class<?> benchmark, String heap)
      throws RunnerException {
    options
        .include(benchmark.getName())
        .forks(1)
        .timeUnit(TimeUnit.SECONDS)
        .jvmArgs("-XX:+UseParallelGC", heap)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    return new Runner(options.build())
        .runSingle()
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }
}
