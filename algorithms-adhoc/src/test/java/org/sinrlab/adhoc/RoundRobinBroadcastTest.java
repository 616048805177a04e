package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

class RoundRobinBroadcastTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("round-robin");
  }

  @Test
  void fallingIdsCostAlmostACycleAHopAndOneTransmissionEach() {
    Network line = Zoo.of(0, 0, 1, 0, 2, 0, 3, 0, 4, 0).withSource(5).withIdSpace(1L << 40);
    Result result = Simulator.standard().run(Scenario.of(line, algorithm()).withUntil(Until.QUIET));
    assertThat(result.rounds()).isEqualTo(1 + 2 * (1L << 40) + 2);
    assertThat(result.transmissions()).isEqualTo(5);
  }
}
