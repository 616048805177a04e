package org.sinrlab.benchmarks;

import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.model.Network;

/** A whole broadcast, the planning and the opening of the channel included. */
@State(Scope.Thread)
public class RunBenchmark {
  /** The algorithm and the network, separated by a space. */
  @Param("gran-ubr uniform:n=1000")
  public String workload = "";

  /** A channel's name, or "plain". */
  @Param("sinr")
  public String variant = "";

  private Supplier<Boolean> run = () -> false;

  /** Builds the network and the simulator. */
  @Setup
  public void prepare() {
    String[] words = workload.split(" ", -1);
    Plugins plugins = Plugins.discover();
    Network network = new Networks().generate(words[1], NetworkOptions.NONE, 1);
    Simulator simulator =
        new Simulator(RoundBenchmark.provider(variant), plugins.selectors().get("shortest"));
    run =
        () -> simulator.run(Scenario.of(network, plugins.algorithms().get(words[0]))).isComplete();
  }

  /** Runs until all are informed. */
  @Benchmark
  public void measure() {
    if (!run.get()) {
      throw new IllegalStateException(workload + " is incomplete");
    }
  }
}
