package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.SinrChannel;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.internal.ExactSinr;

/**
 * Every channel that bounds its sums, with equal and unequal powers, against a judge that does not.
 */
class BoundedChannelsTest {
  /** How many times more trials to make, for a longer search by hand. */
  private static final int EFFORT = Integer.getInteger("sinr.effort", 1);

  private static final double[] ALPHAS = {3, 2, 4, 2.5, 3.5, 70};

  enum Model {
    STANDARD,
    OPPORTUNISTIC,
    RAYLEIGH,
    LOG_NORMAL;

    Channel fast(Network network) {
      return switch (this) {
        case STANDARD -> new SinrChannel(network);
        case OPPORTUNISTIC -> Channels.opportunistic(network);
        case RAYLEIGH -> Channels.rayleigh(network, 3);
        case LOG_NORMAL -> Channels.logNormal(network, 4, 3);
      };
    }

    PairwiseChannel plain(Network network) {
      return new PairwiseChannel(
          network,
          this != OPPORTUNISTIC,
          switch (this) {
            case RAYLEIGH -> PairwiseChannel.rayleigh(3);
            case LOG_NORMAL -> PairwiseChannel.logNormal(4, 3);
            default -> PairwiseChannel.STEADY;
          });
    }
  }

  /** Gives the stations powers from 10^-decades to 10^decades. */
  private static Network withPowers(Network network, double decades, SplittableRandom random) {
    return network.withPowers(
        network.deployment().stations().stream()
            .collect(
                Collectors.toMap(
                    Station::id, station -> Math.pow(10, decades * random.nextDouble(-1, 1)))));
  }

  private static int agreeingReceptions(
      Model model, Network network, int count, SplittableRandom random) {
    int[] transmitters =
        random.ints(0, network.size()).distinct().limit(Math.min(count, network.size())).toArray();
    Receptions expected = model.plain(network).deliver(count, transmitters);
    assertThat(model.fast(network).deliver(count, transmitters))
        .as("%d of %d transmit under %s", count, network.size(), network.physics())
        .isEqualTo(expected);
    return expected.size();
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void agreesOnEveryLayoutAndScale(Model model) {
    int receptions = 0;
    for (int seed = 0; seed < 24 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Layouts layout = Layouts.values()[seed % 4];
      double epsilon = new double[] {0.5, 7, 1e-9, 1e4, 1e300}[random.nextInt(5)];
      Physics physics =
          new Physics(ALPHAS[seed / 4 % ALPHAS.length], 1 + random.nextInt(3), epsilon, 1);
      // Exact arithmetic on the extreme layouts is slow.
      Network network = layout.draw(random, layout == Layouts.EXTREME ? 20 : 400, physics);
      network = withPowers(network, new double[] {0, 1, 30}[random.nextInt(3)], random);
      for (int count :
          layout == Layouts.EXTREME ? new int[] {1, 4, 12} : new int[] {1, 4, 16, 30, 310}) {
        receptions += agreeingReceptions(model, network, count, random);
      }
    }
    assertThat(receptions).isGreaterThan(2000);
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void agreesInBusyRoundsOfWideNetworks(Model model) {
    for (int seed = 0; seed < 2 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double range = seed % 2 == 0 ? 1 : Math.scalb(1.0, random.nextInt(-900, 900));
      double offset = seed % 3 == 1 ? 1e9 : 0;
      Point[] points =
          Uniform.generate(3000, 8 + 12 * (seed % 4), seed).stations().stream()
              .map(Station::position)
              .map(point -> new Point((point.x() + offset) * range, point.y() * range))
              .toArray(Point[]::new);
      Physics physics = new Physics(ALPHAS[(seed + model.ordinal()) % 5], 1, 0.5, range);
      Network network =
          withPowers(Layouts.of(physics, points), seed % 2 * (1 + seed % 7 / 2), random);
      assertThat(agreeingReceptions(model, network, 305, random)).isGreaterThan(50);
    }
  }

  @Test
  void aCopyInAnyOrderHoldsJustTheReceptions() {
    Network network = Network.of(Uniform.generate(2000, 12, 1), Physics.DEFAULT);
    Channel channel = new SinrChannel(network);
    SplittableRandom random = new SplittableRandom(1);
    for (int count : new int[] {0, 1, 2, 3, 9, 20, 60, 400}) {
      int[] transmitters = random.ints(0, network.size()).distinct().limit(count).toArray();
      Receptions heard = channel.deliver(1, transmitters);
      int[] receivers = new int[heard.size()];
      int[] senders = new int[heard.size()];
      heard.copyTo(receivers, senders);
      Receptions.Builder copy = new Receptions.Builder();
      for (int k = 0; k < receivers.length; k++) {
        copy.add(receivers[k], senders[k]);
      }
      assertThat(copy.build())
          .isEqualTo(Model.STANDARD.plain(network).deliver(1, transmitters))
          .isEqualTo(heard)
          .hasSameHashCodeAs(heard);
    }
  }

  /**
   * Moves a sender away from a listener, among many interferers and listeners, and bisects for the
   * last double at which it is heard. On the way the margin passes through every error bound.
   */
  @ParameterizedTest
  @EnumSource(Model.class)
  void turnsAtTheSameUlpAsExactArithmetic(Model model) {
    for (int seed = 0; seed < 4 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] transmitters = IntStream.rangeClosed(1, seed % 4 == 3 ? 12 : 310).toArray();
      Point[] points = new Point[600];
      Arrays.setAll(points, k -> new Point(random.nextDouble(2, 40), random.nextDouble(-20, 20)));
      points[0] = new Point(0, 0);
      Physics physics = new Physics(2 + 2 * (seed / 2 % 2), 1.5, 0.01, 1);
      long heard = Double.doubleToLongBits(1e-3);
      long lost = Double.doubleToLongBits(1.9 * 4);
      while (lost - heard > 1) {
        long middle = (heard + lost) >>> 1;
        points[1] = new Point(-Double.longBitsToDouble(middle), 0);
        Network network =
            withPowers(Layouts.of(physics, points), seed % 2 * 0.5, new SplittableRandom(seed));
        Receptions fast = model.fast(network).deliver(1, transmitters);
        boolean hears = fast.size() > 0 && fast.receiver(0) == 0 && fast.sender(0) == 1;
        List<ExactSinr.Source> sources = model.plain(network).sources(1, 0, transmitters);
        assertThat(
                LogarithmicJudge.decoded(physics, model != Model.OPPORTUNISTIC, points[0], sources)
                    .equals(OptionalInt.of(0)))
            .as("seed %d, sender at %s", seed, points[1])
            .isEqualTo(hears);
        heard = hears ? middle : heard;
        lost = hears ? lost : middle;
        // Between the last float bound and the last few ulps, only exact arithmetic is at work.
        if (lost - heard < 1L << 20 && transmitters.length > 12) {
          break;
        }
      }
      assertThat(Double.longBitsToDouble(heard)).isBetween(0.01, 7.0);
    }
  }

  @Test
  void roundsThatRecurAreAnsweredAsAtFirst() {
    Network network = Network.of(Uniform.generate(100, 10, 1), Physics.DEFAULT);
    Channel used = new SinrChannel(network);
    int[] transmitters = new int[2];
    SplittableRandom random = new SplittableRandom(1);
    // Many of these pairs share a hash, and the one array is overwritten each time.
    for (int round = 1; round < 6000; round++) {
      transmitters[0] = random.nextInt(10);
      transmitters[1] = random.nextInt(10, 100);
      assertThat(used.deliver(round, transmitters))
          .isEqualTo(new SinrChannel(network).deliver(round, transmitters));
    }
  }

  @Test
  void receptionsAreSortedHoweverManyRunsTheyComeIn() {
    SplittableRandom random = new SplittableRandom(1);
    Receptions.Builder builder = new Receptions.Builder();
    for (int trial = 0; trial < 2000; trial++) {
      int[] receivers =
          random.ints(0, Integer.MAX_VALUE >> trial % 22).distinct().limit(trial % 150).toArray();
      int length = 1 + receivers.length / random.nextInt(1, 14);
      for (int from = 0; from < receivers.length; from += length) {
        Arrays.sort(receivers, from, Math.min(receivers.length, from + length));
      }
      IntStream.of(receivers)
          .forEach(receiver -> builder.add(receiver, Integer.MAX_VALUE - receiver));
      Receptions built = builder.build();
      Arrays.sort(receivers);
      assertThat(IntStream.range(0, built.size()).map(built::receiver).toArray())
          .isEqualTo(receivers);
      assertThat(
              IntStream.range(0, built.size())
                  .map(k -> Integer.MAX_VALUE - built.sender(k))
                  .toArray())
          .isEqualTo(receivers);
    }
  }
}
