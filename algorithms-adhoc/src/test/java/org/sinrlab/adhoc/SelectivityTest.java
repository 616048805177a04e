package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;

class SelectivityTest {
  private static Selectivity of(double alpha, double beta, double epsilon) {
    return new Selectivity(new Physics(alpha, beta, epsilon, 1), Long.MAX_VALUE, "test");
  }

  /**
   * Tells whether the centre of a triangular lattice hears a neighbour while all but its k nearest
   * transmit.
   */
  private static boolean survivesDensestPacking(Physics physics, long k) {
    double step = 0x1p-20;
    List<Point> points = new ArrayList<>();
    for (int i = -150; i <= 150; i++) {
      for (int j = -150; j <= 150; j++) {
        points.add(new Point(step * (i + j / 2.0), step * j * Math.sqrt(0.75)));
      }
    }
    points.sort(Comparator.comparingDouble(point -> Math.hypot(point.x(), point.y())));
    Network network =
        Network.of(
            Deployment.of(
                IntStream.range(0, points.size())
                    .mapToObj(m -> new Station(m + 1, points.get(m)))
                    .toList()),
            physics);
    Receptions heard =
        new SinrChannel(network)
            .deliver(1, IntStream.range(1, points.size()).filter(m -> m == 1 || m >= k).toArray());
    return heard.size() > 0 && heard.receiver(0) == 0 && heard.sender(0) == 1;
  }

  @ParameterizedTest
  @CsvSource({"3,1", "3.5,1", "4,2", "6,1"})
  @Tag("scale")
  void theTightValueHoldsOnTheDensestPackingAndHalfOfItFails(double alpha, double beta) {
    Physics physics = new Physics(alpha, beta, 0.5, 1);
    long k = of(alpha, beta, 0.5).forEveryClosePair(63);
    assertThat(survivesDensestPacking(physics, k)).isTrue();
    assertThat(survivesDensestPacking(physics, k / 2)).isFalse();
    assertThat(of(alpha, beta, 0.5).forClosestPair(Dilution.tight(physics, 1_000_000).pivotal()))
        .isGreaterThanOrEqualTo(k);
  }

  @Test
  void atTheDefaultsItIsHundredsWhereThePapersIsTensOfThousands() {
    assertThat(of(3, 1, 0.5).forClosestPair(6)).isBetween(200L, 300L);
    assertThat(of(3, 1, 0.5).paper()).isBetween(32_000L, 34_000L);
    assertThat(of(4, 1, 0.5).paper()).isEqualTo(289);
    // The sum from i = 3 on is ζ(5) − 1 − 1/32 = 0.0057, which is below 1/128, so d = 2.
    assertThat(of(6, 1, 1).paper()).isEqualTo(25);
  }

  @Test
  @Tag("scale")
  void thePapersValueIsNeverBelowTheCertifiedOneAndNeitherIsAboveN() {
    for (double alpha : new double[] {2.1, 3, 5, 8, 10.5, 12, 20, 500}) {
      for (double epsilon : new double[] {1e-3, 0.5, 1, 100}) {
        for (long n : new long[] {1, 2, 10, 12, 1_000_000}) {
          Physics physics = new Physics(alpha, 1, epsilon, 1);
          Selectivity selectivity = new Selectivity(physics, n, "test");
          long tight =
              Math.max(
                  selectivity.forClosestPair(Dilution.paper(physics, n).pivotal()),
                  selectivity.forEveryClosePair(selectivity.closeDepth()));
          assertThat(selectivity.paper()).as("%s, n = %d", physics, n).isBetween(tight, n);
        }
      }
    }
  }

  /** The values are from summing the first four million terms of the packing bound one by one. */
  @ParameterizedTest
  @CsvSource({"3,1,0.5,227", "4,1,0.5,22", "4,2,0.1,39", "6,1,0.01,10", "8,1,0.5,9"})
  void aVeryClosePairNeedsWhatThePackingBoundSumsTo(
      double alpha, double beta, double epsilon, long k) {
    assertThat(of(alpha, beta, epsilon).forEveryClosePair(63)).isEqualTo(k);
  }

  /** Summed likewise. At so small a dilution, the pairs almost R apart decide. */
  @ParameterizedTest
  @CsvSource({"3,2,0.5,3,7081", "3.5,1,0.1,3,790", "4,3,0.05,4,507", "5,2,0.01,3,257"})
  void aLongPairNeedsTheLesserOfTheCountsByPackingAndByBoxes(
      double alpha, double beta, double epsilon, int dilution, long k) {
    assertThat(of(alpha, beta, epsilon).forClosestPair(dilution)).isEqualTo(k);
  }

  @Test
  void whatOtherBoxesTakeOfTheSignalRaisesTheSelectivity() {
    // 7,000 stations at √2 · R take 43% of the signal of a link of R / 8. Without them, k is 22.
    assertThat(new Selectivity(new Physics(4, 1, 0.5, 1), 7000, "test").forEveryClosePair(3))
        .isEqualTo(35);
  }
}
