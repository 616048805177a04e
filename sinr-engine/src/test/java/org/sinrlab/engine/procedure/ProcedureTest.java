package org.sinrlab.engine.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.interleave;
import static org.sinrlab.engine.procedure.Procedure.sequence;
import static org.sinrlab.engine.procedure.Procedure.silence;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

class ProcedureTest {
  private static final Station SENDER = new Station(1, 0, 0);

  private record Word(String text) implements Message {}

  /** A state that every step stirs, so that a step missed or out of order shows. */
  private static final class Log {
    private final List<String> entries = new ArrayList<>();
    private long now;
    private int hash;

    void add(String entry) {
      entries.add(now + entry);
      hash = 31 * hash + entry.hashCode();
    }

    int pick(int choices) {
      return Math.floorMod(hash, choices);
    }
  }

  private static Procedure<Log> say(String text) {
    return Procedure.transmit(log -> new Word(text));
  }

  private static Procedure<Log> step(String text) {
    return compute(log -> log.add(text));
  }

  private static Procedure<Log> hearing(Procedure<Log> body, String text) {
    return body.onHearing(
        Word.class, (log, sender, word) -> true, (log, sender, word) -> log.add(text));
  }

  /** Runs one station, which hears a message in the given rounds unless it transmits. */
  private static List<String> run(Procedure<Log> procedure, boolean skipping, LongPredicate noisy) {
    Log log = new Log();
    Protocol station = procedure.runOn(log);
    for (log.now = 1; log.now <= procedure.length() + 2; log.now++) {
      Message sent =
          !skipping || station.nextAction(log.now) == log.now ? station.act(log.now) : null;
      if (sent instanceof Word word) {
        log.add(word.text());
      } else if (noisy.test(log.now)) {
        station.hear(log.now, SENDER, new Word(""));
      }
      // The log is part of the state, and a transmission has just changed it.
      assertThat(station.nextAction(log.now + 1)).isGreaterThan(log.now);
    }
    return log.entries;
  }

  private static String run(Procedure<Log> procedure) {
    return String.join(" ", run(procedure, true, round -> true));
  }

  @Test
  void stepsRunInOrderBetweenRounds() {
    assertThat(
            run(
                sequence(
                    step("a"), say("B"), step("c"), step("d"), silence(2), say("E"), step("f"))))
        .isEqualTo("1a 1B 2c 2d 4E 5f");
    assertThat(run(sequence(step("a"), say("B"), step("c")).repeated(2)))
        .isEqualTo("1a 1B 2c 2a 2B 3c");
  }

  @Test
  void nestedSequencesKeepTheirOrderAndMayShareTheirParts() {
    Procedure<Log> pair = sequence(step("a"), say("B"), step("c"));
    assertThat(run(sequence(sequence(pair, sequence(), pair), sequence(step("d"), pair))))
        .isEqualTo("1a 1B 2c 2a 2B 3c 3d 3a 3B 4c");
    Procedure<Log> doubled = sequence(say("A"), silence(1));
    for (int k = 0; k < 50; k++) {
      doubled = sequence(doubled, doubled);
    }
    assertThat(doubled.runOn(new Log()).nextAction(1L << 50)).isEqualTo((1L << 50) + 1);
  }

  @Test
  void dilutionSpreadsEachRoundAndListensInAllSlots() {
    assertThat(run(sequence(hearing(say("A"), "h"), step("b"), say("C")).diluted(3, log -> 1)))
        .isEqualTo("1h 2A 3h 4b 5C");
  }

  @Test
  void turnsKeepTheRoundsTogetherAndListenInOneTurn() {
    assertThat(run(sequence(say("A"), hearing(silence(1), "h"), step("b")).inTurns(3, log -> 1)))
        .isEqualTo("3A 4h 5b");
  }

  @Test
  void threadsTakeRoundsInTurnAndHearOnlyTheirOwn() {
    assertThat(
            run(
                interleave(
                    hearing(sequence(say("A"), silence(1)), "x"),
                    hearing(sequence(silence(1), say("B")), "y"))))
        .isEqualTo("1A 2y 3x 4B");
  }

  @Test
  void aConditionIsTestedBeforeEachTransmission() {
    assertThat(run(say("A").repeated(5).onlyWhile(log -> log.entries.size() < 2)))
        .isEqualTo("1A 2A");
  }

  @Test
  void aConditionIsTestedOnceForTheStepsBetweenTwoRounds() {
    Predicate<Log> fresh = log -> log.entries.isEmpty();
    assertThat(run(sequence(step("a"), step("b"), say("C"), step("d")).onlyWhile(fresh)))
        .isEqualTo("1a 1b");
    assertThat(run(sequence(step("a").onlyWhile(fresh), step("b").onlyWhile(fresh))))
        .isEqualTo("1a");
    Procedure<Log> pass = sequence(step("a"), silence(1), step("b"));
    Predicate<Log> early = log -> log.entries.size() < 2;
    assertThat(run(pass.repeated(3).onlyWhile(early))).isEqualTo("1a 2b 2a");
    assertThat(run(pass.onlyWhile(early).repeated(3))).isEqualTo("1a 2b");
  }

  @Test
  void aConditionIsTestedOnceForTheListenersOfAMessage() {
    Predicate<Log> fresh = log -> log.entries.isEmpty();
    Procedure<Log> first = hearing(silence(2), "x");
    assertThat(run(hearing(first, "y").onlyWhile(fresh))).isEqualTo("1x 1y");
    assertThat(
            run(
                first.onHearing(
                    fresh,
                    Word.class,
                    (log, from, word) -> true,
                    (log, from, word) -> log.add("y"))))
        .isEqualTo("1x 2x");
  }

  @Test
  void aStationJoinsInTheMiddleAndJumpsOverSilence() {
    Procedure<Log> loop =
        Procedure.follow(
            1_000_000_000_000L,
            (log, from) -> from <= 7 ? 7 : Protocol.NEVER,
            log -> Message.PLAIN);
    assertThat(say("A").thenForever(loop).runOn(new Log()).nextAction(10))
        .isEqualTo(1_000_000_000_009L);
    assertThat(say("A").thenForever(loop.onlyWhile(log -> false)).runOn(new Log()).nextAction(2))
        .isEqualTo(Protocol.NEVER);
  }

  @Test
  void roundNumbersCannotOverflow() {
    Procedure<Log> huge = sequence(say("A"), silence(1L << 60));
    assertThatThrownBy(() -> huge.repeated(16)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> sequence(huge, huge)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> huge.diluted(Long.MAX_VALUE, log -> 0))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> say("A").thenForever(huge).runOn(new Log()).nextAction(3))
        .hasMessageContaining("2^61");
  }

  private static Procedure<Log> arbitrary(SplittableRandom random, int depth) {
    String name = "#" + random.nextInt(1000);
    int k = random.nextInt(1, 4);
    if (depth == 0) {
      return switch (random.nextInt(4)) {
        case 0 -> say(name);
        case 1 -> step(name);
        case 2 -> silence(k - 1);
        default ->
            Procedure.follow(
                4,
                (log, from) -> from + Math.floorMod(log.pick(3) - from, 3),
                log -> new Word(name));
      };
    }
    Procedure<Log> body = arbitrary(random, depth - 1);
    Procedure<Log> other = arbitrary(random, random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> sequence(body, silence(1), other).repeated(k - 1);
      case 1 -> body.onlyWhile(log -> log.pick(k + 1) != 0);
      case 2 -> hearing(body, name);
      case 3 -> body.diluted(k, log -> log.pick(k));
      case 4 -> body.inTurns(k, log -> log.pick(k));
      case 5 ->
          interleave(
              sequence(body, silence(other.length())), sequence(silence(body.length()), other));
      case 6 -> body.on(log -> log);
      default -> sequence(other, body);
    };
  }

  @Test
  void skippingSilenceEqualsSteppingEveryRound() {
    int entries = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Procedure<Log> procedure = arbitrary(new SplittableRandom(seed), 1 + seed % 7);
      LongPredicate noisy = round -> round * 7 % 5 < 2;
      List<String> stepped = run(procedure, false, noisy);
      assertThat(run(procedure, true, noisy)).as("seed %d", seed).isEqualTo(stepped);
      entries += stepped.size();
    }
    assertThat(entries).isGreaterThan(5000);
  }

  @Test
  void aRoundIsDescribedByTheNamesAroundIt() {
    Procedure<Log> program =
        say("A")
            .thenForever(
                sequence(say("B").named("ask"), say("C").named("answer"))
                    .diluted(5, log -> 0)
                    .named("phase {}"));
    assertThat(LongStream.of(0, 1, 6, 25).mapToObj(program::describe))
        .containsExactly("", "phase 1, ask", "phase 1, answer", "phase 3, ask");
  }
}
