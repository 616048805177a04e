package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinrlab.engine.Trials.explain;
import static org.sinrlab.engine.Trials.on;
import static org.sinrlab.engine.Trials.onLine;
import static org.sinrlab.engine.Trials.outputs;
import static org.sinrlab.engine.Trials.run;
import static org.sinrlab.engine.Trials.trace;
import static org.sinrlab.engine.Trials.with;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

class FaultsTest {
  /** Sends in the round after it wakes. */
  private static final Script<StationContext> RELAY = (me, radio) -> radio.transmit(Message.PLAIN);

  private static Scenario flood(int n, String... faults) {
    return with(
        Scenario.of(Fixtures.line(n), new Trials.Scripts(new Broadcast(), Set.of(), RELAY)),
        faults);
  }

  /** Station 1 sends in so many rounds, and the others count what they hear. */
  private static Scenario beacon(int rounds, String... faults) {
    return with(
        onLine(
            2,
            (me, radio) -> {
              if (me.self().id() == 1) {
                IntStream.range(0, rounds).forEach(k -> radio.transmit(Message.PLAIN));
              } else {
                me.output(radio.listen(rounds).size());
              }
            }),
        faults);
  }

  private static int heard(Scenario beacon) {
    return (Integer) run(beacon).output(1).orElseThrow();
  }

  private static List<Integer> victims(Scenario scenario) {
    Faults faults = Faults.of(scenario);
    return IntStream.range(0, scenario.network().size())
        .filter(k -> faults.crashRound(k) != Protocol.NEVER)
        .boxed()
        .toList();
  }

  @Test
  void aStationNeitherHearsNorActsFromTheRoundOfItsCrash() {
    // Station 3 hears in round 2, and sends in round 3.
    assertThat(run(flood(4, "crash:station=3,round=2").withUntil(Until.QUIET)).informed())
        .isEqualTo(2);
    assertThat(run(flood(4, "crash:station=3,round=3").withUntil(Until.QUIET)).informed())
        .isEqualTo(3);
    Result late = run(flood(4, "crash:station=3,round=4").withUntil(Until.QUIET));
    assertThat(late.informed()).isEqualTo(4);
    assertThat(late.crashedAt(2)).hasValue(4);
    assertThat(late.isComplete()).isTrue();
    assertThat(late.rounds()).as("the goal ends at station 2").isOne();
  }

  @Test
  void crashesFollowTheSeedSpareTheSourceAndGrowWithTheShare() {
    List<Integer> few = victims(flood(100, "crash:share=0.1"));

    assertThat(few)
        .hasSize(10)
        .isEqualTo(victims(flood(100, "loss:probability=0.5", "crash:count=10")));
    assertThat(victims(flood(100, "crash:share=0.3"))).hasSize(30).containsAll(few);
    assertThat(victims(flood(100, "crash:share=0.1").withSeed(2))).isNotEqualTo(few);
    assertThat(victims(flood(100, "crash:share=0.1,seed=1").withSeed(2))).isEqualTo(few);
    assertThat(victims(flood(100, "crash:count=10", "crash:count=10")).size()).isGreaterThan(10);
    assertThat(victims(flood(100, "crash:share=1"))).hasSize(99).doesNotContain(0);
    Faults timed = Faults.of(flood(100, "crash:share=1,by=3"));
    assertThat(IntStream.range(1, 100).mapToLong(timed::crashRound).distinct())
        .containsExactlyInAnyOrder(1L, 2L, 3L);
  }

  @Test
  void faultsOfSizeZeroChangeNoFingerprintAndNoFaultChangesTheCoins() {
    Scenario coins =
        onLine(
            6,
            (me, radio) -> {
              me.output(me.random().nextLong());
              radio.sleep(me.random().nextInt(9));
              radio.transmit(Message.PLAIN);
            });
    Result idle =
        run(
            with(
                coins,
                "crash:count=0",
                "loss:probability=0",
                "jammer:share=0",
                "position-error:radius=0",
                "clock-offset:max=0"));

    assertThat(idle.fingerprint()).isEqualTo(run(coins).fingerprint());
    assertThat(outputs(run(with(coins, "loss:probability=0.5", "jammer", "clock-offset:max=3"))))
        .isEqualTo(outputs(idle));
  }

  @Test
  void lossesAndJammersTakeTheirShareOfTheRounds() {
    // Four standard deviations of 2,000 tosses are 82.
    assertThat(heard(beacon(2000, "loss:probability=0.3"))).isBetween(1318, 1482);
    assertThat(heard(beacon(2000, "jammer:x=1,y=0,share=0.3"))).isBetween(1318, 1482);
    assertThat(heard(beacon(20, "loss:probability=1"))).isZero();
  }

  @Test
  void aJammersInterferenceIsExact() {
    // At station 2 the signal is 32/9, and the jammer's 12 P, so P up to 23/108 is borne.
    for (String channel : List.of("sinr", "sinr-reference", "sinr-opportunistic")) {
      assertThat(
              on(channel)
                  .run(beacon(1, "jammer:x=1.25,y=0,share=1,power=0.21296296296296"))
                  .output(1))
          .hasValue(1);
      assertThat(
              on(channel)
                  .run(beacon(1, "jammer:x=1.25,y=0,share=1,power=0.21296296296297"))
                  .output(1))
          .hasValue(0);
    }
  }

  @Test
  void aReactiveJammerNeedsASenderNearbyAndKeepsItsBudget() {
    assertThat(heard(beacon(10, "jammer:x=1,y=0,mode=reactive,budget=3"))).isEqualTo(7);
    assertThat(heard(beacon(10, "jammer:x=1,y=0,mode=reactive,budget=3,reach=0.9"))).isEqualTo(10);
  }

  @Test
  void sensingFeelsAJammerWhileAllStationsAreSilent() throws IOException {
    Scenario waiting =
        onLine(3, (me, radio) -> me.output(radio.sense(5, 1L << 50).busy()), Ability.SENSING);

    assertThat(outputs(run(with(waiting, "jammer:x=-0.5,y=0,share=0.01"))))
        .containsExactly(true, false, false);
    assertThat(outputs(run(with(waiting, "jammer:x=-0.5,y=0,mode=reactive")))).containsOnly(false);
    assertThat(outputs(run(with(waiting, "jammer:x=-0.5,y=0", "crash:station=1"))))
        .containsExactly("-", false, false);
    assertThat(trace(with(waiting, "jammer:x=-0.5,y=0,share=1")).get(1))
        .isEqualTo(
            "{\"round\":1,\"transmitters\":[],\"receptions\":[],\"dropped\":[],\"jammers\":[0],\"busy\":[1]}");
  }

  @Test
  void anAcknowledgementMissesALostMessageButNotADeadNeighbour() {
    Scenario middle =
        onLine(
            3,
            (me, radio) -> {
              if (me.self().id() == 2) {
                me.output(radio.transmitAndConfirm(Message.PLAIN));
              }
            },
            Ability.ACKNOWLEDGEMENTS);

    assertThat(run(with(middle, "crash:station=3")).output(1)).hasValue(true);
    assertThat(run(with(middle, "loss:probability=1")).output(1)).hasValue(false);
  }

  @Test
  void stationsBelieveAndTellWrongPlacesButKeepTheirNeighbours() {
    List<Station> seen = new ArrayList<>();
    LocalAlgorithm spy =
        knowledge ->
            context -> {
              if (context.isSource()) {
                seen.addAll(context.neighbors());
                seen.addAll(context.boxMates());
              }
              return Script.<LocalContext>of(
                      (me, radio) -> {
                        radio
                            .wokenBy()
                            .ifPresent(heard -> me.output(heard.sender().position().x()));
                        radio.transmit(Message.PLAIN);
                      })
                  .start(context);
            };
    Scenario scenario = Scenario.of(Fixtures.line(3), spy).withUntil(Until.QUIET);

    assertThat(outputs(run(with(scenario, "position-error:station=2,dx=10"))))
        .containsExactly("-", 0.0, 10.75);
    assertThat(seen).containsExactly(new Station(2, 10.75, 0), new Station(1, 0, 0));
    Faults drawn = Faults.of(flood(200, "position-error:radius=0.1"));
    assertThat(
            IntStream.range(0, 200)
                .mapToDouble(k -> drawn.identity(k).position().distanceTo(new Point(0.75 * k, 0)))
                .max()
                .orElseThrow())
        .isBetween(0.09, 0.1);
  }

  @Test
  void stationsAreToldAWrongPhysicsAndTheChannelKeepsTheTrueOne() {
    AdHocAlgorithm spy = knowledge -> Script.of((me, radio) -> me.output(knowledge.physics()));
    Result result =
        run(with(Scenario.of(Fixtures.line(2), spy), "wrong-physics:alpha=4,epsilon=2"));

    assertThat(result.output(0)).hasValue(new Physics(4, 1, 2, 1));
    assertThat(result.parameters()).containsEntry("alpha", 3.0);
  }

  @Test
  void eachStationCountsRoundsByItsOwnClock() {
    Scenario scenario = with(onLine(40, RELAY), "clock-offset:max=3");
    Faults faults = Faults.of(scenario);
    Set<Long> lags = new TreeSet<>();
    run(
        scenario,
        round ->
            round
                .transmissions()
                .forEach(
                    sent -> {
                      assertThat(round.number()).isEqualTo(1 + faults.clockLag(sent.station()));
                      lags.add(round.number() - 1);
                    }));

    assertThat(lags).containsExactly(0L, 1L, 2L, 3L);
    assertThat(run(flood(40, "clock-offset:max=3")).rounds())
        .as("a flood reads no clock")
        .isEqualTo(39 + 3);
  }

  @Test
  void explainAndTheTraceSayWhatAFaultDid() throws IOException {
    assertThat(explain(flood(4, "crash:station=2,round=2"), 2))
        .contains("its only relay crashed in round 2");
    assertThat(explain(flood(4, "crash:station=2"), 1))
        .contains("it crashed in round 1")
        .doesNotContain("nearest miss");
    assertThat(explain(flood(3, "jammer:x=1,y=0,share=1"), 1))
        .contains("the jammer drowned it, with 27.0 times that signal");
    assertThat(explain(flood(3, "loss:probability=1"), 1)).contains("a fault dropped it");
    List<String> trace = trace(flood(3, "crash:station=3,round=9", "loss:probability=1"));
    assertThat(trace.get(0)).contains("\"crashes\":[[3,9]]");
    assertThat(trace.get(1)).contains("\"receptions\":[],\"dropped\":[[2,1]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "crash | give one of share, count and station",
        "crash:share=2 | share must be a number from 0 to 1",
        "crash:count=3 | at most 2 of these 3 stations",
        "crash:station=1 | the source, which is spared",
        "crash:station=9 | no station has the ID 9",
        "crash:count=1,round=4 | round does not go with share or count",
        "loss:probabilty=1 | is not a parameter of the fault loss",
        "loss | is missing",
        "jammer:x=0,y=0 | on the spot of station 1",
        "jammer:budget=5 | add mode=reactive",
        "wrong-physics | give alpha, beta or epsilon",
        "clock-offset:max=0.5 | max must be a whole number"
      })
  void aBadValueIsRefusedWithTheReason(String fault, String reason) {
    assertThatThrownBy(() -> run(flood(3, fault)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void aFaultThatCannotApplyIsRefusedWithTheReason() {
    Problem older = (network, arguments, seed) -> new Broadcast().judge(network, arguments, seed);
    Scenario unprepared = Scenario.of(Fixtures.line(3), new Trials.Scripts(older, Set.of(), RELAY));

    assertThatThrownBy(() -> run(with(unprepared, "crash:count=1")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("when stations crash");
    assertThatThrownBy(() -> on("radio").rehearse(flood(3, "jammer")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the channel radio knows none");
  }
}
