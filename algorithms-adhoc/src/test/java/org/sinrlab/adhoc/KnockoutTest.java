package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.model.Physics;
import org.sinrlab.testkit.AlgorithmContract;

class KnockoutTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new Knockout();
  }

  private Scenario scenario(int n, long seed) {
    NetworkFamily family = Plugins.discover().families().get("one-hop");
    Arguments size = Arguments.parse(Map.of("n", "" + n), family);
    return Scenario.of(family.generate(size, Physics.DEFAULT, seed), algorithm()).withSeed(seed);
  }

  private double meanRounds(int n) {
    return LongStream.rangeClosed(1, 20)
        .map(seed -> Simulator.standard().run(scenario(n, seed)).rounds())
        .average()
        .orElseThrow();
  }

  @Test
  void squaringTheStationsAboutDoublesTheRounds() {
    assertThat(meanRounds(4096) / meanRounds(64)).isBetween(1.5, 3.0);
  }

  @Test
  void stallsWithoutTheCaptureEffect() {
    Plugins plugins = Plugins.discover();
    Simulator radio =
        new Simulator(plugins.channels().get("radio"), plugins.selectors().get("shortest"));
    Result result = radio.run(scenario(256, 1).withMaxRounds(300));
    assertThat(result.hitRoundLimit()).isTrue();
    assertThat(result.misses().get(0).reason()).startsWith("no station transmitted alone");
  }

  @Test
  void waitingForQuietIsRefusedInsteadOfHanging() {
    assertThatThrownBy(() -> Simulator.standard().run(scenario(4, 1).withUntil(Until.QUIET)))
        .hasMessageContaining("never falls silent");
  }
}
