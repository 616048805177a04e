package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.AlgorithmContract;

class AdaptiveAlohaTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new AdaptiveAloha();
  }

  private Result run(double degree) {
    Network network = Network.of(Uniform.generate(300, degree, 1), Physics.DEFAULT);
    return Simulator.standard().run(Scenario.of(network, algorithm()).withUntil(Until.QUIET));
  }

  @Test
  void adaptsToADegreeThatItIsNotToldAndStopsAfterItsBudget() {
    Result sparse = run(10);
    Result dense = run(100);
    assertThat(List.of(sparse, dense))
        .allMatch(Result::isComplete)
        .allMatch(result -> result.transmissions() == 300 * 8 * 9);
    assertThat(dense.rounds()).isGreaterThan(3 * sparse.rounds());
  }
}
