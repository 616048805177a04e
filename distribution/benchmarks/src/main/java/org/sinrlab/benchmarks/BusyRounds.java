package org.sinrlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.runner.RunnerException;
import org.sinrlab.benchmarks.Launcher.Timed;

/** The physics of single rounds beside the {@link PlainLoop}. */
final class BusyRounds {
  /** A replayed schedule has so many transmissions in all. */
  private static final int TRANSMISSIONS = 1_000_000;

  private static final int ONE_IN = 20;

  private final Launcher launcher;
  private final Map<String, Double> plainSeconds = new HashMap<>();

  BusyRounds(Launcher launcher) {
    this.launcher = launcher;
  }

  /**
   * Through the command {@code replay}. The time for an empty schedule is taken off, so reading the
   * schedule and warming up count, and starting and generating the network do not.
   */
  void replayed() throws IOException, InterruptedException, RunnerException {
    MarkdownTable.header("A round of `replay`, 5% transmitting", "Plain loop", "`sinr`", "Ratio");
    for (int n : List.of(10_000, 100_000)) {
      int rounds = TRANSMISSIONS / (n / ONE_IN);
      String command = "replay --generate uniform:n=" + n + " --schedule ";
      Path empty = schedule(n, 0);
      Path full = schedule(n, rounds);
      List<Timed> without = new ArrayList<>();
      List<Timed> with = new ArrayList<>();
      for (int time = 0; time < 5; time++) {
        without.add(launcher.run(command + empty));
        with.add(launcher.run(command + full));
      }
      MarkdownTable.compare(
          rounds + " rounds on `uniform:n=" + n + "`",
          plain("uniform:n=" + n + " " + n / ONE_IN + " 3"),
          (Launcher.median(with).seconds() - Launcher.median(without).seconds()) / rounds);
    }
  }

  /** The channel alone, once it is compiled. */
  void alone() throws RunnerException {
    MarkdownTable.header("Network, transmitters, α", "Plain loop", "`sinr`", "Ratio");
    for (String workload :
        List.of(
            "uniform:n=100000 5000 3",
            "uniform:n=10000 500 3",
            "uniform:n=10000 500 2",
            "uniform:n=10000 5000 3",
            "uniform:n=10000 10 3",
            "clustered:n=10000 500 3",
            "uniform:n=10000,degree=1e9 5 3")) {
      MarkdownTable.compare(
          "`" + workload.replace(" ", ", ").replaceFirst(", ", "`, "),
          plain(workload),
          Microbenchmarks.round(workload, "sinr"));
    }
  }

  private double plain(String workload) throws RunnerException {
    Double seconds = plainSeconds.get(workload);
    if (seconds == null) {
      seconds = Microbenchmarks.round(workload, "plain");
      plainSeconds.put(workload, seconds);
    }
    return seconds;
  }

  private static Path schedule(int n, int rounds) throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    StringBuilder text = new StringBuilder("\n");
    for (int round = 0; round < rounds; round++) {
      random.ints(1, n + 1).distinct().limit(n / ONE_IN).forEach(id -> text.append(id).append(' '));
      text.append('\n');
    }
    return Files.writeString(BenchmarkMain.SCRATCH.resolve("schedule-" + rounds + ".txt"), text);
  }
}
