package org.sinrlab.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.model.Physics;

class BuiltInAlgorithmsUnderAttackTest {
  private static final Plugins PLUGINS = Plugins.discover();
  private final Adversary adversary = new Adversary(Simulator.standard());

  private static Scenario settings(Algorithm algorithm) {
    return Scenario.of(Fan.ofDegree(Physics.DEFAULT, 1, 1).random(0), algorithm);
  }

  private Attack assertHeld(Chain chain, Algorithm algorithm) {
    Attack attack = adversary.attack(chain, settings(algorithm));
    assertThat(attack.isSuccess()).isTrue();
    assertThat(attack.result().rounds()).isGreaterThan(attack.lowerBound());
    assertThat(Simulator.standard().run(Scenario.of(attack.network(), algorithm)).fingerprint())
        .isEqualTo(attack.result().fingerprint());
    return attack;
  }

  @ParameterizedTest
  @ValueSource(strings = {"round-robin", "size-ubr", "general-broadcast"})
  void bothAdversariesReachTheirBoundAndReplayExactly(String name) {
    Algorithm algorithm = PLUGINS.algorithms().get(name);
    assertThat(assertHeld(Fan.ofDegree(Physics.DEFAULT, 3, 18), algorithm).lowerBound())
        .isEqualTo(3 * (18 / 3 - 1));
    assertThat(assertHeld(new Twins(Physics.DEFAULT, 3, 200), algorithm).lowerBound())
        .isEqualTo(3 * (7 - 1));
    assertHeld(new Twins(new Physics(8, 2, 0.1, 1), 2, 2000), algorithm);
  }

  @ParameterizedTest
  @ValueSource(strings = {"decay", "aloha"})
  void coinsDoNotHelpOnFans(String name) {
    Scenario settings = settings(PLUGINS.algorithms().get(name));
    Trials narrow = adversary.sample(Fan.ofDegree(Physics.DEFAULT, 2, 6), settings, 20);
    Trials wide = adversary.sample(Fan.ofDegree(Physics.DEFAULT, 2, 48), settings, 20);
    assertThat(narrow.lowerBound()).isEqualTo(2 * 1.5);
    assertThat(wide.incomplete()).isZero();
    assertThat(wide.rounds().low())
        .isGreaterThan(wide.lowerBound())
        .isGreaterThan(narrow.rounds().high());
  }

  @Test
  @Tag("scale")
  void onWiderFansAdHocRoundsGrowLinearlyAndLocalOnesPolylogarithmically() {
    Map<String, List<Long>> rounds = new HashMap<>();
    for (int degree : new int[] {16, 64, 256}) {
      for (String name : List.of("round-robin", "general-broadcast")) {
        Attack attack =
            assertHeld(Fan.ofDegree(Physics.DEFAULT, 2, degree), PLUGINS.algorithms().get(name));
        rounds.computeIfAbsent(name, key -> new ArrayList<>()).add(attack.result().rounds());
        if (name.equals("round-robin")) {
          for (String local : List.of("gran-ubr", "gran-ubr-fast", "diam-ubr")) {
            rounds
                .computeIfAbsent(local, key -> new ArrayList<>())
                .add(
                    Simulator.standard()
                        .run(Scenario.of(attack.network(), PLUGINS.algorithms().get(local)))
                        .rounds());
          }
        }
      }
    }
    rounds.forEach(
        (name, series) -> {
          assertThat(series).as(name).isSorted();
          if (PLUGINS.algorithms().get(name) instanceof LocalAlgorithm) {
            // Rounds over log² Δ fall.
            assertThat(List.of(series.get(2) / 64, series.get(1) / 36, series.get(0) / 16))
                .as(name)
                .isSorted();
          } else {
            // Each further station of a row costs at least a round, and no less in wide rows.
            assertThat((series.get(2) - series.get(1)) / 192.0)
                .as(name)
                .isGreaterThanOrEqualTo(Math.max(1, (series.get(1) - series.get(0)) / 48.0));
          }
        });
  }

  @Test
  @Tag("scale")
  void buildsFiftyLargeGadgetsAgainstRoundRobin() {
    Algorithm roundRobin = PLUGINS.algorithms().get("round-robin");
    assertHeld(Fan.ofDegree(Physics.DEFAULT, 50, 200), roundRobin);
    assertHeld(new Twins(Physics.DEFAULT, 50, 1 << 16), roundRobin);
  }
}
