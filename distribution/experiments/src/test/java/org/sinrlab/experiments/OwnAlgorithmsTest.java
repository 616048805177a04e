package org.sinrlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.lowerbounds.Fan;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;

/** What the manual says of the speed of our own algorithms, in rounds. */
@Tag("scale")
class OwnAlgorithmsTest {
  private static final Plugins PLUGINS = Plugins.discover();

  private static double meanRounds(String algorithm, int seeds, LongFunction<Network> network) {
    return LongStream.rangeClosed(1, seeds)
        .parallel()
        .mapToObj(
            seed ->
                Scenario.of(network.apply(seed), PLUGINS.algorithms().get(algorithm))
                    .withSeed(seed))
        .map(scenario -> Simulator.standard().run(scenario))
        .peek(result -> assertThat(result.isComplete()).isTrue())
        .mapToLong(Result::rounds)
        .average()
        .orElseThrow();
  }

  @Test
  void onUniformNetworksTimeDivisionIsAsFastAsDecay() {
    LongFunction<Network> uniform =
        seed -> Network.of(Uniform.generate(3000, 20, seed), Physics.DEFAULT);
    double decay = meanRounds("decay", 10, uniform);
    assertThat(meanRounds("box-tdma", 10, uniform)).isLessThan(1.1 * decay);
    assertThat(meanRounds("hybrid-ubr", 10, uniform)).isLessThan(decay);
  }

  @Test
  void onWideFansHybridUBrIsAsFastAsGranUBrFast() {
    LongFunction<Network> fan = Fan.ofDegree(Physics.DEFAULT, 5, 2000)::random;
    assertThat(meanRounds("hybrid-ubr", 2, fan))
        .isLessThan(1.3 * meanRounds("gran-ubr-fast", 2, fan));
  }
}
