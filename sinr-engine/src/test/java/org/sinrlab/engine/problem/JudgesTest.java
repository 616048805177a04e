package org.sinrlab.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Fixtures;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/** Each judge against runs that meet its goal, fall just short of it, or cheat. */
class JudgesTest {
  private record Numbered(int number) implements MultiBroadcast.Packet {}

  private static List<String> reasons(Result result) {
    assertThat(result.isComplete()).isFalse();
    return result.misses().stream().map(Miss::reason).toList();
  }

  private static Result run(Scenario scenario) {
    return Simulator.standard().run(scenario);
  }

  @Test
  void anAwakeStationThatWasNeverInformedInformsNobody() {
    Scripted early = new Scripted(new Broadcast()).sends(2, 1).sends(1, 2);
    Result result = run(early.onLine(3).withWake(Wake.ALL));
    assertThat(reasons(result)).containsExactly("station 3 was not informed");
    assertThat(result.informedAt(1)).hasValue(2);
    assertThat(result.wokeAt(2)).hasValue(1);
    assertThat(run(early.sends(2, 5).onLine(3).withWake(Wake.ALL)).rounds()).isEqualTo(5);
  }

  @Test
  void aBroadcastNamesTheStationWhereTheWaveBrokeFirst() {
    Scenario fromTheEnd = new Scripted(new Broadcast()).sends(5, 1).onLine(5);
    Result result = run(fromTheEnd.withNetwork(Fixtures.line(5).withSource(5)));
    assertThat(result.misses()).extracting(Miss::station).containsExactly(2, 0, 1);
  }

  @Test
  void aLocalBroadcastNeedsEveryLinkAndNotJustEveryStation() {
    // Rounds 1 and 2 reach everybody, but station 2 cannot decode its two equal neighbours.
    Scripted script = new Scripted(new LocalBroadcast()).sends(2, 1).sends(1, 2).sends(3, 2);
    assertThat(reasons(script.sends(1, 7).runOnLine(3)))
        .containsExactly("station 2 did not hear its neighbour 3");
    Result whole = script.sends(3, 9).sends(2, 20).runOnLine(3);
    assertThat(whole.isComplete()).isTrue();
    assertThat(whole.rounds()).isEqualTo(9);
    assertThat(whole.doneAt(0)).hasValue(7);
  }

  @Test
  void aLocalBroadcastMayReachItsNeighboursInDifferentRounds() {
    Scripted script = new Scripted(new LocalBroadcast()).sends(2, 1).sends(1, 1);
    assertThat(script.runOnLine(3).doneAt(1)).isEmpty();
    assertThat(script.sends(2, 4).sends(3, 4).runOnLine(3).doneAt(1)).hasValue(4);
  }

  @Test
  void aNeighbourThatHearsTwiceDoesNotStandInForAnother() {
    // Station 3 transmits whenever station 2 does, and so never hears it.
    Scripted script = new Scripted(new LocalBroadcast()).sends(1, 1).sends(3, 2);
    script.sends(2, 3).sends(3, 3).sends(2, 4).sends(3, 4);
    assertThat(reasons(script.runOnLine(3)))
        .containsExactly("station 3 did not hear its neighbour 2");
  }

  @Test
  void aStationWithoutNeighboursIsDoneAtOnce() {
    Result result = new Scripted(new LocalBroadcast()).runOnLine(1);
    assertThat(result.isComplete()).isTrue();
    assertThat(result.rounds()).isZero();
  }

  @Test
  void contentionIsNotResolvedByAReceptionWhileTwoTransmit() {
    Network close =
        Network.of(
            Deployment.of(
                List.of(new Station(1, 0, 0), new Station(2, 0.9, 0), new Station(3, 0.01, 0))),
            Physics.DEFAULT);
    Scripted script = new Scripted(new Contention()).sends(1, 1).sends(2, 1);
    List<Integer> receptions = new ArrayList<>();
    Result both =
        Simulator.standard()
            .run(Scenario.of(close, script), round -> receptions.add(round.receptions().size()));
    assertThat(receptions).containsExactly(1);
    assertThat(reasons(both))
        .containsExactly("no station transmitted alone; the fewest in a round were 2");
    Scenario twiceAlone = Scenario.of(close, script.sends(3, 6).sends(1, 8));
    assertThat(run(twiceAlone.withUntil(Until.QUIET)).rounds()).isEqualTo(6);
  }

  @Test
  void contentionRefusesANetworkOfSeveralHops() {
    assertThatThrownBy(() -> new Scripted(new Contention()).runOnLine(3))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("stations 1 and 3 are out of range");
  }

  private static Scripted properColouring() {
    return new Scripted(new Colouring()).outputs(1, 1, 5).outputs(2, 2, 6).outputs(3, 3, 5L);
  }

  @Test
  void aColouringCountsFromItsLastChange() {
    Result result = properColouring().outputs(2, 40, 7).outputs(3, 50, 5).runOnLine(3);
    assertThat(result.isComplete()).isTrue();
    assertThat(result.rounds()).isEqualTo(40);
    assertThat(result.figures()).containsEntry("colours", 2L);
    assertThat(result.output(1)).hasValue(7);
  }

  @Test
  void aProperColouringThatIsSpoiltLaterDoesNotCount() {
    Scripted spoilt = properColouring().outputs(3, 1000, 6);
    assertThat(reasons(spoilt.runOnLine(3)))
        .containsExactly(
            "station 2 and its neighbour 3 both have colour 6",
            "station 3 and its neighbour 2 both have colour 6");
    assertThat(reasons(run(spoilt.onLine(3).withMaxRounds(999))))
        .containsExactly("stations were still active, so colours could change");
  }

  @Test
  void aPaletteLimitsHowManyColoursAreInUseAtTheEnd() {
    Scenario three = properColouring().outputs(3, 9, 700).onLine(3);
    assertThat(reasons(run(three.withSetting("palette", "n - 0.5"))))
        .containsExactly("3 colours are in use, and the palette has 2");
    Result enough = run(three.withSetting("palette", "sqrt(Delta+1)^2"));
    assertThat(enough.isComplete()).isTrue();
    assertThat(enough.figures()).isEqualTo(Map.of("colours", 3L, "paletteSize", 3L));
    Scenario twoAgain = properColouring().outputs(3, 9, 700).outputs(3, 10, 5).onLine(3);
    assertThat(run(twoAgain.withSetting("palette", "Delta")).isComplete()).isTrue();
  }

  @Test
  void aColourMustBeAWholeNumber() {
    assertThat(reasons(properColouring().outputs(2, 9, new Object()).runOnLine(3)))
        .containsExactly("station 2 has put out no whole number as its colour");
  }

  private static Scripted exchange() {
    return new Scripted(new MultiBroadcast())
        .does(1, 1, context -> (Message) context.input().orElseThrow());
  }

  @Test
  void everyMessageMustReachEveryStation() {
    assertThat(reasons(exchange().sends(2, 2).runOnLine(2)))
        .containsExactly("station 1 did not get message 2");
    Result result = exchange().does(2, 3, context -> new Numbered(2)).runOnLine(2);
    assertThat(result.isComplete()).isTrue();
    assertThat(result.rounds()).isEqualTo(3);
  }

  @Test
  void aMessageSentBeforeItWasReceivedLosesTheRun() {
    Scripted forger =
        exchange().does(1, 2, context -> new Numbered(2)).does(2, 3, context -> new Numbered(2));
    assertThat(reasons(forger.runOnLine(2)))
        .containsExactly("station 1 sent message 2 in round 2, before it had received it");
  }

  @Test
  void moreMessagesThanStationsAreRefused() {
    assertThatThrownBy(() -> run(exchange().onLine(2).withSetting("messages", 3)))
        .hasMessageContaining("3 messages need as many stations");
  }

  @Test
  void anAlgorithmIsRefusedAProblemThatItDoesNotDeclare() {
    assertThatThrownBy(() -> run(exchange().onLine(2).withProblem(new Colouring())))
        .hasMessage("scripted does not solve colouring; it solves multi-broadcast");
  }

  @Test
  void scatteredStationsStartInTheirRoundUnlessAMessageWakesThem() {
    Scenario silent = new Scripted(new LocalBroadcast()).onLine(200).withWake(Wake.within(5));
    Result result = run(silent);
    assertThat(IntStream.range(0, 200).mapToObj(k -> result.wokeAt(k).orElseThrow()).distinct())
        .containsExactlyInAnyOrder(1L, 2L, 3L, 4L, 5L);
    Wake firstEarly = (network, station, seed) -> station == 0 ? 1 : 100;
    Result woken =
        run(new Scripted(new LocalBroadcast()).sends(1, 4).onLine(3).withWake(firstEarly));
    assertThat(IntStream.range(0, 3).mapToObj(k -> woken.wokeAt(k).orElseThrow()))
        .containsExactly(1L, 4L, 100L);
  }

  @Test
  void theBuiltInMetricsCountWhatTheySay() {
    Scripted script = new Scripted(new Broadcast()).sends(1, 1).sends(1, 2).sends(2, 4);
    Result result = run(script.onLine(3).withMetrics(Plugins.discover().metrics().all()));
    assertThat(result.metrics())
        .isEqualTo(
            Map.of(
                "energy",
                3.0,
                "peak-message-size",
                0.0,
                "receptions",
                4.0,
                "peak-transmissions",
                2.0,
                "mean-latency",
                2.5));
  }
}
