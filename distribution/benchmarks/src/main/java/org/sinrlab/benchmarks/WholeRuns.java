package org.sinrlab.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.benchmarks.Launcher.Timed;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Station;

/** Whole processes of this checkout beside those of a baseline, whose fingerprints must agree. */
record WholeRuns(Launcher baseline, Launcher current) {
  private static final int BYTES_PER_RECEPTION = 2 * Long.BYTES;

  /** The long runs, three times each. */
  void large() throws IOException, InterruptedException, NoSuchAlgorithmException {
    header();
    generated("diam-ubr", "uniform:n=4000", "sinr", 3);
    generated("gran-ubr", "uniform:n=50000", "sinr", 3);
    generated("size-ubr", "uniform:n=1000", "sinr", 3);
    generated("gran-ubr-fast", "uniform:n=300000", "sinr", 3);
    generated("aloha", "uniform:n=20000", "sinr-opportunistic", 3);
    compare(
        "`aloha` on `uniform:n=20000`, powers from 0.5 to 2",
        "--algorithm aloha --range 1 --network " + withUnequalPowers("uniform:n=20000"),
        3);
    generated("aloha", "uniform:n=10000", "sinr-fading", 3);
    MarkdownTable.print(
        "\nThe floor: hashing a reception takes "
            + MarkdownTable.digits(hashingSeconds() * 1e9)
            + " ns.");
  }

  /** Start-up, and short runs of the other kinds. */
  void small() throws IOException, InterruptedException {
    header();
    generated("gran-ubr", "uniform:n=54,degree=5", "sinr", 7);
    generated("general-broadcast", "uniform:n=1000", "sinr", 3);
    generated("round-robin", "uniform:n=1000", "sinr", 3);
    generated("decay", "uniform:n=10000", "sinr", 1);
    generated("decay", "uniform:n=10000", "radio", 1);
    generated("gran-ubr", "clustered:n=2000", "sinr", 1);
  }

  /** The largest network that the documentation promises. */
  void million() throws IOException, InterruptedException {
    MarkdownTable.header("In a heap of 4 GB", "Time", "ns a reception");
    Timed run =
        current
            .with("-Xmx4g")
            .run("run --algorithm gran-ubr-fast --generate uniform:n=1e6 --metric receptions");
    MarkdownTable.row(
        List.of(
            "`gran-ubr-fast` on `uniform:n=1e6`",
            MarkdownTable.time(run.seconds()),
            perReception(run)));
  }

  void sweeps() throws IOException, InterruptedException {
    MarkdownTable.header("Sweep on two threads, in 512 MB", "Baseline", "Now", "Ratio");
    sweep("round-robin", "uniform:n=10", 30_000);
    sweep("gran-ubr", "uniform:n=1000", 60);
  }

  /** The default search, whose rate counts the start of the process too, and a default review. */
  void searches() throws IOException, InterruptedException {
    MarkdownTable.header("`box-tdma` on broadcast", "Baseline", "Now", "Ratio");
    String search = "falsify --algorithm box-tdma";
    List<Timed> before = new ArrayList<>();
    List<Timed> after = new ArrayList<>();
    for (int time = 0; time < 3; time++) {
      before.add(baseline.run(search));
      after.add(current.run(search));
    }
    MarkdownTable.compare(
        "1,000 networks of `falsify`",
        perThousand(Launcher.median(before)),
        perThousand(Launcher.median(after)));
    Timed review =
        current.run(
            "review --algorithm box-tdma --output " + BenchmarkMain.SCRATCH.resolve("review"));
    MarkdownTable.print("\nA default `review` takes " + MarkdownTable.time(review.seconds()) + ".");
  }

  private static double perThousand(Timed search) {
    return 1000 * search.seconds() / search.result().required("runs").asDouble();
  }

  private void sweep(String algorithm, String family, int runs)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(BenchmarkMain.SCRATCH, "sweep");
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "algorithm: " + algorithm + "\ngenerate: " + family + "\nseed: 1.." + runs + "\n");
    String command = "sweep " + plan + " --threads 2 --output ";
    MarkdownTable.compare(
        runs + " runs of `" + algorithm + "` on `" + family + "`",
        baseline.with("-Xmx512m").run(command + folder.resolve("baseline")).seconds(),
        current.with("-Xmx512m").run(command + folder.resolve("current")).seconds());
  }

  private static void header() {
    MarkdownTable.header("Run", "Baseline", "Now", "Ratio", "ns a reception");
  }

  private void generated(String algorithm, String family, String channel, int times)
      throws IOException, InterruptedException {
    compare(
        "`"
            + algorithm
            + "` on `"
            + family
            + "`"
            + (channel.equals("sinr") ? "" : ", `" + channel + "`"),
        "--algorithm " + algorithm + " --generate " + family + " --channel " + channel,
        times);
  }

  /** The two take turns, so that a change in the machine's speed touches both. */
  private void compare(String subject, String options, int times)
      throws IOException, InterruptedException {
    List<Timed> before = new ArrayList<>();
    List<Timed> after = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      before.add(baseline.run("run " + options));
      after.add(current.run("run " + options + " --metric receptions"));
    }
    Timed old = Launcher.median(before);
    Timed now = Launcher.median(after);
    if (!old.result().required("fingerprint").equals(now.result().required("fingerprint"))) {
      throw new IllegalStateException("the fingerprint has changed for " + options);
    }
    MarkdownTable.compare(subject, old.seconds(), now.seconds(), perReception(now));
  }

  private static String perReception(Timed run) {
    return MarkdownTable.digits(
        run.seconds() * 1e9 / run.result().requiredAt("/metrics/receptions").asDouble());
  }

  /** Writes a generated network with powers that are uniform in dB. */
  private static Path withUnequalPowers(String family) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder table = new StringBuilder("id,x,y,relative-power\n");
    for (Station station :
        new Networks().generate(family, NetworkOptions.NONE, 1).deployment().stations()) {
      double power = StrictMath.pow(2, random.nextDouble(-1, 1));
      table.append(
          station.id()
              + ","
              + station.position().x()
              + ","
              + station.position().y()
              + ","
              + power
              + "\n");
    }
    return Files.writeString(BenchmarkMain.SCRATCH.resolve("powers.csv"), table);
  }

  /** Every run hashes two IDs for each reception, so none can take less than this. */
  private static double hashingSeconds() throws NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    int receptions = 512;
    int blocks = 10_000;
    byte[] block = new byte[BYTES_PER_RECEPTION * receptions];
    long least = Long.MAX_VALUE;
    for (int pass = 0; pass < 15; pass++) {
      long start = System.nanoTime();
      for (int k = 0; k < blocks; k++) {
        digest.update(block);
      }
      least = Math.min(least, System.nanoTime() - start);
    }
    return (double) least / 1e9 / blocks / receptions;
  }
}
