package org.sinrlab.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Trials;

/**
 * The judges of answers and of links, against runs that meet their goals, fall just short, or
 * cheat.
 */
class AnswerJudgesTest {
  /** Has the stations of a line put out these answers, and returns what is wrong with them. */
  static List<String> faultsOf(Problem problem, List<?> answers, String... faults) {
    Scripted script = new Scripted(problem);
    IntStream.range(0, answers.size()).forEach(k -> script.outputs(k + 1, 1, answers.get(k)));
    return reasons(Trials.with(script.onLine(answers.size()), faults));
  }

  static List<String> reasons(Scenario scenario) {
    Result result = Trials.run(scenario);
    List<String> reasons = result.misses().stream().map(Miss::reason).toList();
    assertThat(result.isComplete()).isEqualTo(reasons.isEmpty());
    return reasons;
  }

  @Test
  void allMustNameOneLeaderThatExists() {
    Problem problem = new LeaderElection();

    assertThat(faultsOf(problem, List.of(2, 2L, 2))).isEmpty();
    assertThat(faultsOf(problem, List.of(1, 1, 3)))
        .contains("station 2 names 1 as the leader, and its neighbour 3 names 3");
    assertThat(faultsOf(problem, List.of(7, 7, 7)))
        .hasSize(3)
        .allMatch(reason -> reason.contains("is no station"));
    assertThat(faultsOf(problem, List.of(1, 1, "1")))
        .containsExactly("station 3 has not put out a leader's ID");
  }

  @Test
  void anIndependentSetMustBeIndependentAndMaximal() {
    Problem problem = new IndependentSet();

    assertThat(faultsOf(problem, List.of(true, false, false, true))).isEmpty();
    assertThat(faultsOf(problem, List.of(true, false, false, false, true)))
        .containsExactly("neither station 3 nor any neighbour is a member");
    assertThat(faultsOf(problem, List.of(true, true, false)))
        .contains("station 1 and its neighbour 2 are both members");
    assertThat(faultsOf(problem, List.of(true, 0)))
        .containsExactly("station 2 has not put out true or false");
  }

  @Test
  void aBackboneMustDominateAndBeConnected() {
    Problem problem = new Backbone();

    assertThat(faultsOf(problem, List.of(false, true, true, true, false))).isEmpty();
    assertThat(faultsOf(problem, List.of(false, true, false, true, false)))
        .containsExactly("no path of members leads from station 4 to station 2");
    assertThat(faultsOf(problem, List.of(false, true, true, false, false)))
        .containsExactly("neither station 5 nor any neighbour is a member");
    assertThat(new Scripted(problem).outputs(1, 1, true).outputs(2, 1, true).runOnLine(2).figures())
        .containsEntry("members", 2L)
        .containsEntry("mostInBox", 1L);
  }

  @Test
  void anAnswerThatIsRightOnlyForAWhileDoesNotCount() {
    Scripted fickle =
        new Scripted(new IndependentSet())
            .outputs(1, 1, true)
            .outputs(2, 1, false)
            .outputs(2, 50, true);

    assertThat(reasons(fickle.onLine(2)))
        .contains("station 1 and its neighbour 2 are both members");
    assertThat(reasons(fickle.onLine(2).withMaxRounds(10)))
        .containsExactly("stations were still active, so answers could change");
  }

  @Test
  void aLinkCountsOnlyFromItsSenderToItsReceiver() {
    Scripted script = new Scripted(new LinkScheduling()).sends(1, 1).sends(4, 2).sends(2, 3);

    assertThat(reasons(script.onLine(4))).containsExactly("station 4 did not hear its sender 3");
    assertThat(reasons(script.sends(3, 4).onLine(4))).isEmpty();
  }
}
