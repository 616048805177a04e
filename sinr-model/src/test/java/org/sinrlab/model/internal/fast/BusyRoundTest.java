package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;
import org.sinrlab.model.family.Uniform;

/** Networks so large that many listeners fall between the bounds on the lumps and the far field. */
class BusyRoundTest {
  private static Point[] scattered(int n) {
    return Uniform.generate(n, 20, 1).stations().stream()
        .map(Station::position)
        .toArray(Point[]::new);
  }

  /** Sums every signal in doubles, for α of 2, 3 or 4, and fails if that leaves any doubt. */
  private static Receptions summed(Physics physics, Point[] points, int[] senders) {
    double[] xs = Arrays.stream(senders).mapToDouble(k -> points[k].x()).toArray();
    double[] ys = Arrays.stream(senders).mapToDouble(k -> points[k].y()).toArray();
    double alpha = physics.alpha();
    double leastMargin = 1;
    double[] gains = new double[senders.length];
    Receptions.Builder heard = new Receptions.Builder();
    for (int listener = 0; listener < points.length; listener++) {
      int best = 0;
      for (int k = 0; k < senders.length; k++) {
        double dx = points[listener].x() - xs[k];
        double dy = points[listener].y() - ys[k];
        double squared = dx * dx + dy * dy;
        gains[k] = 1 / (squared * (alpha == 2 ? 1 : alpha == 3 ? Math.sqrt(squared) : squared));
        best = gains[k] > gains[best] ? k : best;
      }
      double signal = gains[best];
      gains[best] = 0;
      double others = 0;
      for (double gain : gains) {
        others += gain;
      }
      double needed = Math.max(1, 1 / (1 + physics.epsilon()) + physics.beta() * others);
      leastMargin = Math.min(leastMargin, Math.abs(signal / needed - 1));
      if (senders[best] != listener && signal > needed) {
        heard.add(listener, senders[best]);
      }
    }
    assertThat(leastMargin).isGreaterThan(1e-10);
    return heard.build();
  }

  /** The tiles, their buffers and the tree of transmitters are all kept from round to round. */
  private static int agreeingReceptions(Physics physics, Point[] points, int... counts) {
    Channel channel = new SinrChannel(Layouts.of(physics, points));
    SplittableRandom random = new SplittableRandom(1);
    int receptions = 0;
    for (int count : counts) {
      int[] senders = random.ints(0, points.length).distinct().limit(count).toArray();
      Receptions expected = summed(physics, points, senders);
      assertThat(channel.deliver(1, senders).equals(expected)).as("%d transmit", count).isTrue();
      receptions += expected.size();
    }
    return receptions;
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 4})
  void oneChannelAgreesWithPlainSumsThroughRoundsOfEverySize(double alpha) {
    assertThat(
            agreeingReceptions(
                new Physics(alpha, 1, 0.5, 1),
                scattered(16_000),
                800,
                7000,
                100,
                250,
                310,
                900,
                700,
                1200))
        .isGreaterThan(5000);
  }

  /**
   * Each thread's share is an island, whose far field lies at another height in the second round.
   */
  @Test
  void aRoundInheritsNoFarFieldFromTheOneBefore() {
    Point[] island = scattered(1500);
    Point[] points =
        IntStream.range(0, 4 * island.length)
            .mapToObj(k -> new Point(island[k / 4].x() + k % 4 * 80, island[k / 4].y()))
            .toArray(Point[]::new);
    assertThat(agreeingReceptions(new Physics(2, 1, 0.5, 1), points, 3000, 310))
        .isGreaterThan(1000);
  }

  /** With almost no noise, most listeners just out of range would hear but for the sensitivity. */
  @Test
  void floatsDoNotStretchTheRange() {
    Point[] points = new Point[8000];
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < points.length; k += 2) {
      points[k] = new Point(random.nextDouble(600), random.nextDouble(600));
      points[k + 1] = new Point(points[k].x() + 1 + random.nextDouble(-1e-4, 1e-4), points[k].y());
    }
    assertThat(agreeingReceptions(new Physics(3, 1, 100, 1), points, 900)).isBetween(200, 500);
  }

  /** Twins are too close for floats, and under so large a β the lumps decide between them. */
  @Test
  void listenersThatAreSummedInDoublesGetTheLumpsToo() {
    Point[] centres = scattered(4000);
    Point[] points =
        IntStream.range(0, 2 * centres.length)
            .mapToObj(k -> new Point(centres[k / 2].x() + k % 2 * 1e-3, centres[k / 2].y()))
            .toArray(Point[]::new);
    assertThat(agreeingReceptions(new Physics(2, 1e5, 0.5, 1), points, 400, 500, 600))
        .isBetween(100, 1200);
  }
}
