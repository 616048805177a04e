package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.algorithm.Protocol;

class AgendaTest {
  @Test
  void alwaysOffersTheEarliestRoundAndLeastStation() {
    SplittableRandom random = new SplittableRandom(1);
    long[] rounds = new long[40];
    Arrays.fill(rounds, Protocol.NEVER);
    Agenda agenda = new Agenda(rounds.length);
    for (int step = 0; step < 20_000; step++) {
      int station = step % 3 == 0 ? agenda.firstStation() : random.nextInt(rounds.length);
      rounds[station] = random.nextInt(3) == 0 ? Protocol.NEVER : random.nextLong(30);
      agenda.set(station, rounds[station]);
      int first =
          IntStream.range(0, rounds.length)
              .reduce((a, b) -> rounds[b] < rounds[a] ? b : a)
              .orElseThrow();
      assertThat(agenda.firstRound()).isEqualTo(rounds[first]);
      if (rounds[first] != Protocol.NEVER) {
        assertThat(agenda.firstStation()).isEqualTo(first);
      }
    }
  }
}
