package org.sinrlab.engine.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.engine.Fixtures;
import org.sinrlab.engine.ResourceLimitException;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;

/** However a script is run, the engine sees the same. */
@Timeout(60)
class ScriptWaysTest {
  private record Note(long number) implements Message, Event {}

  private record Bag(List<Long> items) implements Message, Event {}

  private static Scenario scenario(int n, Plan<StationContext> plan) {
    return Scenario.of(
            Fixtures.line(n), new Fixtures.AdHoc(Set.of(), true, List.of(), knowledge -> plan))
        .withUntil(Until.QUIET);
  }

  private static Result run(int n, long rounds, Plan<StationContext> plan) {
    return Simulator.standard().run(scenario(n, plan).withMaxRounds(rounds));
  }

  /** Returns all that an observer sees, as text of the moment, and how the run ends. */
  private static List<String> history(Scenario scenario) {
    List<String> seen = new ArrayList<>();
    Observer diarist =
        new Observer() {
          @Override
          public void onRound(Round round) {
            seen.add(round.number() + " " + round.transmissions() + " " + round.reports());
          }
        };
    try {
      seen.add(Simulator.standard().run(scenario, diarist).fields().toString());
    } catch (ArithmeticException e) {
      seen.add(e.toString());
    }
    return seen;
  }

  private static void improvise(StationContext me, Radio radio) {
    RandomGenerator coins = me.random();
    List<Long> changing = new ArrayList<>();
    for (int left = coins.nextInt(60); left > 0; left--) {
      changing.add(radio.round());
      switch (coins.nextInt(12)) {
        case 0, 1, 2 -> radio.transmit(new Note(radio.round()));
        case 3, 4, 5 -> radio.sleep(coins.nextInt(4));
        case 6 -> me.report(new Note(radio.round()));
        case 7 -> me.output(radio.round());
        case 8 -> me.output(radio.listen(coins.nextInt(4)).toString());
        case 9 -> me.output(radio.listenFor(heard -> reportsAndTakes(me, radio), 5).toString());
        default -> {
          switch (coins.nextInt(40)) {
            case 0 -> throw new ArithmeticException(me.self().id() + " in " + radio.round());
            case 1 -> radio.sleep(Long.MAX_VALUE);
            case 2, 3 -> radio.transmit(new Bag(changing));
            case 4, 5 -> me.report(new Bag(changing));
            case 6, 7 -> me.output(changing);
            default -> me.output(radio.wokenBy().map(Heard::round).orElse(0L));
          }
        }
      }
    }
  }

  private static boolean reportsAndTakes(StationContext me, Radio radio) {
    me.report(new Note(-radio.round()));
    return me.random().nextBoolean();
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNNING_AHEAD", "CONTINUATION"})
  void randomScriptsShowWhatTheyDoOnThreadsRoundByRound(Way way) {
    int crashes = 0;
    for (int seed = 0; seed < 150; seed++) {
      long rounds = seed % 2 == 0 ? 1000 : 1 + seed % 30;
      Script<StationContext> script = ScriptWaysTest::improvise;
      List<String> expected =
          history(scenario(5, Way.THREAD.plan(script)).withSeed(seed).withMaxRounds(rounds));
      assertThat(history(scenario(5, way.plan(script)).withSeed(seed).withMaxRounds(rounds)))
          .as("seed %d", seed)
          .isEqualTo(expected);
      crashes += expected.get(expected.size() - 1).contains("Arithmetic") ? 1 : 0;
    }
    assertThat(crashes).isBetween(5, 100);
  }

  @ParameterizedTest
  @EnumSource
  void aScriptThatNeverNeedsAnAnswerEndsWithItsRun(Way way) {
    AtomicInteger sent = new AtomicInteger();
    AtomicInteger unwound = new AtomicInteger();
    Script<StationContext> script =
        (me, radio) -> {
          try {
            while (true) {
              radio.transmit(Message.PLAIN);
              sent.incrementAndGet();
            }
          } finally {
            unwound.incrementAndGet();
          }
        };
    assertThat(run(1, 2500, way.plan(script)).transmissions()).isEqualTo(2500);
    assertThat(sent.get()).isBetween(2500, 3500);
    assertThat(unwound).hasValue(1);
  }

  @ParameterizedTest
  @EnumSource
  void aHangInARoundThatIsNeverReachedDoesNotHoldTheRunUp(Way way) {
    Semaphore never = new Semaphore(0);
    Script<StationContext> script =
        (me, radio) -> {
          radio.transmit(Message.PLAIN);
          radio.sleep(100);
          never.acquireUninterruptibly();
        };
    assertThat(run(1, 50, way.plan(script)).transmissions()).isEqualTo(1);
    never.release();
  }

  @ParameterizedTest
  @EnumSource
  void aScriptThatCatchesEverythingComesToRestWithItsRun(Way way) {
    AtomicInteger caught = new AtomicInteger();
    Script<StationContext> script =
        (me, radio) -> {
          while (true) {
            try {
              radio.transmit(Message.PLAIN);
            } catch (Throwable swallowed) {
              caught.incrementAndGet();
            }
          }
        };
    assertThat(run(1, 5, way.plan(script)).transmissions()).isEqualTo(5);
    assertThat(caught).hasValue(20);
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : 1 + depth(levels - 1);
  }

  @ParameterizedTest
  @EnumSource
  void aScriptHasTheUsualStackAndItsEndIsALimit(Way way) {
    assertThat(run(1, 9, way.plan((me, radio) -> radio.sleep(depth(8000)))).hitRoundLimit())
        .isTrue();
    assertThatThrownBy(() -> run(1, 9, way.plan((me, radio) -> depth(-1))))
        .isInstanceOf(ResourceLimitException.class)
        .hasMessageContainingAll("out of stack", "-Xss");
  }

  @ParameterizedTest
  @EnumSource
  void onlyItsOwnScriptMayUseARadio(Way way) {
    AtomicReference<Radio> first = new AtomicReference<>();
    Script<StationContext> script =
        (me, radio) -> {
          first.compareAndSet(null, radio);
          first.get().transmit(Message.PLAIN);
          radio.listen(9);
        };
    Plan<StationContext> plan = way.plan(script);
    assertThatThrownBy(() -> run(2, 9, plan)).hasMessageContaining("own script");
  }

  @ParameterizedTest
  @EnumSource(names = {"THREAD", "RUNNING_AHEAD"})
  void anInterruptionEndsARunWhoseScriptHangsAndStopsTheScript(Way way) throws Exception {
    Thread engine = Thread.currentThread();
    CountDownLatch stopped = new CountDownLatch(1);
    Script<StationContext> script =
        (me, radio) -> {
          try {
            engine.interrupt();
            new Semaphore(0).acquire();
          } catch (InterruptedException e) {
            stopped.countDown();
          }
        };
    assertThatThrownBy(() -> run(1, 9, way.plan(script))).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    stopped.await();
  }

  @Test
  void scriptsThatOnlySleepAndTransmitShareAFewThreads() {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Script<StationContext> script =
        (me, radio) -> {
          threads.add(Thread.currentThread());
          radio.transmit(new Note(1));
          me.output(me.self().id());
          radio.sleep(1000);
          radio.transmit(Message.PLAIN);
        };
    assertThat(run(300, 2000, Script.of(script)).transmissions()).isEqualTo(600);
    assertThat(threads).hasSizeLessThan(10);
  }

  @Test
  void aScriptInsideAnotherProtocolNeverRunsAhead() {
    AtomicInteger shared = new AtomicInteger();
    Script<StationContext> script =
        (me, radio) -> {
          radio.sleep(100);
          shared.incrementAndGet();
        };
    run(1, 50, script::runOn);
    assertThat(shared).hasValue(0);
  }

  @Test
  void continuationsAreUsedJustWhereTheJvmOffersThem() {
    boolean offered =
        Runtime.version().feature() >= 21
            && Object.class.getModule().isExported("jdk.internal.vm", getClass().getModule());
    AtomicReference<Thread> thread = new AtomicReference<>();
    run(1, 9, Script.of((me, radio) -> thread.set(Thread.currentThread())));
    assertThat(thread.get() == Thread.currentThread()).isEqualTo(offered);
  }

  @Test
  void onlyObjectsThatCannotChangeCountAsImmutable() {
    record Nested(Note note, String text, Until until, Nested more) {}
    assertThat(List.of(1L, "a", Message.PLAIN, new Nested(null, "", Until.QUIET, null)))
        .allMatch(Immutables::isDeeplyImmutable);
    assertThat(List.of(new Bag(List.of()), new int[0], new AtomicInteger(), Optional.of(1)))
        .noneMatch(Immutables::isDeeplyImmutable);
  }
}
