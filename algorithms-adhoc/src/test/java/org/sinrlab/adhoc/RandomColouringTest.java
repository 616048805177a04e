package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

class RandomColouringTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return new RandomColouring();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 5000})
  void coloursProperlyWithAtMostFourTimesTheDegree(long wakeWithin) {
    Network network = Network.of(Uniform.generate(300, 15, 2), Physics.DEFAULT);
    Result result =
        Simulator.standard()
            .run(
                Scenario.of(network, algorithm())
                    .withSetting("palette", "4*Delta")
                    .withWake(Wake.within(wakeWithin)));
    assertThat(result.isComplete()).isTrue();
    for (int k = 0; k < network.size(); k++) {
      int colour = (Integer) result.output(k).orElseThrow();
      assertThat(colour).isBetween(1, 4 * network.maxDegree());
      assertThat(Arrays.stream(network.neighbors(k)).mapToObj(other -> result.output(other).get()))
          .doesNotContain(colour);
    }
  }

  @Test
  void keepsItsPaletteOnOddNetworksAndMissesThatOfAGreedyColouring() {
    for (long seed = 1; seed <= 10; seed++) {
      Scenario odd = Scenario.of(Zoo.grown(seed, 60, 1000, 4, Physics.DEFAULT), algorithm());
      assertThat(Simulator.standard().run(odd.withSetting("palette", "4*Delta")).isComplete())
          .isTrue();
    }
    Scenario wide =
        Scenario.of(Network.of(Uniform.generate(300, 15, 2), Physics.DEFAULT), algorithm());
    assertThat(Simulator.standard().run(wide.withSetting("palette", "Delta+1")).misses())
        .singleElement()
        .asString()
        .contains("colours are in use");
  }
}
