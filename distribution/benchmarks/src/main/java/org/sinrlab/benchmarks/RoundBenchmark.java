package org.sinrlab.benchmarks;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;

/**
 * One round of the physics. Successive calls cycle through random sets of transmitters, and small
 * sets, which a channel may remember, are too many for that.
 */
@State(Scope.Thread)
public class RoundBenchmark {
  /** The network, the number of transmitters and α, separated by spaces. */
  @Param("uniform:n=10000 500 3")
  public String workload = "";

  /** A channel's name, or "plain". */
  @Param("sinr")
  public String variant = "";

  private Channel channel = (round, transmitters) -> Receptions.NONE;
  private int[][] rounds = new int[0][];
  private int round;

  /** Builds the network, the channel and the rounds. */
  @Setup
  public void prepare() {
    String[] words = workload.split(" ", -1);
    Network network =
        new Networks().generate(words[0], NetworkOptions.NONE.with("alpha", words[2]), 1);
    channel =
        variant.equals("plain")
            ? new PlainLoop(network)
            : Plugins.discover()
                .channels()
                .get(variant)
                .open(network, Arguments.parse(Map.of()), 1);
    SplittableRandom random = new SplittableRandom(2);
    int count = Integer.parseInt(words[1]);
    rounds = new int[count > 300 ? 16 : 1 << 19][];
    Arrays.setAll(
        rounds, k -> random.ints(0, network.size()).distinct().limit(count).sorted().toArray());
  }

  /** Decides one round, and asks for a reception, so that they are put in order too. */
  @Benchmark
  public int measure() {
    round = (round + 1) % rounds.length;
    Receptions heard = channel.deliver(1, rounds[round]);
    return heard.size() == 0 ? -1 : heard.receiver(0);
  }
}
