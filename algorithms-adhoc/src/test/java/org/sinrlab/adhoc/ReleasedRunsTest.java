package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.testkit.Zoo;

/** The released algorithms' runs can be quoted, so every transmission must stay as it is. */
class ReleasedRunsTest {
  @ParameterizedTest
  @CsvSource({
    "size-ubr, uniform, 9982275691a4991a",
    "size-ubr, needle, e432132b4dcd1c6d",
    "general-broadcast, uniform, 874528e9d6cabbdf",
    "general-broadcast, needle, 7a65da08d85a55a1"
  })
  void theRunIsThatOfTheFirstRelease(String algorithm, String network, String fingerprint) {
    Scenario scenario =
        Scenario.of(Zoo.networks().get(network), Plugins.discover().algorithms().get(algorithm));
    assertThat(Simulator.standard().run(scenario).fingerprint()).isEqualTo(fingerprint);
  }
}
