package org.sinrlab.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Times whole processes of one checkout, as a user starts them.
 *
 * @param checkout the folder that holds the launcher {@code sinr}
 * @param javaOptions for {@code SINR_JAVA_OPTS}
 * @param javaHome the JDK to run it on
 */
record Launcher(Path checkout, String javaOptions, Path javaHome) {
  /** A finished process: its wall time, and the JSON that it printed. */
  record Timed(double seconds, JsonNode result) {}

  Launcher(Path checkout) {
    this(checkout, "", Path.of(System.getProperty("java.home")));
  }

  Launcher with(String options) {
    return new Launcher(checkout, options, javaHome);
  }

  Launcher on(Path jdk) {
    return new Launcher(checkout, javaOptions, jdk);
  }

  /** Runs a command, whose words are separated by spaces, to its successful end. */
  Timed run(String command) throws IOException, InterruptedException {
    return run(command, 0);
  }

  /** The same, for an algorithm that may miss its goal. */
  Timed runToAnyVerdict(String command) throws IOException, InterruptedException {
    return run(command, 1);
  }

  private Timed run(String command, int worstExit) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(checkout.resolve("sinr").toString()));
    words.addAll(List.of((command + " --format json").split(" ", -1)));
    Path errors = BenchmarkMain.SCRATCH.resolve("stderr.txt");
    ProcessBuilder builder = new ProcessBuilder(words).redirectError(errors.toFile());
    builder.environment().put("SINR_JAVA_OPTS", javaOptions);
    builder.environment().put("JAVA_HOME", javaHome.toString());
    long start = System.nanoTime();
    Process process = builder.start();
    byte[] output = process.getInputStream().readAllBytes();
    if (process.waitFor() > worstExit || (process.exitValue() != 0 && output.length == 0)) {
      throw new IllegalStateException("failed: " + words + "\n" + Files.readString(errors));
    }
    return new Timed(
        (double) (System.nanoTime() - start) / 1e9, new ObjectMapper().readTree(output));
  }

  /** Returns the process of median time. */
  static Timed median(List<Timed> runs) {
    return runs.stream()
        .sorted(Comparator.comparingDouble(Timed::seconds))
        .toList()
        .get(runs.size() / 2);
  }
}
