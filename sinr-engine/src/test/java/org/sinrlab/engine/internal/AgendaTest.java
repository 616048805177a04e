package org.sinrlab.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.algorithm.Protocol;

class AgendaTest {
  @Test
  void alwaysOffersTheStationsOfTheEarliestRoundInOrder() {
    SplittableRandom random = new SplittableRandom(1);
    long[] rounds = new long[300];
    Arrays.fill(rounds, Protocol.NEVER);
    Agenda agenda = new Agenda(new Seating(rounds.length));
    long now = 0;
    for (int step = 0; step < 3000; step++) {
      long spread = random.nextLong(1, 1L << random.nextInt(1, 16));
      for (int station :
          random.ints(random.nextInt(1 << random.nextInt(10)), 0, rounds.length).toArray()) {
        rounds[station] = random.nextInt(4) == 0 ? Protocol.NEVER : now + random.nextLong(spread);
        agenda.set(station, rounds[station]);
      }
      long first = Arrays.stream(rounds).min().orElseThrow();
      assertThat(agenda.firstRound()).isEqualTo(first);
      if (first != Protocol.NEVER) {
        int[] due = IntStream.range(0, rounds.length).filter(k -> rounds[k] == first).toArray();
        assertThat(agenda.takeFirst()).isEqualTo(due);
        now = step % 50 == 0 ? first / 2 : first;
        Arrays.stream(due).forEach(station -> rounds[station] = Protocol.NEVER);
      }
    }
  }
}
