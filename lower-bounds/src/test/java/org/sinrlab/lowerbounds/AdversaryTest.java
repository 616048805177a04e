package org.sinrlab.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Physics;

class AdversaryTest {
  private final Adversary adversary = new Adversary(Simulator.standard());

  private static Scenario settings(Algorithm algorithm) {
    return Scenario.of(Fan.ofDegree(Physics.DEFAULT, 1, 1).random(0), algorithm);
  }

  private Attack assertHeld(Chain chain, Algorithm algorithm) {
    Attack attack = adversary.attack(chain, settings(algorithm));
    assertThat(attack.result().isComplete()).isTrue();
    assertThat(attack.isReplayed()).isTrue();
    assertThat(attack.gadgets())
        .allSatisfy(
            gadget ->
                assertThat(gadget.forcedDelay().orElseThrow())
                    .isGreaterThanOrEqualTo(gadget.promisedDelay()));
    assertThat(attack.result().rounds()).isGreaterThan(attack.lowerBound());
    assertThat(Simulator.standard().run(Scenario.of(attack.network(), algorithm)).fingerprint())
        .isEqualTo(attack.result().fingerprint());
    return attack;
  }

  private static long leastDelay(Attack attack) {
    return attack.gadgets().stream()
        .mapToLong(gadget -> gadget.forcedDelay().orElseThrow())
        .min()
        .orElseThrow();
  }

  @Test
  void theIdSplitterIsHeldWithinAFactorOfThreeOfABoundThatGrowsWithLogN() {
    long previous = 0;
    for (int bits : new int[] {6, 10, 14}) {
      Attack attack = assertHeld(new Twins(Physics.DEFAULT, 4, 1L << bits), Victim.byIdBits());
      assertThat(attack.gadgets())
          .allSatisfy(
              gadget -> {
                assertThat(gadget.promisedDelay()).isGreaterThanOrEqualTo(leastPromise(attack));
                assertThat(gadget.forcedDelay().orElseThrow())
                    .isLessThanOrEqualTo(3 * gadget.promisedDelay());
              });
      assertThat(leastPromise(attack)).isEqualTo(bits - 2);
      assertThat(leastDelay(attack)).isGreaterThan(previous);
      previous = leastDelay(attack);
    }
  }

  private static long leastPromise(Attack attack) {
    return attack.gadgets().stream().mapToLong(Gadget::promisedDelay).min().orElseThrow();
  }

  @Test
  void coordinatesDoNotPartTwinsEitherAndAPinFixesTheGranularity() {
    Twins twins = new Twins(Physics.DEFAULT, 4, 4096);
    Attack attack = assertHeld(twins, Victim.byCoordinateBits());
    assertThat(attack.network().size()).isEqualTo(3 * 4 + 2);
    assertThat(attack.network().log2Granularity())
        .isEqualTo(twins.network(6, 7, 8, 9, 10, 11, 12, 13).log2Granularity());
    // It wastes its first rounds on bits that all candidates share, so count from a random pair's
    // delay.
    long unopposed =
        Simulator.standard()
            .run(Scenario.of(twins.random(1), Victim.byCoordinateBits()))
            .informedAt(1)
            .orElseThrow();
    assertThat(leastDelay(attack) - unopposed).isGreaterThanOrEqualTo(leastPromise(attack));
  }

  @ParameterizedTest
  @CsvSource({"2,2", "3,3", "4,4"})
  void theSweeperIsHeldForItsWholeSweepWhichIsAboutCTimesTheBound(double alpha, int c) {
    for (int degree : new int[] {24, 48, 96}) {
      Attack attack =
          assertHeld(Fan.ofDegree(new Physics(alpha, 1, 0.5, 1), 3, degree), Victim.sweeper());
      assertThat(leastPromise(attack)).isEqualTo(degree / c - 1);
      assertThat(leastDelay(attack))
          .isEqualTo(degree)
          .isLessThanOrEqualTo((c + 1) * leastPromise(attack));
    }
  }

  @Test
  void splittersNeverGetThroughAWideFanAndTheAttackSaysSo() {
    for (Victim victim : List.of(Victim.byIdBits(), Victim.byCoordinateBits())) {
      Attack attack = adversary.attack(Fan.ofDegree(Physics.DEFAULT, 2, 40), settings(victim));
      assertThat(attack.gadgets()).allMatch(gadget -> gadget.forcedDelay().isEmpty());
      assertThat(attack.isReplayed()).isTrue();
      assertThat(attack.isSuccess()).isFalse();
    }
    Attack twins = adversary.attack(new Twins(Physics.DEFAULT, 2, 64), settings(Victim.sweeper()));
    assertThat(twins.result().informed()).isEqualTo(3);
    assertThat(twins.isReplayed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fan", "twins"})
  void anAlgorithmThatChangesBetweenRunsFailsTheReplay(String family) {
    int[] runs = {0};
    Victim shifty =
        new Victim(
            "shifty",
            Set.of(),
            knowledge -> 5000 + runs[0]++,
            (self, waker, step, knowledge) -> step == self.id() + runs[0]);
    Chain chain =
        Chain.of(family, Physics.DEFAULT, 2, Optional.empty(), Optional.empty(), Optional.of(64L));
    assertThat(adversary.attack(chain, settings(shifty)).isReplayed()).isFalse();
  }

  @Test
  void theIntervalIsStudents() {
    // t at 97.5% with 3 degrees of freedom is 3.182446, and the standard error is √(50 / 3) / 2.
    Estimate estimate = Estimate.of(1, 2, 3, 10);
    assertThat(estimate.median()).isEqualTo(2.5);
    assertThat(estimate.high() - 4).isBetween(6.4961, 6.4962);
  }
}
