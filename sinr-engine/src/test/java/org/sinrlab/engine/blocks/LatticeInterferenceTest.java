package org.sinrlab.engine.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/**
 * Pins the bound itself, which the whole numbers of {@link DilutionTest} show only coarsely,
 * between a plain sum at many listeners and a little more than that.
 */
class LatticeInterferenceTest {
  private static final int STEPS = 40;

  /** The most that this many other cells can send to a listener, beside a link of this length. */
  private static double strongest(double alpha, int d, int interferers, double link, Point at) {
    int rings = (int) Math.sqrt(interferers) + 2;
    List<Double> signals = new ArrayList<>();
    for (int i = -rings; i <= rings; i++) {
      for (int j = -rings; j <= rings; j++) {
        double dx = Math.max(0, Math.abs(d * i - at.x()) - 0.5);
        double dy = Math.max(0, Math.abs(d * j - at.y()) - 0.5);
        signals.add(i == 0 && j == 0 ? 0 : Math.pow(link / Math.hypot(dx, dy), alpha));
      }
    }
    signals.sort(Comparator.reverseOrder());
    return signals.stream().limit(interferers).mapToDouble(signal -> signal).sum();
  }

  private static void assertBetween(
      LatticeInterference bound, int d, DoubleStream sums, double slack) {
    double worst = sums.max().orElseThrow();
    assertThat(bound.leastDilution(worst * (1 - 1e-6))).as("never too low").isGreaterThan(d);
    assertThat(bound.leastDilution(worst * (1 + slack))).as("nearly exact").isEqualTo(d);
  }

  /** Beyond about 316 interferers, an integral takes over and costs a little. */
  @ParameterizedTest
  @CsvSource({
    "3, 4, 1, 0.005",
    "2, 4, 3, 0.005",
    "2, 7, 3, 0.005",
    "2.5, 5, 30, 0.005",
    "6, 6, 200, 0.005",
    "3, 6, 1000, 0.01",
    "2, 4, 1000, 0.05"
  })
  void theBoundIsJustAboveTheWorstListenersSum(double alpha, int d, int interferers, double slack) {
    Physics physics = new Physics(alpha, 1, 0.5, 1);
    double range = Math.sqrt(2);
    Stream<Point> rim =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(k -> (double) k / STEPS)
            .boxed()
            .flatMap(
                t ->
                    Stream.of(
                        new Point(0.5 + range, t / 2),
                        new Point(
                            0.5 + range * Math.cos(t * Math.PI / 4),
                            0.5 + range * Math.sin(t * Math.PI / 4))));
    assertBetween(
        LatticeInterference.withinRange(physics, interferers),
        d,
        rim.mapToDouble(at -> strongest(alpha, d, interferers, range, at)),
        slack);
    assertBetween(
        LatticeInterference.withinParent(physics, interferers),
        d,
        IntStream.rangeClosed(0, STEPS)
            .mapToObj(k -> new Point(1.5, 1.5 * k / STEPS))
            .mapToDouble(at -> strongest(alpha, d, interferers, 2 * range, at)),
        slack);
  }

  @Test
  void twoStationsHaveOneInterferer() {
    // In cell sides, that one is d − 1 − √2 from the listener of a link of √2, or d − 2 from that
    // of a link of √8. A budget of 1/3 at α = 2 asks for √6 and √24.
    Dilution dilution = Dilution.tight(new Physics(2, 1, 0.5, 1), 2);
    assertThat(List.of(dilution.pivotal(), dilution.election(1))).containsExactly(5, 7);
  }
}
