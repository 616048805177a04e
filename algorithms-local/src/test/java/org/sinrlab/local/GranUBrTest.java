package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

class GranUBrTest extends GenericSchemeContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("gran-ubr");
  }

  @Test
  void theBoundCountsEveryRoundOfThePseudoCode() {
    // 40 stations half a range apart: g = 2, so one doubling; D = 20; and the paper's d is 17.
    double[] xy = IntStream.range(0, 80).mapToDouble(k -> k % 2 == 0 ? k / 4.0 : 0).toArray();
    assertThat(assertSound(checked(Zoo.of(xy)).withConstants(Constants.PAPER)).bound())
        .hasValue(1 + 20 * 20 * (4 + 2) * 17 * 17);
  }

  @Test
  void theFastVariantNeedsAtMostASeventyFifthOfThePapersRounds() {
    Network network = Network.of(Uniform.generate(3000, 20, 1), Physics.DEFAULT);
    Result paper =
        Simulator.standard().run(Scenario.of(network, algorithm()).withConstants(Constants.PAPER));
    Result fast = Simulator.standard().run(Scenario.of(network, new GranUBrFast()));
    assertThat(fast.informed()).isEqualTo(paper.informed()).isEqualTo(3000);
    assertThat(75 * fast.rounds()).isLessThanOrEqualTo(paper.rounds());
  }

  @Test
  @Tag("scale")
  void finishesOnAHundredThousandStations() {
    Network network = Network.of(Uniform.generate(100_000, 20, 1), Physics.DEFAULT);
    assertThat(assertSound(checked(network)).informed()).isEqualTo(100_000);
  }
}
