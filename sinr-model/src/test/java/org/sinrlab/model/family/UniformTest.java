package org.sinrlab.model.family;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

class UniformTest {
  @ParameterizedTest
  @CsvSource({"1,20", "2,5", "7,5", "30,20", "500,5", "5000,5", "2000,20"})
  void hasExactlyNStationsAndIsConnected(int n, double degree) {
    Network network = Network.of(Uniform.generate(n, degree, 3), Physics.DEFAULT);
    assertThat(network.size()).isEqualTo(n);
    assertThat(network.reachable()).isEqualTo(n);
  }

  @Test
  void meanDegreeIsTheOneAskedFor() {
    Network network = Network.of(Uniform.generate(4000, 20, 1), Physics.DEFAULT);
    double mean =
        IntStream.range(0, 4000).map(k -> network.neighbors(k).length).average().orElseThrow();
    assertThat(mean).isBetween(19.6, 20.4);
  }

  @Test
  void theSeedDecidesThePlacement() {
    assertThat(Uniform.generate(50, 10, 1).stations())
        .isEqualTo(Uniform.generate(50, 10, 1).stations())
        .isNotEqualTo(Uniform.generate(50, 10, 2).stations());
  }
}
