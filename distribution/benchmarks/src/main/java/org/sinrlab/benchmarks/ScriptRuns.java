package org.sinrlab.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinrlab.benchmarks.Launcher.Timed;

/** Scripts beside the same algorithms as protocols, on each installed JDK, and beside SimPy. */
record ScriptRuns(Launcher current) {
  private static final String FOLDER = "distribution/benchmarks/scripts/";
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");
  private static final int STATIONS = 20_000;

  /** One algorithm in both styles, as the options that run it. */
  private record Pair(String name, String script, String protocol) {}

  private static final Pair COINS =
      new Pair(
          "coins",
          "--until quiet --plugins " + FOLDER + "Coins.java --algorithm as-script",
          "--until quiet --plugins " + FOLDER + "Coins.java --algorithm as-protocol");

  private static final Pair SLOTS =
      new Pair(
          "slots",
          "--plugins examples/scripts/Slots.java --algorithm slots",
          "--plugins " + FOLDER + "SlotsAsProtocol.java --algorithm slots-as-protocol");

  void all() throws IOException, InterruptedException {
    MarkdownTable.header("In a heap of 4 GB", "Script", "Protocol", "Ratio");
    double coins = Double.NaN;
    for (Map.Entry<Integer, Path> jdk : installedJdks().entrySet()) {
      if (jdk.getKey() < 21) {
        compare(jdk, SLOTS, 100_000, 3);
        compare(jdk, COINS, 500, 1);
      } else {
        coins = compare(jdk, COINS, STATIONS, 3);
        compare(jdk, COINS, 100_000, 1);
      }
    }
    Optional<String> python = pythonWithSimPy();
    if (python.isEmpty() || Double.isNaN(coins)) {
      MarkdownTable.print("\nThe comparison with SimPy needs that, and Java 21 or later.");
      return;
    }
    long start = System.nanoTime();
    if (!succeeds(python.get(), FOLDER + "coins.py", String.valueOf(STATIONS))) {
      throw new IllegalStateException("coins.py failed");
    }
    MarkdownTable.header("Stations", "SimPy, no physics", "Script, whole run", "Ratio");
    MarkdownTable.compare(
        "coins, n=" + STATIONS, (double) (System.nanoTime() - start) / 1e9, coins);
  }

  /** Prints a row, and returns the script's time. The two take turns. */
  private double compare(Map.Entry<Integer, Path> jdk, Pair pair, int stations, int times)
      throws IOException, InterruptedException {
    Launcher launcher = current.with("-Xmx4g").on(jdk.getValue());
    String run = "run --generate uniform:n=" + stations + " ";
    List<Timed> scripts = new ArrayList<>();
    List<Timed> protocols = new ArrayList<>();
    for (int time = 0; time < times; time++) {
      scripts.add(launcher.runToAnyVerdict(run + pair.script));
      protocols.add(launcher.runToAnyVerdict(run + pair.protocol));
    }
    Timed script = Launcher.median(scripts);
    Timed protocol = Launcher.median(protocols);
    if (!script
        .result()
        .required("fingerprint")
        .equals(protocol.result().required("fingerprint"))) {
      throw new IllegalStateException("the two styles of " + pair.name + " differ");
    }
    MarkdownTable.compare(
        pair.name + ", n=" + stations + ", Java " + jdk.getKey(),
        script.seconds(),
        protocol.seconds());
    return script.seconds();
  }

  /** Returns, by version, the JDKs from 17 on in the folder that holds the running one. */
  private static SortedMap<Integer, Path> installedJdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    SortedMap<Integer, Path> jdks = new TreeMap<>(Map.of(Runtime.version().feature(), own));
    try (Stream<Path> homes = Files.list(Objects.requireNonNull(own.getParent()))) {
      for (Path home : homes.sorted().toList()) {
        if (Files.exists(home.resolve("bin/javac")) && Files.exists(home.resolve("release"))) {
          Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
          if (version.find()) {
            jdks.putIfAbsent(Integer.valueOf(version.group(1)), home);
          }
        }
      }
    }
    return jdks.tailMap(17);
  }

  /** Debian's package serves only the system's Python, which need not be the first on the PATH. */
  private static Optional<String> pythonWithSimPy() throws InterruptedException {
    for (String python : List.of("python3", "/usr/bin/python3")) {
      if (succeeds(python, FOLDER + "coins.py", "1")) {
        return Optional.of(python);
      }
    }
    return Optional.empty();
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
    try {
      return builder.start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
