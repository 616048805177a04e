package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.adhoc.GroupMember.Standing;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.grid.Box;
import org.sinrlab.testkit.Zoo;

class SizeUBrTest extends SelectorAlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("size-ubr");
  }

  @Test
  void aMutualPairMergesAlthoughEachHearsALesserStation() {
    // The least stations heard form a cycle, 1 → 2 → 3 → 1, so the printed rule matches nobody.
    List<Map.Entry<Long, Standing>> standings =
        scripted(
            Map.of(1, Set.of(2), 2, Set.of(3), 3, Set.of(1, 4), 4, Set.of(1, 3)),
            Standing.class,
            26);
    assertThat(standings.subList(4, 8).stream().map(Map.Entry::getValue))
        .containsExactly(
            new Standing(true, 1, List.of(1L)), new Standing(true, 2, List.of(2L)),
            new Standing(true, 3, List.of(3L, 4L)), new Standing(false, 3, List.of(3L, 4L)));
  }

  @Test
  void inTheEndEachBoxIsOneGroupThatTransmitsInTurnUntilTheStoppingTime() {
    Network network = Zoo.grown(2, 10, 10, 5, Physics.DEFAULT);
    Map<Integer, Standing> last = new HashMap<>();
    Result result =
        assertSound(
            Simulator.standard(),
            checked(network).withUntil(Until.QUIET),
            round -> round.forEachEvent(Standing.class, last::put));
    assertThat(last)
        .hasSize(10)
        .allSatisfy(
            (index, standing) ->
                assertThat(standing.group())
                    .isEqualTo(
                        network
                            .stationsIn(network.grid().box(network.station(index).position()))
                            .stream()
                            .map(Station::id)
                            .toList()));
    long block = (Long) result.parameters().get("blockLength");
    assertThat(result.bound()).hasValue(1 + (23 * 10 - 3) * block);
    assertThat(result.quietAfter().orElseThrow())
        .isBetween(result.bound().orElseThrow() - block, result.bound().orElseThrow());
  }

  @Test
  void eachCheckFailsOnBrokenGroups() {
    Network network = Zoo.of(0, 0, 0.1, 0, 0.9, 0);
    Round stuck =
        new ReportedRound(
            List.of(
                new Round.Report(0, new Standing(true, 1, List.of(1L, 2L))),
                new Round.Report(1, new Standing(true, 2, List.of(2L)))));
    for (Invariant invariant : algorithm().invariants()) {
      List<Boolean> verdicts = new ArrayList<>();
      Observer observer = invariant.watch(network, (holds, failure) -> verdicts.add(holds));
      IntStream.range(0, 5).forEach(block -> observer.onRound(stuck));
      assertThat(verdicts).as(invariant.name()).contains(false);
    }
  }

  /**
   * A very close pair needs only 22 and 10 here. A pair almost R apart has little to spare. It
   * leaves room for 3 stations a box, and the 8 nearest boxes of its class must be silent too.
   */
  @ParameterizedTest
  @CsvSource({"4,0.5", "6,0.01"})
  void theSelectivityCoversPairsAlmostARangeApart(double alpha, double epsilon) {
    Network network = Network.of(Lattice.generate(100, 10, 1), new Physics(alpha, 1, epsilon, 1));
    assertThat(Simulator.standard().run(checked(network).withMaxRounds(1)).parameters())
        .containsEntry("selectivity", 3L * 9);
  }

  @Test
  void bothThreadsAreDilutedAndAGroupsMembersTakeTurns() {
    Network network = Zoo.grown(2, 10, 10, 5, Physics.DEFAULT);
    Map<Long, List<Box>> senders = new TreeMap<>();
    Result result =
        assertSound(
            Simulator.standard(),
            checked(network).withUntil(Until.QUIET),
            round ->
                senders.put(
                    round.number(),
                    round.transmissions().stream()
                        .map(sent -> network.grid().box(network.station(sent.station()).position()))
                        .toList()));
    int d = (Integer) result.parameters().get("dilution");
    senders.remove(1L);
    senders.forEach(
        (round, boxes) ->
            assertThat(boxes).allMatch(box -> box.dilutionClass(d) == (round - 2) / 2 % (d * d)));
    // By the second half each box is one group, so it has one sender in each of its odd rounds.
    long half = result.quietAfter().orElseThrow() / 2;
    List<Box> late =
        senders.entrySet().stream()
            .filter(round -> round.getKey() % 2 == 1 && round.getKey() > half)
            .filter(round -> round.getKey() <= half + 2 * d * d * 10)
            .flatMap(round -> round.getValue().stream())
            .toList();
    assertThat(late).allMatch(box -> Collections.frequency(late, box) == 10).isNotEmpty();
  }
}
