package org.sinrlab.lowerbounds.falsify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinrlab.lowerbounds.falsify.FlawedAlgorithmsTest.ONE;
import static org.sinrlab.lowerbounds.falsify.FlawedAlgorithmsTest.against;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.lowerbounds.falsify.Finding.State;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

class FalsifierTest {
  private static final Timetable RIGHT = new Timetable(Flaw.NONE);

  /** The right timetable, whose stations are passed through a function of the test. */
  private record Altered(boolean isRandomized, List<Invariant> invariants, Interceptor change)
      implements LocalAlgorithm {
    @Override
    public String name() {
      return "altered";
    }

    @Override
    public Plan<LocalContext> plan(Knowledge knowledge) {
      Plan<LocalContext> right = RIGHT.plan(knowledge);
      return context -> change.start(context, same -> right.start(context));
    }
  }

  /** A station that never transmits, and acts in every round or in none. */
  private record Mute(boolean restless) implements Protocol {
    @Override
    public long nextAction(long from) {
      return restless ? from : NEVER;
    }

    @Override
    public Message act(long round) {
      return null;
    }
  }

  private record AllDoneAtTheEnd(String name) implements Invariant {
    @Override
    public Observer watch(Network network, Audit audit) {
      return new Observer() {
        @Override
        public void onRound(Round round) {}

        @Override
        public void onFinish(Result result) {
          audit.require(result.isComplete(), () -> "not all are done");
        }
      };
    }
  }

  private static Altered failingWithChance(double chance) {
    return new Altered(
        true,
        List.of(),
        (context, real) ->
            context.isSource() && context.random().nextDouble() < chance
                ? new Mute(false)
                : real.apply(context));
  }

  private static List<Object> essence(Finding finding) {
    Scenario found = finding.scenario().orElseThrow();
    return List.of(
        found.network().deployment().stations(), found.seed(), finding.failure(), finding.effort());
  }

  @ParameterizedTest
  @EnumSource(names = {"NONE", "DILUTES_BY_FOUR"})
  void theAnswerDependsOnTheSeedAndNotOnTheThreads(Flaw flaw) {
    Scenario scenario = Scenario.of(ONE, new Timetable(flaw));
    Falsifier search = Falsifier.of(Simulator.standard(), scenario).withBudget(300);

    List<Object> alone = essence(search.withThreads(1).refute());

    assertThat(essence(search.withThreads(5).refute())).isEqualTo(alone);
    assertThat(
            essence(
                Falsifier.of(Simulator.standard(), scenario.withSeed(2)).withBudget(300).refute()))
        .isNotEqualTo(alone);
  }

  @Tag("scale")
  @Test
  void thatHoldsForARandomizedAlgorithmToo() {
    theAnswerDependsOnTheSeedAndNotOnTheThreads(Flaw.TRIES_TWENTY_RANDOM_ROUNDS);
  }

  @Test
  void shrinksToSmallIdsAndRoundCoordinates() {
    Network found =
        against(new Timetable(Flaw.IGNORES_LINKS_AT_THE_RANGE))
            .refute()
            .scenario()
            .orElseThrow()
            .network();

    assertThat(found.size()).isEqualTo(2);
    assertThat(found.idSpace()).isEqualTo(2);
    assertThat(found.station(0).position()).isEqualTo(new Point(0, 0));
    assertThat(Math.abs(found.station(1).position().x() + found.station(1).position().y()))
        .isEqualTo(1);
  }

  @Test
  void badLuckRefutesOnlyBeyondTheTolerance() {
    Finding unlucky = against(failingWithChance(0.3)).withMaxSize(6).withBudget(300).refute();
    assertThat(unlucky.failure()).isEmpty();
    assertThat(unlucky.effort().failed()).isGreaterThan(40);

    for (Falsifier search :
        List.of(
            against(failingWithChance(0.8)), against(failingWithChance(0.3)).withTolerance(0.1))) {
      Finding finding = search.withMaxSize(6).withBudget(100).refute();
      assertThat(finding.failure().orElseThrow().reason()).contains("fresh seeds");
      assertThat(Simulator.standard().run(finding.scenario().orElseThrow()).isSuccess()).isFalse();
    }
  }

  /**
   * The odds are the mean of five ratios, of which each failure multiplies the largest by 256/128.5
   * or 256/26.5. With the other four, that mean first passes 10^9 at the 33rd and the 10th power.
   */
  @Test
  void aRandomizedAlgorithmIsConvictedOnlyAtOddsOfABillionToOne() {
    Falsifier search = against(failingWithChance(1)).withMaxSize(2).withBudget(20);
    assertThat(search.withTolerance(0.5).refute().failure().orElseThrow().reason())
        .endsWith("33 of 33 fresh seeds");
    assertThat(search.withTolerance(0.1).refute().failure().orElseThrow().reason())
        .endsWith("10 of 10 fresh seeds");
  }

  @Test
  void aRunThatNeverEndsIsCutOffAndRefutesNothing() {
    Altered endless =
        new Altered(false, List.of(new AllDoneAtTheEnd("end")), (context, real) -> new Mute(true));

    Finding finding = against(endless).withMaxSize(4).withBudget(8).refute();

    assertThat(finding.failure()).isEmpty();
    assertThat(finding.effort().cutOff()).isPositive();
  }

  @Test
  void theUsersRoundLimitRefutesNothing() {
    Finding finding =
        Falsifier.of(Simulator.standard(), Scenario.of(ONE, RIGHT).withMaxRounds(20))
            .withBudget(100)
            .refute();

    assertThat(finding.failure()).isEmpty();
    assertThat(finding.effort().cutOff()).isGreaterThan(50);
  }

  @Test
  void keepsTheWakeUpAndTheIdSpaceThatItIsGiven() {
    assertThat(
            against(new Timetable(Flaw.COUNTS_ROUNDS_FROM_ITS_OWN_START))
                .withFixedWake()
                .withBudget(300)
                .refute()
                .failure())
        .isEmpty();
    assertThat(
            against(new Timetable(Flaw.CONTENDS_WITH_EIGHT_BITS))
                .withIdSpace(256)
                .withBudget(1000)
                .refute()
                .failure())
        .isEmpty();
  }

  @Test
  void refusingEveryNetworkIsBadInputAndRefusingSomeIsNoFailure() {
    Scenario many =
        Scenario.of(ONE, new Timetable(Flaw.NONE, new MultiBroadcast())).withSetting("messages", 9);
    Falsifier search = Falsifier.of(Simulator.standard(), many).withBudget(100);

    assertThatThrownBy(() -> search.withMaxSize(8).refute())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("all 100 networks", "9 messages need");
    Finding finding = search.refute();
    assertThat(finding.failure()).isEmpty();
    assertThat(finding.effort().refused()).isBetween(1L, 99L);
  }

  @Test
  void anInterruptedSearchKeepsItsFind() {
    Thread caller = Thread.currentThread();

    Finding finding =
        against(new Timetable(Flaw.DILUTES_BY_FOUR))
            .withListener(
                now -> {
                  if (now.state() == State.SHRINKING && Thread.currentThread().equals(caller)) {
                    caller.interrupt();
                  }
                })
            .refute();

    assertThat(finding.state()).isEqualTo(State.INTERRUPTED);
    assertThat(Simulator.standard().run(finding.scenario().orElseThrow()).isSuccess()).isFalse();
  }

  @Test
  void aRunThatIsGivenUpStopsTheSearchAndRefutesNothing() {
    Finding finding = against(RIGHT).withGuard(run -> Optional.empty()).refute();

    assertThat(finding.state()).isEqualTo(State.TIMED_OUT);
    assertThat(finding.failure()).isEmpty();
    assertThat(finding.scenario()).isPresent();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void theSlowestNetworkHasTheGivenSizeAndIds(int n) {
    Network found = against(RIGHT).withBudget(200).slowest(n).scenario().orElseThrow().network();

    assertThat(found.reachable()).isEqualTo(n);
    assertThat(found.deployment().stations())
        .extracting(Station::id)
        .containsExactlyElementsOf(LongStream.rangeClosed(1, n).boxed().toList());
    assertThat(found.idSpace()).isEqualTo(n);
  }
}
