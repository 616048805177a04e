package org.sinrlab.engine.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.sinrlab.engine.Fixtures;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;

@Timeout(60)
class ScriptTest {
  private record Note(int number) implements Message {}

  private static Result run(int n, Script<StationContext> script) {
    return Simulator.standard()
        .run(
            Scenario.of(Fixtures.line(n), new Fixtures.AdHoc(Script.of(script)))
                .withUntil(Until.QUIET));
  }

  @Test
  void eachCallTakesJustItsRoundsAndHearsJustWhatFallsIntoThem() {
    List<Object> seen = new ArrayList<>();
    run(
        2,
        (me, radio) -> {
          if (me.isSource()) {
            IntStream.rangeClosed(1, 9).forEach(k -> radio.transmit(new Note(k)));
            return;
          }
          seen.add(radio.wokenBy().orElseThrow().message());
          radio.listen(2).forEach(heard -> seen.add(heard.message()));
          radio.sleep(1);
          radio.sleep(0);
          radio.transmit(Message.PLAIN);
          seen.add(radio.listenFor(heard -> heard.round() == 7, 100).orElseThrow().message());
          seen.add(radio.round());
          seen.add(radio.listenFor(heard -> heard.round() == 9, 1));
          seen.add(radio.listen(1).get(0).message());
        });
    assertThat(seen)
        .containsExactly(
            new Note(1), new Note(2), new Note(3), new Note(7), 8L, Optional.empty(), new Note(9));
  }

  @Test
  void silenceIsSkipped() {
    Result result =
        run(
            5,
            (me, radio) -> {
              radio.sleep(1L << 50);
              radio.transmit(Message.PLAIN);
              radio.listen(Long.MAX_VALUE);
            });
    assertThat(result.rounds()).isEqualTo(4 * ((1L << 50) + 1));
    assertThat(result.hitRoundLimit()).isFalse();
  }

  @Test
  void aScriptsFailureIsTheRunsAndNoThreadOutlivesIt() throws InterruptedException {
    List<Thread> threads = new ArrayList<>();
    Script<StationContext> script =
        (me, radio) -> {
          threads.add(Thread.currentThread());
          if (me.self().id() == 4) {
            throw new ArithmeticException("on purpose");
          }
          radio.transmit(Message.PLAIN);
          radio.listen(Long.MAX_VALUE);
        };
    assertThatThrownBy(() -> run(5, script)).isInstanceOf(ArithmeticException.class);
    assertThat(threads).hasSize(4);
    // Continuations run on the engine's own thread.
    threads.removeIf(Thread.currentThread()::equals);
    for (Thread thread : threads) {
      thread.join();
    }
  }
}
