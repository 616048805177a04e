package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Clustered;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.internal.fast.PairwiseChannel;

class SinrChannelTest extends ChannelContract {
  private static final double[] ALPHAS = {2, 2.5, 3, 3, 3.5, 4, 6, 2.25, 17, 300};

  @Override
  Channel channel(Network network) {
    return new SinrChannel(network);
  }

  private static int[] pick(SplittableRandom random, int n, double share) {
    return IntStream.range(0, n).filter(k -> random.nextDouble() < share).toArray();
  }

  @ParameterizedTest
  @EnumSource(Layouts.class)
  void agreesWithTheReference(Layouts layout) {
    int receptions = 0;
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Physics physics =
          new Physics(
              ALPHAS[seed % ALPHAS.length],
              1 + random.nextInt(3) / 2.0,
              Math.scalb(1.0, random.nextInt(-4, 3)),
              1);
      Network network =
          layout.draw(random, random.nextInt(2, layout == Layouts.EXTREME ? 40 : 160), physics);
      Channel fast = channel(network);
      for (double share : new double[] {0.02, 0.1, 0.5}) {
        int[] transmitters = pick(random, network.size(), share);
        Receptions expected = new ReferenceSinrChannel(network).deliver(1, transmitters);
        assertThat(fast.deliver(1, transmitters))
            .as("seed %d, share %s", seed, share)
            .isEqualTo(expected);
        receptions += expected.size();
      }
    }
    assertThat(receptions).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"2,20,0.03", "3,20,0.05", "4,3000,0.1", "2.7,5,0.02"})
  @Tag("scale")
  void agreesWithTheReferenceWhereDistantGroupsAreBounded(
      double alpha, double degree, double share) {
    int n = alpha == 2.7 ? 400 : 1500;
    Network network = Network.of(Uniform.generate(n, degree, 1), new Physics(alpha, 1, 0.5, 1));
    int[] transmitters = pick(new SplittableRandom(2), n, share);
    Receptions expected = new ReferenceSinrChannel(network).deliver(1, transmitters);
    assertThat(expected.size()).isPositive();
    assertThat(channel(network).deliver(1, transmitters)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5, 3, 4.75})
  void turnsAtTheSameUlpAsTheReferenceAmongManyInterferers(double alpha) {
    SplittableRandom random = new SplittableRandom(7);
    Point[] points = new Point[alpha == 3 ? 700 : 90];
    Arrays.setAll(points, k -> new Point(random.nextDouble(8, 60), random.nextDouble(-30, 30)));
    points[0] = new Point(0, 0);
    int[] transmitters = IntStream.range(1, points.length).toArray();
    Physics physics = new Physics(alpha, 1, 1e-5, 1);
    long heard = Double.doubleToLongBits(0.1);
    long lost = Double.doubleToLongBits(1);
    while (lost - heard > 1) {
      long middle = (heard + lost) >>> 1;
      points[1] = new Point(Double.longBitsToDouble(middle), 0);
      if (channel(Layouts.of(physics, points)).deliver(1, transmitters).size() == 1) {
        heard = middle;
      } else {
        lost = middle;
      }
    }
    for (long bits : new long[] {heard, lost}) {
      points[1] = new Point(Double.longBitsToDouble(bits), 0);
      assertThat(
              new ReferenceSinrChannel(Layouts.of(physics, points)).deliver(1, transmitters).size())
          .isEqualTo(bits == heard ? 1 : 0);
    }
  }

  @ParameterizedTest
  @EnumSource(Layouts.class)
  void agreesWithTheReferenceWherePowersDiffer(Layouts layout) {
    for (int seed = 0; seed < 8; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network plain = layout.draw(random, 30, new Physics(2 + seed / 2.0, 1, 0.5, 1));
      Network network =
          plain.withPowers(
              plain.deployment().stations().stream()
                  .collect(
                      Collectors.toMap(
                          Station::id, station -> Math.scalb(1.0, random.nextInt(-6, 7)))));
      int[] transmitters = pick(random, network.size(), 0.15);
      assertThat(channel(network).deliver(1, transmitters))
          .isEqualTo(new ReferenceSinrChannel(network).deliver(1, transmitters));
      Receptions alone = new ReferenceSinrChannel(network).deliver(1, 0);
      assertThat(network.neighbors(0))
          .isEqualTo(IntStream.range(0, alone.size()).map(alone::receiver).toArray());
    }
  }

  /** The sum over all transmitters in doubles, with close calls left to the exact judge. */
  private static Receptions bruteForce(Network network, int[] transmitters) {
    return new PairwiseChannel(network, true, PairwiseChannel.STEADY).deliver(1, transmitters);
  }

  @ParameterizedTest
  @CsvSource({"2,1,0", "2.5,1,1e7", "3,1,0", "3,3,-3e11", "4,1,0", "3.3,1,0", "80,1,0"})
  void busyRoundsAgreeWithBruteForceAtAnyDensityAndFarFromTheOrigin(
      double alpha, double beta, double offset) {
    SplittableRandom random = new SplittableRandom(3);
    for (Deployment layout :
        List.of(Uniform.generate(4500, 20, 1), Clustered.generate(1500, 30, 1e-3, 1))) {
      Point[] points =
          layout.stations().stream()
              .map(station -> new Point(station.position().x() + offset, station.position().y()))
              .distinct()
              .toArray(Point[]::new);
      Network network = Layouts.of(new Physics(alpha, beta, 0.5, 1), points);
      int[] transmitters = pick(random, network.size(), 380.0 / network.size());
      Receptions expected = bruteForce(network, transmitters);
      assertThat(expected.size()).isGreaterThan(100);
      assertThat(channel(network).deliver(1, transmitters)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @EnumSource(Layouts.class)
  void aHandfulOfSendersAmongCrowdsAgreeWithBruteForce(Layouts layout) {
    int crowded = 0;
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double alpha = Math.min(80, ALPHAS[seed % ALPHAS.length]);
      Network drawn = layout.draw(random, 600, new Physics(alpha, 1 + seed % 3, 0.5, 1));
      double range = Math.scalb(drawn.physics().range(), random.nextInt(2, 5));
      Network network = Network.of(drawn.deployment(), drawn.physics().withRange(range));
      Channel fast = channel(network);
      for (int count : new int[] {1, 2, 5, 16}) {
        int[] transmitters = random.ints(0, network.size()).distinct().limit(count).toArray();
        crowded += network.neighbors(transmitters[0]).length > 200 ? 1 : 0;
        assertThat(fast.deliver(1, transmitters))
            .as("seed %d, %d senders", seed, count)
            .isEqualTo(bruteForce(network, transmitters));
      }
    }
    assertThat(crowded).isGreaterThan(10);
  }

  @Test
  void busyRoundsAgreeWithBruteForceAtExtremeScales() {
    for (int seed = 0; seed < 6; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          (seed < 3 ? Layouts.EXTREME : Layouts.CLUMPED)
              .draw(random, 500, new Physics(2 + seed % 3, 1, 0.5, 1));
      int[] transmitters = pick(random, network.size(), 0.85);
      assertThat(channel(network).deliver(1, transmitters))
          .as("seed %d", seed)
          .isEqualTo(bruteForce(network, transmitters));
    }
  }
}
