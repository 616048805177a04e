package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

class FarFieldTest {
  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5, 3, 4, 9, 64, 90})
  void theTrueInterferenceLiesBetweenTheBoundsAtTheLeastSeparation(double alpha) {
    // With so large an ε there is no noise, and a signal equal to the interference is a tie.
    SinrFilter filter = new SinrFilter(new Physics(alpha, 1, 1e300, 1), 10, true);
    SplittableRandom random = new SplittableRandom(1);
    int tested = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double half = Math.scalb(0.3, -random.nextInt(9));
      double size = Math.scalb(1.0, -random.nextInt(9));
      double angle = random.nextDouble(7);
      double[] xs =
          random
              .doubles(random.nextInt(1, 6), 0, size)
              .map(x -> x + 1.5 * Math.cos(angle))
              .toArray();
      double[] ys =
          random.doubles(xs.length, 0, size).map(y -> y + 1.5 * Math.sin(angle)).toArray();
      double decades = trial % 3 * (trial % 5 == 0 ? 15 : 1);
      Network network =
          Layouts.of(
                  filter.physics,
                  IntStream.range(0, xs.length)
                      .mapToObj(k -> new Point(xs[k], ys[k]))
                      .toArray(Point[]::new))
              .withPowers(
                  LongStream.rangeClosed(1, xs.length)
                      .boxed()
                      .collect(
                          Collectors.toMap(
                              id -> id, id -> Math.pow(10, decades * random.nextDouble(-1, 1)))));
      SenderTree tree = new SenderTree(filter, new StationTree(network));
      tree.rebuild(IntStream.range(0, xs.length).toArray(), null);
      FarField outer = new FarField(filter);
      double gap = tree.gap(SenderTree.ROOT, -half, half, -half, half);
      if (gap > outer.leastSeparation() * (2 * half * half + tree.spread(SenderTree.ROOT))) {
        outer.add(tree, SenderTree.ROOT, gap);
        FarField inner = new FarField(filter);
        inner.inherit(outer, half / 2, -half / 2);
        double x = trial % 2 == 0 ? half : random.nextDouble(half);
        double y = -random.nextDouble(half);
        double truth =
            IntStream.range(0, xs.length)
                .mapToDouble(
                    k -> network.power(k) * Math.pow(Math.hypot(x - xs[k], y - ys[k]), -alpha))
                .sum();
        assertThat(inner.judge(x, y, truth, 0, 0, 0)).isEqualTo(Verdict.UNSURE);
        tested +=
            inner.judge(x, y, 2 * truth, 0, 0, 0) == Verdict.HEARD
                    && inner.judge(x, y, truth / 2, 0, 0, 0) == Verdict.DROWNED
                ? 1
                : 0;
      }
    }
    assertThat(tested).isGreaterThan(500);
  }
}
