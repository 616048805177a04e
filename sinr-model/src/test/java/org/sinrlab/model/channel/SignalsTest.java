package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

class SignalsTest {
  /** A signal from d is 2 / d² noises. */
  private final Network network =
      Layouts.of(
          new Physics(2, 1, 1, 1),
          new Point(0, 0),
          new Point(0.5, 0),
          new Point(2.5, 0),
          new Point(1.5, 0));

  private final Signals signals = new Signals(network);

  @Test
  void sinrFollowsFormulaOneAtAnyPoint() {
    assertThat(signals.sinr(0, new Point(0.5, 0), 0, 2)).isCloseTo(8 / (1 + 0.5), within(1e-12));
    assertThat(signals.sinr(0, new Point(0, 2))).isCloseTo(0.5, within(1e-12));
    assertThat(signals.sinr(0, new Point(0, 0), 2)).isInfinite();
    assertThat(signals.sinr(0, new Point(2.5, 0), 2)).isZero();
    assertThat(
            new Signals(network.withPowers(Map.of(1L, 3.0, 3L, 4.0))).sinr(0, new Point(0.5, 0), 2))
        .isCloseTo(24.0 / (1 + 2), within(1e-12));
  }

  @Test
  void theMarginIsTheLesserOfTheTwoConditions() {
    assertThat(signals.marginDb(new Link(0, 1))).isCloseTo(10 * Math.log10(4), within(1e-12));
    assertThat(signals.marginDb(new Link(0, 1), 3))
        .isCloseTo(10 * Math.log10(8.0 / 3), within(1e-12));
    assertThat(signals.marginDb(new Link(0, 2))).isNegative();
  }

  @Test
  void linksAreFeasibleIfAllAreHeardAtOnce() {
    assertThat(signals.isFeasible(List.of(new Link(0, 1), new Link(2, 3)))).isTrue();
    assertThat(signals.isFeasible(List.of(new Link(1, 0), new Link(2, 3)))).isFalse();
    assertThat(signals.isFeasible(List.of(new Link(0, 1), new Link(1, 3)))).isFalse();
  }
}
