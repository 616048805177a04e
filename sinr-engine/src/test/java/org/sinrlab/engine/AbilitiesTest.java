package org.sinrlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinrlab.engine.Trials.explain;
import static org.sinrlab.engine.Trials.on;
import static org.sinrlab.engine.Trials.onLine;
import static org.sinrlab.engine.Trials.outputs;
import static org.sinrlab.engine.Trials.run;
import static org.sinrlab.engine.Trials.trace;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.builtin.BuiltInMetric;
import org.sinrlab.engine.script.Script;
import org.sinrlab.engine.script.Sensed;
import org.sinrlab.model.InputException;

/** On a line of step 0.75, a neighbour's signal is 1.5 / 0.75³ = 32/9 times the noise. */
class AbilitiesTest {
  private static Script<StationContext> firstSends(Message message) {
    return (me, radio) -> {
      if (me.self().id() == 1) {
        radio.transmit(message);
      } else {
        me.output(radio.listen(1).size());
      }
    };
  }

  private static Script<StationContext> othersSense(double threshold) {
    return (me, radio) -> {
      if (me.self().id() == 1) {
        radio.sleep(1_000_000_000_000L);
        radio.transmit(Message.PLAIN);
      } else {
        Sensed sensed = radio.sense(threshold, Long.MAX_VALUE);
        me.output(radio.round() + " " + sensed.heard().size());
      }
    };
  }

  private static Script<StationContext> confirming(long... senders) {
    return (me, radio) -> {
      if (LongStream.of(senders).anyMatch(id -> id == me.self().id())) {
        me.output(radio.transmitAndConfirm(Message.PLAIN));
      }
    };
  }

  @Test
  void aPowerSetsTheReachOfOneTransmission() {
    // The reach is the cube root of the power: 0.75³ = 0.421875, and 1.5³ = 3.375.
    Map<Double, List<Object>> expected =
        Map.of(
            Math.nextDown(0.421875),
            List.of("-", 0, 0),
            0.421875,
            List.of("-", 1, 0),
            Math.nextDown(3.375),
            List.of("-", 1, 0),
            3.375,
            List.of("-", 1, 1));
    expected.forEach(
        (power, heard) ->
            assertThat(
                    outputs(
                        run(onLine(3, firstSends(Message.PLAIN.atPower(power)), Ability.POWER))))
                .isEqualTo(heard));
  }

  @Test
  void aPowerHoldsForOneRoundAndAddsUpToTheEnergy() throws IOException {
    Scenario scenario =
        onLine(
                2,
                (me, radio) -> {
                  if (me.self().id() == 1) {
                    radio.transmit(Message.PLAIN.atPower(0.25));
                    radio.transmit(Message.PLAIN);
                  }
                },
                Ability.POWER)
            .withMetrics(List.of(new BuiltInMetric.Energy()));

    assertThat(run(scenario).metrics()).containsEntry("energy", 1.25);
    assertThat(trace(scenario))
        .contains(
            "{\"round\":1,\"transmitters\":[1],\"receptions\":[],\"powers\":[0.25]}",
            "{\"round\":2,\"transmitters\":[1],\"receptions\":[[2,1]],\"powers\":[1.0]}");
    assertThat(explain(scenario, 0)).contains("at power 0.25");
    assertThat(explain(scenario, 1)).contains("too weak");
  }

  @Test
  void aListenerWaitsForFreeUntilTheSignalsReachItsThreshold() {
    // At two steps the signal is 4/9 of the noise.
    assertThat(outputs(run(onLine(4, othersSense(0.44), Ability.SENSING))))
        .containsExactly("-", "1000000000002 1", "1000000000002 0", "-");
    assertThat(outputs(run(onLine(4, othersSense(0.45), Ability.SENSING))))
        .containsExactly("-", "1000000000002 1", "-", "-");
    assertThat(explain(onLine(4, othersSense(0.44), Ability.SENSING), 2))
        .contains("senses a busy channel", "0.4444");
  }

  @Test
  void anAcknowledgementNeedsEveryNeighbour() throws IOException {
    assertThat(outputs(run(onLine(5, confirming(2), Ability.ACKNOWLEDGEMENTS))))
        .containsExactly("-", true, "-", "-", "-");
    // Station 1 hears 2 and station 5 hears 4, but station 3 hears neither.
    assertThat(outputs(run(onLine(5, confirming(2, 4), Ability.ACKNOWLEDGEMENTS))))
        .containsExactly("-", false, "-", false, "-");
    // A neighbour that transmits hears nothing.
    assertThat(outputs(run(onLine(2, confirming(1, 2), Ability.ACKNOWLEDGEMENTS))))
        .containsExactly(false, false);
    assertThat(trace(onLine(5, confirming(2), Ability.ACKNOWLEDGEMENTS)).get(1))
        .endsWith("\"acknowledged\":[2]}");
  }

  @Test
  void anUndeclaredAbilityFailsWithTheRemedy() {
    Map.of(
            Ability.POWER,
            firstSends(Message.PLAIN.atPower(1)),
            Ability.SENSING,
            othersSense(1),
            Ability.ACKNOWLEDGEMENTS,
            confirming(1))
        .forEach(
            (ability, script) ->
                assertThatThrownBy(() -> run(onLine(2, script)))
                    .hasMessageContaining("return Set.of(Ability." + ability + ")"));
  }

  @Test
  void aChannelThatLacksAnAbilityRefusesBeforeTheStart() {
    for (Ability ability : List.of(Ability.POWER, Ability.SENSING)) {
      assertThatThrownBy(() -> on("radio").rehearse(onLine(2, (me, radio) -> {}, ability)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("which the channel radio lacks");
    }
  }

  @Test
  void aFingerprintTellsWhatTheAbilitiesDidButNotThatTheyWereDeclared() {
    String plain = run(onLine(2, firstSends(Message.PLAIN))).fingerprint();
    Script<StationContext> sensing =
        (me, radio) -> {
          if (me.self().id() == 1) {
            radio.transmit(Message.PLAIN);
          } else {
            radio.sense(1, 1);
          }
        };

    assertThat(run(onLine(2, firstSends(Message.PLAIN), Ability.values())).fingerprint())
        .isEqualTo(plain);
    assertThat(
            Stream.of(
                    firstSends(Message.PLAIN),
                    firstSends(Message.PLAIN.atPower(2)),
                    firstSends(Message.PLAIN.atPower(3)),
                    sensing,
                    confirming(1))
                .map(script -> run(onLine(2, script, Ability.values())).fingerprint()))
        .doesNotHaveDuplicates();
  }
}
