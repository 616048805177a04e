package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

class AlohaTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("aloha");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1e-9})
  void transmitsAtItsRateHoweverLongTheSilence(double probability) {
    Scenario scenario =
        Scenario.of(Zoo.of(0, 0), algorithm())
            .withSetting("probability", probability)
            .withUntil(Until.QUIET);
    assertThat(
            Simulator.standard()
                .run(scenario.withMaxRounds((long) (10_000 / probability)))
                .transmissions())
        .isBetween(9600L, 10_400L);
  }
}
