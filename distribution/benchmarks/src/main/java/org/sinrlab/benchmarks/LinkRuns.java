package org.sinrlab.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;
import org.sinrlab.model.links.Capacity;
import org.sinrlab.model.links.Links;
import org.sinrlab.model.links.Power;

/**
 * The optimum of links beside {@link PlainDolls}, and how the greedy rules grow. All run on one
 * thread, and times are its processor time.
 */
final class LinkRuns {
  private static final int SEEDS = 5;
  private static final Duration LIMIT = Duration.ofMinutes(5);

  private final ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final Networks networks = new Networks();

  void all() {
    // Both searches are compiled before either is timed.
    for (int seed = 1; seed <= 2 * SEEDS; seed++) {
      both(60, SEEDS + seed);
    }
    MarkdownTable.header("Optimum in 6 × 6, mean of " + SEEDS, "Plain dolls", "`links`", "Ratio");
    for (int n : List.of(80, 120)) {
      List<double[]> times =
          IntStream.rangeClosed(1, SEEDS).mapToObj(seed -> both(n, seed)).toList();
      MarkdownTable.compare(
          n + " links",
          times.stream().mapToDouble(pair -> pair[0]).sum() / SEEDS,
          times.stream().mapToDouble(pair -> pair[1]).sum() / SEEDS);
    }
    MarkdownTable.header("200 links in 6 × 6", "Greedy", "Found", "Bound", "Time");
    for (int seed = 1; seed <= SEEDS; seed++) {
      Links links = Links.paired(pairs("n=400,side=6", seed), Power.UNIFORM);
      long start = thread.getCurrentThreadCpuTime();
      Capacity found = links.optimum(LIMIT);
      String time = MarkdownTable.time(since(start));
      MarkdownTable.row(
          List.of(
              "seed " + seed,
              "" + links.greedy().size(),
              "" + found.size(),
              "" + found.upperBound(),
              time));
    }
    MarkdownTable.header(
        "Greedy set and schedule",
        "100,000 links",
        "25,000 links",
        "Ratio",
        "Ratio of bytes allocated");
    greedy(10_000);
    double[] small = greedy(25_000);
    double[] large = greedy(100_000);
    MarkdownTable.compare(
        "2 links a square unit", large[0], small[0], MarkdownTable.digits(large[1] / small[1]));
  }

  /** Returns the seconds of the plain search and of ours. */
  private double[] both(int n, int seed) {
    Network network = pairs("side=6,n=" + 2 * n, seed);
    Links links = Links.paired(network, Power.UNIFORM);
    long start = thread.getCurrentThreadCpuTime();
    int plain = new PlainDolls(network, links).optimum();
    double plainSeconds = since(start);
    start = thread.getCurrentThreadCpuTime();
    Capacity found = links.optimum(LIMIT);
    double seconds = since(start);
    if (!found.isOptimal() || found.size() != plain) {
      throw new IllegalStateException(
          "the plain search finds " + plain + " links, and ours " + found);
    }
    return new double[] {plainSeconds, seconds};
  }

  /** Returns the seconds, and the bytes allocated. */
  private double[] greedy(int n) {
    Network network = pairs("n=" + 2 * n, 1);
    long bytes = thread.getCurrentThreadAllocatedBytes();
    long start = thread.getCurrentThreadCpuTime();
    Links links = Links.paired(network, Power.UNIFORM);
    if ((long) links.greedy().upperBound() * links.schedule().slots().size() < n) {
      throw new IllegalStateException("a slot holds more links than the upper bound allows");
    }
    return new double[] {since(start), (double) (thread.getCurrentThreadAllocatedBytes() - bytes)};
  }

  private Network pairs(String values, int seed) {
    return networks.generate("pairs:" + values, NetworkOptions.NONE, seed);
  }

  private double since(long start) {
    return (thread.getCurrentThreadCpuTime() - start) / 1e9;
  }
}
