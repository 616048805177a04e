package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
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
}
