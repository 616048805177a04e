package org.sinrlab.local;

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
    "gran-ubr, uniform, 3c88ee616b8c3ff3",
    "gran-ubr, needle, 0bd34b33fb0a01ce",
    "gran-ubr-fast, uniform, c5fae11e3e5675df",
    "gran-ubr-fast, needle, bd9bdedcbe28781a",
    "diam-ubr, uniform, 002a17cc5bdd89f7",
    "diam-ubr, needle, af106ab5108e7ce1"
  })
  void theRunIsThatOfTheFirstRelease(String algorithm, String network, String fingerprint) {
    Scenario scenario =
        Scenario.of(Zoo.networks().get(network), Plugins.discover().algorithms().get(algorithm));
    assertThat(Simulator.standard().run(scenario).fingerprint()).isEqualTo(fingerprint);
  }
}
