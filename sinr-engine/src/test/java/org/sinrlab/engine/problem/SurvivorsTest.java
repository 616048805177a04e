package org.sinrlab.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinrlab.engine.problem.AnswerJudgesTest.faultsOf;
import static org.sinrlab.engine.problem.AnswerJudgesTest.reasons;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Trials;
import org.sinrlab.engine.algorithm.Message;

/** Each problem's goal when stations crash: the dead are excused, and the living are not. */
class SurvivorsTest {
  private static final String THIRD = "crash:station=3,round=100";

  private static List<String> missing(Scripted script, int n, String... faults) {
    return reasons(Trials.with(script.onLine(n), faults));
  }

  @Test
  void aBroadcastMustReachThoseToWhomSurvivorsLead() {
    assertThat(missing(new Scripted(new Broadcast()).sends(1, 1), 5, THIRD)).isEmpty();
    assertThat(missing(new Scripted(new Broadcast()), 5, THIRD))
        .containsExactly("station 2 was not informed");
    assertThat(Trials.run(Trials.with(new Scripted(new Broadcast()).onLine(5), THIRD)).shareDone())
        .isEqualTo(0.5);
  }

  @Test
  void onlyTheMessagesThatStartAmongThoseMustArrive() {
    Scripted script =
        new Scripted(new MultiBroadcast()).does(1, 1, me -> (Message) me.input().orElseThrow());

    assertThat(missing(script, 4, THIRD))
        .singleElement()
        .asString()
        .startsWith("station 1 did not get message")
        .doesNotContain("more");
    assertThat(missing(script.does(2, 2, me -> (Message) me.input().orElseThrow()), 4, THIRD))
        .isEmpty();
  }

  @Test
  void aLocalBroadcastAndLinksAreAmongSurvivors() {
    Scripted local = new Scripted(new LocalBroadcast()).sends(1, 1);

    assertThat(missing(local, 4, THIRD)).containsExactly("station 1 did not hear its neighbour 2");
    assertThat(missing(local.sends(2, 200), 4, THIRD)).isEmpty();
    assertThat(missing(new Scripted(new LinkScheduling()), 4, THIRD))
        .containsExactly("station 2 did not hear its sender 1");
    assertThat(missing(new Scripted(new LinkScheduling()).sends(1, 1), 4, "crash:station=4"))
        .isEmpty();
  }

  @Test
  void contentionIsWonOnlyByASurvivorThatGetsThrough() {
    Scripted first = new Scripted(new Contention()).sends(1, 1);

    assertThat(missing(first, 2, "crash:station=2")).isEmpty();
    assertThat(missing(first, 2, "jammer:x=50,y=0,share=1")).isEmpty();
    for (String fault :
        List.of("crash:station=1,round=2", "jammer:x=1,y=0,share=1", "loss:probability=1")) {
      assertThat(missing(first, 2, fault)).singleElement().asString().startsWith("faults spoilt");
    }
  }

  @Test
  void theAnswersOfTheDeadNeitherHelpNorHarm() {
    assertThat(faultsOf(new Colouring(), List.of(1, 2, 2, 2), THIRD)).isEmpty();
    assertThat(faultsOf(new Colouring(), List.of(2, 2, 1, 2), THIRD)).hasSize(2);
    assertThat(faultsOf(new IndependentSet(), List.of(false, true, true, true), THIRD)).isEmpty();
    assertThat(faultsOf(new IndependentSet(), List.of(true, false, true, false), THIRD))
        .containsExactly("neither station 4 nor any neighbour is a member");
    assertThat(faultsOf(new Backbone(), List.of(false, true, false, true, false), THIRD)).isEmpty();
    assertThat(faultsOf(new LeaderElection(), List.of(1, 1, 9, 4), THIRD)).isEmpty();
    assertThat(faultsOf(new LeaderElection(), List.of(3, 3, 3), THIRD))
        .contains("station 1 names 3 as the leader, which crashes");
  }
}
