package org.sinrlab.engine.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;

class DilutionTest {
  private static final int RINGS = 12;
  private static final int STATIONS = (2 * RINGS + 1) * (2 * RINGS + 1);

  /** Keeps points inside their half-open cells. */
  private static final double INSIDE = 1e-9;

  /**
   * Tells whether the receiver hears the sender when every other cell of the class transmits from
   * its point nearest to the receiver. Coordinates are in cell sides, and the sender is in cell (0,
   * 0).
   */
  private static boolean survivesWorstCase(
      Physics physics, int depth, int d, Point sender, Point receiver) {
    double side = Math.scalb(Math.sqrt(0.5), -depth);
    List<Station> stations = new ArrayList<>();
    stations.add(new Station(1, side * receiver.x(), side * receiver.y()));
    stations.add(new Station(2, side * sender.x(), side * sender.y()));
    for (int i = -RINGS * d; i <= RINGS * d; i += d) {
      for (int j = -RINGS * d; j <= RINGS * d; j += d) {
        if (i != 0 || j != 0) {
          stations.add(
              new Station(
                  stations.size() + 1,
                  side * clamp(receiver.x(), i),
                  side * clamp(receiver.y(), j)));
        }
      }
    }
    Network network = Network.of(Deployment.of(stations), physics);
    assertThat(
            stations.stream()
                .skip(1)
                .map(station -> network.grid().cell(station.position(), depth))
                .toList())
        .doesNotHaveDuplicates()
        .allMatch(cell -> cell.dilutionClass(d) == 0);
    assertThat(physics.inRange(stations.get(0).position(), stations.get(1).position())).isTrue();
    return new SinrChannel(network)
        .deliver(1, IntStream.range(1, stations.size()).toArray())
        .equals(new Receptions.Builder().add(0, 1).build());
  }

  private static double clamp(double value, int cell) {
    return Math.max(cell + INSIDE, Math.min(cell + 1 - INSIDE, value));
  }

  private static boolean pivotalHolds(Physics physics, int d) {
    double reach = Math.sqrt(2) * (1 - INSIDE);
    for (double y : new double[] {0.5, 0.75, 1 - INSIDE}) {
      for (double angle = 0; angle < 0.8; angle += Math.PI / 16) {
        Point sender = new Point(1 - INSIDE, y);
        Point receiver =
            new Point(sender.x() + reach * Math.cos(angle), y + reach * Math.sin(angle));
        if (!survivesWorstCase(physics, 0, d, sender, receiver)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean electionHolds(Physics physics, int depth, int d) {
    return DoubleStream.of(0.5, 1, 1.5, 2 - INSIDE)
        .allMatch(
            y ->
                survivesWorstCase(
                    physics, depth, d, new Point(INSIDE, INSIDE), new Point(2 - INSIDE, y)));
  }

  @Test
  void sixSufficesForAnyNetworkAtTheDefaultsWhereThePaperNeedsSeventeen() {
    assertThat(Dilution.tight(Physics.DEFAULT, Long.MAX_VALUE).pivotal()).isEqualTo(6);
    assertThat(Dilution.paper(Physics.DEFAULT, 1000).pivotal()).isEqualTo(17);
  }

  @ParameterizedTest
  @CsvSource({
    "3,1,0.5",
    "2,1,1",
    "2,2,0.25",
    "2.5,1,0.2",
    "3,1,0.1",
    "3,2,0.5",
    "4,1,0.5",
    "6,1,1",
    "6,2,3"
  })
  void tightValuesHoldOnTheWorstLayoutAndSmallerOnesFail(
      double alpha, double beta, double epsilon) {
    // At α = 2 the far cells weigh most, and the integral that bounds them can cost one step.
    int step = alpha == 2 ? 2 : 1;
    Physics physics = new Physics(alpha, beta, epsilon, 1);
    Dilution dilution = Dilution.tight(physics, STATIONS);
    assertThat(pivotalHolds(physics, dilution.pivotal())).isTrue();
    assertThat(pivotalHolds(physics, dilution.pivotal() - step)).isFalse();
    for (int depth : new int[] {1, 2, 3, 40}) {
      assertThat(electionHolds(physics, depth, dilution.election(depth)))
          .as("depth %d", depth)
          .isTrue();
      assertThat(electionHolds(physics, depth, dilution.election(depth) - step))
          .as("depth %d", depth)
          .isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.1, 2.5})
  void theTailOfTheSumIsCovered(double alpha) {
    int rings = 500;
    double epsilon = 0.01;
    int d =
        Dilution.tight(new Physics(alpha, 1, epsilon, 1), (2L * rings + 1) * (2 * rings + 1))
            .pivotal();
    // From cell centres, with the receiver at the sender's: less than the true worst case.
    double sum = 0;
    for (int i = 1; i <= rings; i++) {
      for (int j = 0; j <= rings; j++) {
        sum += 4 * Math.pow(2.0 / (i * i + j * j), alpha / 2);
      }
    }
    double needed = Math.pow(sum * (1 + epsilon) / epsilon, 1 / alpha);
    assertThat((double) d).isBetween(needed, 1.03 * needed + 2);
  }

  @ParameterizedTest
  @CsvSource({"2.5,0.2,38", "3,0.1,24", "3,0.5,17", "4,0.5,11", "6,1,8"})
  void paperValuesFollowThePrintedFormula(double alpha, double epsilon, int expected) {
    assertThat(Dilution.paper(new Physics(alpha, 1, epsilon, 1), 10_000_000).pivotal())
        .isEqualTo(expected);
  }

  @Test
  void paperValuesAreNeverBelowTheCertifiedOnes() {
    for (double alpha : new double[] {2, 2.01, 3, 5, 9.5, 60, 1000}) {
      for (double epsilon : new double[] {1e-4, 0.5, 1000}) {
        for (long n : new long[] {1, 2, 9, 1_000_000}) {
          Physics physics = new Physics(alpha, 1, epsilon, 1);
          Dilution tight = Dilution.tight(physics, n);
          assertThat(Dilution.paper(physics, n).pivotal())
              .isGreaterThanOrEqualTo(Math.max(tight.pivotal(), tight.election(1)));
        }
      }
    }
  }

  @Test
  void longSeriesMatchKnownValues() {
    assertThat(PowerSeries.powers(2, 1, Long.MAX_VALUE - 1))
        .isCloseTo(Math.PI * Math.PI / 6, within(1e-7));
    assertThat(PowerSeries.powers(1, 1, 1_000_000)).isCloseTo(14.392726722865724, within(1e-7));
  }

  @Test
  void impossibleRequestsAreRefused() {
    assertThatThrownBy(() -> Dilution.paper(new Physics(3, 2, 0.5, 1), 10))
        .hasMessageContaining("beta = 1");
    assertThatThrownBy(() -> Dilution.tight(new Physics(3, 1, 1e-30, 1), 10))
        .hasMessageContaining("raise epsilon");
  }
}
