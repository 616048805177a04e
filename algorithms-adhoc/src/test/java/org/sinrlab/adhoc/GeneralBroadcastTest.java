package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.grid.Box;
import org.sinrlab.testkit.Zoo;

class GeneralBroadcastTest extends SelectorAlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("general-broadcast");
  }

  @Test
  void stationsThatAreHeardButHearNobodyLeaveNoSurvivors() {
    // By the printed rule, stations 1 to 3 all survive.
    List<Map.Entry<Long, LeaderElection.Judged>> judged =
        scripted(
            Map.of(1, Set.of(4), 2, Set.of(4), 3, Set.of(4), 4, Set.of()),
            LeaderElection.Judged.class,
            14);
    assertThat(judged).hasSize(4).noneMatch(entry -> entry.getValue().survives());
  }

  @Test
  void twoStationsOfOneBoxEachLeadOnce() {
    // The lesser survives block 1 = log n, so Selection must start from block log n + 1.
    List<Integer> leaders = new ArrayList<>();
    assertSound(
        Simulator.standard(),
        checked(Zoo.of(0, 0, 1e-9, 0)).withUntil(Until.QUIET),
        round ->
            round.forEachEvent(
                LeaderElection.Finished.class,
                (index, end) -> leaders.addAll(end.leader() ? List.of(index) : List.of())));
    assertThat(leaders).containsExactly(0, 1);
  }

  private Result planned(Network network) {
    return Simulator.standard().run(checked(network).withMaxRounds(1));
  }

  /**
   * For 4 stations, the other boxes take up to 4β · (2^−h / √2)³ of the signal. That is at most a
   * half from 8^h = 2.83 · β on, and h is never below log₂ 4.
   */
  @ParameterizedTest
  @CsvSource({"1,2", "20,2", "25,3", "1e6,8"})
  void theElectionStartsDeeperWhereBetaDemands(double beta, int depth) {
    Network network = Network.of(Lattice.generate(4, 4, 1), new Physics(3, beta, 0.5, 1));
    assertThat(planned(network).parameters()).containsEntry("electionDepth", depth);
  }

  @Test
  void theBoundAllowsEachHopAnElectionForEveryStationOfAFullBox() {
    // n = N = 128, D = 64 and Δ = 4. Each of 8 blocks has 9 classes run the selector 3 times, an
    // election from depth 7, and an announcement. For this n the dilutions are 9, 7 and 6.
    long election = 8 * (9 * 3 * 128 + 4 * (9 * 9 + 6 * 7 * 7) + 6 * 6);
    assertThat(planned(Network.of(Lattice.generate(128, 128, 0.5), Physics.DEFAULT)).bound())
        .hasValue(1 + (64 - 1) * (4 + 1) * election);
  }

  @Test
  void boxesThatEliminateTogetherHaveTwoBoxesBetweenThem() {
    Set<Long> gaps = new HashSet<>();
    assertSound(
        Simulator.standard(),
        checked(Network.of(Uniform.generate(60, 8, 1), Physics.DEFAULT)),
        round -> {
          List<Box> boxes = new ArrayList<>();
          round.forEachEvent(LeaderElection.Judged.class, (index, event) -> boxes.add(event.box()));
          for (Box box : boxes) {
            gaps.add(Math.abs(box.column() - boxes.get(0).column()));
            gaps.add(Math.abs(box.row() - boxes.get(0).row()));
          }
        });
    assertThat(gaps).contains(3L).allMatch(gap -> gap % 3 == 0);
  }

  @Test
  void theCheckOnHalvingFailsIfTwoOfThreeSurvive() {
    Box box = new Box(0, 0);
    List<Boolean> verdicts = new ArrayList<>();
    Observer check =
        LeaderElection.invariants().get(0).watch(Zoo.of(0, 0), (holds, why) -> verdicts.add(holds));
    for (int survivors = 1; survivors <= 2; survivors++) {
      int kept = survivors;
      check.onRound(
          new ReportedRound(
              IntStream.range(0, 3)
                  .mapToObj(k -> new Round.Report(k, new LeaderElection.Judged(box, k < kept)))
                  .toList()));
    }
    assertThat(verdicts).containsExactly(true, false);
  }
}
