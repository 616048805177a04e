package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.ExactSinr;

class LogarithmicJudgeTest {
  @ParameterizedTest
  @EnumSource(Layouts.class)
  void agreesWithExactArithmetic(Layouts layout) {
    int heard = 0;
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network = layout.draw(random, 16, new Physics(2 + seed % 4, 1 + seed % 2, 0.5, 1));
      boolean sensitive = seed % 3 > 0;
      PairwiseChannel channel =
          new PairwiseChannel(network, sensitive, PairwiseChannel.logNormal(seed, seed));
      for (int listener = 3; listener < network.size(); listener++) {
        Point at = network.station(listener).position();
        List<ExactSinr.Source> sources = channel.sources(1, listener, 0, 1, 2);
        OptionalInt exact = ExactSinr.decoded(network.physics(), sensitive, at, sources);
        assertThat(LogarithmicJudge.decoded(network.physics(), sensitive, at, sources))
            .isEqualTo(exact);
        heard += exact.isPresent() ? 1 : 0;
      }
    }
    assertThat(heard).isGreaterThan(10);
  }
}
