package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

class LumpedGroupsTest {
  /** A pair that points at the listener gains the most, and one that lies across loses the most. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5, 3, 4})
  void aPairAtAnyAngleStaysWithinTheBoundsAndComesCloseToBoth(double alpha) {
    SinrFilter filter = new SinrFilter(new Physics(alpha, 1, 0.5, 1), 2, true);
    SplittableRandom random = new SplittableRandom(1);
    double mostOfExcess = 0;
    double mostOfShortfall = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double angle = random.nextDouble(7);
      double half = random.nextDouble(0.1, 1);
      Point first = new Point(3 + half * Math.cos(angle), half * Math.sin(angle));
      Point second = new Point(6 - first.x(), -first.y());
      double power = trial % 2 == 0 ? 1 : random.nextDouble(0.2, 5);
      Network network = Layouts.of(filter.physics, first, second).withPowers(Map.of(2L, power));
      SenderTree tree = new SenderTree(filter, new StationTree(network));
      tree.rebuild(new int[] {0, 1}, null);
      LumpedGroups lumps = new LumpedGroups(filter, tree);
      double gap = tree.gap(SenderTree.ROOT, -1, 0, -1, 1);
      lumps.clear(0);
      assertThat(lumps.offer(SenderTree.ROOT, gap)).isFalse();
      lumps.clear(1e9);
      assertThat(lumps.offer(SenderTree.ROOT, gap)).isTrue();

      Point listener = new Point(0, random.nextDouble(-1, 1));
      double truth =
          Math.pow(listener.distanceTo(first), -alpha)
              + power * Math.pow(listener.distanceTo(second), -alpha);
      double lumped = lumps.roughSum(listener.x(), listener.y());
      mostOfExcess =
          Math.max(mostOfExcess, (truth - lumped * (1 + filter.roughness)) / lumps.excess());
      mostOfShortfall =
          Math.max(mostOfShortfall, (lumped * (1 - filter.roughness) - truth) / lumps.shortfall());
    }
    assertThat(mostOfExcess).isBetween(0.6, 1.0);
    assertThat(mostOfShortfall).isBetween(0.6, 1.0);
  }
}
