package org.sinrlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A whole process, started in the checkout. */
@State(Scope.Thread)
public class ProcessBenchmark {
  /** The JVM's options, or "-". */
  @Param("-")
  public String workload = "";

  /**
   * The arguments of the launcher, where OUT is a new folder; or "empty" for an empty Java program.
   */
  @Param("empty")
  public String variant = "";

  private Path scratch = Path.of("");

  /** Makes the scratch folder. */
  @Setup(Level.Iteration)
  public void prepare() throws IOException {
    scratch = Files.createTempDirectory("sinr-benchmark");
  }

  /** Removes it. */
  @TearDown(Level.Iteration)
  public void clean() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  /** Runs the process to its end. */
  @Benchmark
  public void measure() throws IOException, InterruptedException {
    List<String> command =
        variant.equals("empty")
            ? List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                "distribution/benchmarks/target/classes",
                Empty.class.getName())
            : Stream.of(("./sinr " + variant).split(" ", -1))
                .map(word -> word.equals("OUT") ? scratch.toString() : word)
                .toList();
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("SINR_JAVA_OPTS", workload.equals("-") ? "" : workload);
    if (builder.start().waitFor() != 0) {
      throw new IllegalStateException("failed: " + command);
    }
  }

  /** The empty program. */
  public static final class Empty {
    private Empty() {}

    /** Does nothing. */
    public static void main(String[] args) {}
  }
}
