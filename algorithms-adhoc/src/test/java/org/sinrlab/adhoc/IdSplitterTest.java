package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.testkit.AlgorithmContract;

class IdSplitterTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("id-splitter");
  }

  @ParameterizedTest
  @CsvSource({"1000,1001,0", "1000,1008,3", "1000,263144,18"})
  void twinsArePartedAtTheLowestBitInWhichTheirIdsDiffer(long first, long second, int bit) {
    Network network =
        Network.of(
            Deployment.of(
                List.of(
                    new Station(1, 0, 0),
                    new Station(first, 0.9, 0.001),
                    new Station(second, 0.9, -0.001),
                    new Station(2, 1.8, 0))),
            Physics.DEFAULT);
    // Both transmit in round 2, and spell a bit in every fourth round from then on.
    assertThat(Simulator.standard().run(Scenario.of(network, algorithm())).rounds())
        .isEqualTo(2 + 4 * (bit + 1));
  }
}
