package org.sinrlab.lowerbounds.falsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthTest {
  @ParameterizedTest
  @CsvSource({
    "10 20 40 80 160, 1",
    "10 40 160 640, 2",
    "10 20 40 80 160 30 5, 1",
    "10 400 1600 1500 1400 1500, 0",
    "0 0 0 0, 0",
    "10 90, 0"
  })
  void messagesGrowAsTheLargestOfEachSizeDo(String sizes, double exponent) {
    String[] bits = sizes.split(" ");
    List<Growth.Rung> rungs =
        IntStream.range(0, bits.length)
            .mapToObj(k -> new Growth.Rung(8 << k, 1, 1, 1, 1, Double.parseDouble(bits[k])))
            .toList();

    assertThat(new Growth(rungs, true).messageExponent()).isCloseTo(exponent, within(1e-9));
  }
}
