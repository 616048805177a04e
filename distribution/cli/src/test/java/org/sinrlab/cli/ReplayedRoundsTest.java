package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

class ReplayedRoundsTest {
  private static final List<Transmitters> ROUNDS =
      IntStream.range(0, 101)
          .mapToObj(k -> Transmitters.of(IntStream.range(0, 1000 + k).toArray()))
          .toList();

  @Test
  void eachRoundComesWithItsOwnNumberAndTransmittersAcrossBlocks() {
    Channel echo =
        (round, onAir) -> new Receptions.Builder().add((int) round, onAir.length).build();
    ReplayedRounds replayed = new ReplayedRounds(ROUNDS, 500_000, () -> echo, true);
    for (int round = 1; round <= ROUNDS.size(); round++) {
      assertThat(replayed.next()).hasToString("[" + round + " hears " + (999 + round) + "]");
    }
  }

  @Test
  void aChannelWithMemorySeesEveryRoundInOrderAndNoneAhead() {
    List<Long> seen = new ArrayList<>();
    Channel remembering =
        (round, onAir) -> {
          seen.add(round);
          return Receptions.NONE;
        };
    ReplayedRounds replayed = new ReplayedRounds(ROUNDS, 2000, () -> remembering, false);
    replayed.next();
    replayed.next();
    assertThat(seen).containsExactly(1L, 2L);
  }
}
