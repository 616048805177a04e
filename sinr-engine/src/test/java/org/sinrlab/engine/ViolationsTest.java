package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Violation.Kind;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.Contention;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class ViolationsTest {
  private static final Network LINE =
      Network.of(
          Deployment.of(
              List.of(new Station(4, 0, 0), new Station(7, 0.5, 0), new Station(9, 1, 0))),
          Physics.DEFAULT);

  private record Custom(Problem problem, Plan<StationContext> plan, List<Invariant> invariants)
      implements AdHocAlgorithm {
    @Override
    public List<Problem> problems() {
      return List.of(problem);
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return plan;
    }
  }

  private static Scenario of(Problem problem, Plan<StationContext> plan, Invariant... invariants) {
    return Scenario.of(LINE, new Custom(problem, plan, List.of(invariants))).withChecks(true);
  }

  private static Plan<StationContext> sourceSpeaks() {
    return Procedure.<StationContext>transmit(me -> Message.PLAIN)
            .onlyWhile(StationContext::isSource)
        ::runOn;
  }

  @Test
  void nobodyIsTheSourceOfAProblemThatHasNone() {
    Simulator simulator = Simulator.standard();
    for (Problem problem : List.of(new Contention(), new Colouring(), new LocalBroadcast())) {
      Scenario scenario = of(problem, sourceSpeaks());
      assertThat(simulator.run(scenario).transmissions()).isZero();
      assertThat(simulator.run(scenario.withWake(Wake.within(5))).transmissions()).isZero();
      assertThat(simulator.run(scenario.withWake(Wake.SOURCE)).transmissions()).isOne();
    }
    for (Problem problem : List.of(new Broadcast(), new MultiBroadcast())) {
      assertThat(simulator.run(of(problem, sourceSpeaks()).withWake(Wake.ALL)).transmissions())
          .isOne();
    }
  }

  @Test
  void aCrashKeepsItsTypeAndNamesItsStationAndRound() {
    Plan<StationContext> plan =
        Script.of(
            (me, radio) -> {
              radio.sleep(me.self().id());
              if (me.self().id() == 7) {
                throw new ArithmeticException("about station 9");
              }
            });
    List<Violation> seen = new ArrayList<>();
    Observer witness =
        new Observer() {
          @Override
          public void onRound(Round round) {}

          @Override
          public void onCrash(Violation crash, Throwable thrown) {
            seen.add(crash);
          }
        };
    assertThatThrownBy(() -> Simulator.standard().run(of(new Colouring(), plan), witness))
        .isInstanceOf(ArithmeticException.class)
        .satisfies(
            thrown ->
                assertThat(thrown.getSuppressed()[0]).hasMessage("station 7 crashed in round 8"));
    assertThat(seen)
        .containsExactly(
            new Violation(
                Kind.CRASH,
                "station 7 crashed in round 8 with java.lang.ArithmeticException: about station 9",
                OptionalLong.of(7),
                OptionalLong.of(8)));
  }

  @Test
  void whatAnObserverThrowsIsNotLaidAtAStationsDoor() {
    Observer faulty =
        round -> {
          throw new IllegalStateException();
        };
    assertThatThrownBy(() -> Simulator.standard().run(of(new Broadcast(), sourceSpeaks()), faulty))
        .satisfies(
            thrown ->
                assertThat(thrown.getSuppressed()[0]).hasMessage("the run crashed in round 1"));
  }

  @Test
  void anInvariantHandsOverItsStationAndAMissedGoalComesFirst() {
    Invariant blames =
        new Invariant() {
          @Override
          public String name() {
            return "blame";
          }

          @Override
          public Observer watch(Network network, Audit audit) {
            return round -> audit.require(false, 9, () -> "it wronged station 4 in round 5");
          }
        };
    Scenario scenario = of(new LocalBroadcast(), sourceSpeaks(), blames).withWake(Wake.SOURCE);
    List<Violation> violations = Simulator.standard().run(scenario).violations();
    assertThat(violations).extracting(Violation::kind).containsExactly(Kind.GOAL, Kind.INVARIANT);
    assertThat(violations.get(1).station()).hasValue(9);
    assertThat(violations.get(1).round()).hasValue(1);
  }
}
