package org.sinrlab.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/** Physics at which interference from earlier gadgets puts the SINR threshold inside a spot. */
class TwinsNearThresholdsTest {
  /** A station spells the complement of its ID in the 24 rounds after it wakes. */
  private record IdSpeller(Set<Global> told) implements AdHocAlgorithm {
    @Override
    public String name() {
      return "id-speller";
    }

    @Override
    public Set<Global> needs(Arguments arguments) {
      return told;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return context ->
          new Protocol() {
            private final long word = context.isSource() ? 1 : ~context.self().id() & 0xffffff;
            private long start = context.isSource() ? 1 : 0;

            @Override
            public long nextAction(long from) {
              long rest = from - start < 24 ? word >> (from - start) : 0;
              return rest == 0 ? NEVER : from + Long.numberOfTrailingZeros(rest);
            }

            @Override
            public Message act(long round) {
              return nextAction(round) == round ? Message.PLAIN : null;
            }

            @Override
            public void hear(long round, Station sender, Message message) {
              start = start == 0 ? round + 1 : start;
            }
          };
    }
  }

  private static Attack assertPromiseKept(Physics physics, int gadgets, Global... told) {
    Twins twins = new Twins(physics, gadgets, 1024);
    Attack attack =
        new Adversary(Simulator.standard())
            .attack(twins, Scenario.of(twins.random(1), new IdSpeller(Set.of(told))));
    assertThat(attack.isReplayed()).as("replayed at %s", physics).isTrue();
    assertThat(attack.gadgets())
        .as("gadgets at %s", physics)
        .allMatch(gadget -> gadget.promisedDelay() == 8 && gadget.keptPromise());
    return attack;
  }

  /** Twins of an ordinary spot are at least 2^-15 apart. */
  private static boolean hasNarrowedSpot(Attack attack) {
    return attack.network().log2Granularity() > 16;
  }

  @Test
  void thePromiseIsKeptForEveryEpsilonFromFiveToTwentyHundredths() {
    List<Attack> attacks =
        IntStream.rangeClosed(50, 200)
            .mapToObj(k -> assertPromiseKept(new Physics(3, 1, k / 1000.0, 1), 4))
            .toList();
    assertThat(hasNarrowedSpot(attacks.get(50))).as("narrowed at 0.1").isTrue();
    assertThat(attacks).anyMatch(attack -> !hasNarrowedSpot(attack));
  }

  @Test
  void thePinFollowsANarrowedSpot() {
    Attack attack = assertPromiseKept(new Physics(3, 1, 0.1, 1), 4, Global.GRANULARITY);
    assertThat(attack.network().log2Granularity()).isEqualTo(15 + 12);
  }

  @Test
  void thePromiseIsKeptWhereASignalOnTheAxisIsExactlyAtTheThreshold() {
    // Links are 15/16 long. With one interferer two links away, (1 + ε) · (1 − 1/4) = (15/16)².
    assertPromiseKept(new Physics(2, 1, 0.171875, 1), 12);
  }

  @Test
  void thePromiseIsKeptAtRandomPhysics() {
    SplittableRandom random = new SplittableRandom(15);
    for (int trial = 0; trial < 100; trial++) {
      assertPromiseKept(
          new Physics(
              random.nextDouble(2, 4), random.nextDouble(1, 1.5), random.nextDouble(0.01, 1), 1),
          6);
    }
  }
}
