package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Lattice;

class FamiliesTest {
  private static Network generate(String name, Map<String, String> values) {
    NetworkFamily family = Plugins.discover().families().get(name);
    return family.generate(Arguments.parse(values, family), Physics.DEFAULT, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "grid", "line", "clustered", "exponential"})
  void everyFamilyGivesExactlyNConnectedStations(String name) {
    for (int n : new int[] {2, 3, 17, 1000}) {
      Network network = generate(name, Map.of("n", "" + n));
      assertThat(network.size()).isEqualTo(n);
      assertThat(network.reachable()).isEqualTo(n);
    }
  }

  @Test
  void latticesHaveTheirKnownMeasures() {
    Network grid = generate("grid", Map.of("n", "100", "spacing", "1"));
    assertThat(grid.eccentricity()).isEqualTo(18);
    assertThat(grid.maxDegree()).isEqualTo(4);
    assertThat(generate("line", Map.of("n", "101", "spacing", "0.25")).eccentricity())
        .isEqualTo(25);
    assertThatThrownBy(() -> Lattice.generate(3, 3, 1.5)).hasMessageContaining("out of range");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 60, 900})
  void exponentialHasTheGranularityAskedFor(int exponent) {
    assertThat(
            generate("exponential", Map.of("n", "40", "granularity", "2^" + exponent))
                .log2Granularity())
        .isEqualTo(exponent);
  }

  @Test
  void clustersStayWithinTheirRadius() {
    Network network = generate("clustered", Map.of("n", "200", "clusters", "8", "radius", "0.01"));
    assertThat(IntStream.range(0, 200))
        .allMatch(
            k -> network.station(k).position().isWithin(0.01, network.station(k % 8).position()));
  }
}
