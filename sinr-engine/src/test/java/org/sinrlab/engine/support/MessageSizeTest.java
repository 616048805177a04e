package org.sinrlab.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Station;

class MessageSizeTest {
  private record Holding(Object value) implements Message {}

  private static double bits(Object value) {
    return MessageSize.bits(new Holding(value));
  }

  @Test
  void addsUpWhatAMessageHolds() {
    assertThat(MessageSize.bits(Message.PLAIN)).isZero();
    assertThat(bits(null)).isZero();
    assertThat(bits(List.of(0, 255, 256L, -3, true))).isEqualTo(1 + 8 + 9 + 3 + 1);
    assertThat(bits(Map.of("ab", Optional.of(0.5)))).isEqualTo(16 + 64);
    assertThat(bits(new Station(5, 0, 0))).isEqualTo(3 + 128);
    assertThat(bits(new long[] {7, 7})).isEqualTo(6);
    assertThat(bits(BigInteger.ONE.shiftLeft(999))).isEqualTo(1000);
    assertThat(bits(java.time.DayOfWeek.MONDAY)).isEqualTo(3);
  }

  @Test
  void followsLongChainsAndCycles() {
    Object chain = 1;
    for (int k = 0; k < 100_000; k++) {
      chain = List.of(1, chain);
    }
    List<Object> cycle = new ArrayList<>(List.of(3));
    cycle.add(cycle);

    assertThat(bits(chain)).isEqualTo(100_001);
    assertThat(bits(cycle)).isEqualTo(2);
  }

  @Test
  void givesNoSizeForWhatItCannotRead() {
    assertThat(bits(new SplittableRandom(1))).isNaN();
  }
}
