package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.family.Uniform;

/** Chosen powers and carrier sensing, against sums of 60 digits that share no code with them. */
class PowersAndSensingTest {
  private static final MathContext DIGITS = new MathContext(60);
  private static final Point ORIGIN = new Point(0, 0);
  private static final int EFFORT = Integer.getInteger("sinr.effort", 1);

  /** Returns each signal in units of the noise. 2α must be a whole number. */
  private static BigDecimal[] signals(Network network, Transmitters onAir, int listener) {
    Physics physics = network.physics();
    Point at = network.station(listener).position();
    BigDecimal[] signals = new BigDecimal[onAir.size()];
    for (int k = 0; k < signals.length; k++) {
      Point from = network.station(onAir.station(k)).position();
      BigDecimal squared =
          exact(at.x())
              .subtract(exact(from.x()))
              .pow(2)
              .add(exact(at.y()).subtract(exact(from.y())).pow(2));
      BigDecimal ratio = exact(physics.range()).pow(2).divide(squared, DIGITS);
      double exponent = physics.alpha() / 2;
      for (; exponent != Math.rint(exponent); exponent *= 2) {
        ratio = BigDecimalMath.sqrt(ratio, DIGITS);
      }
      signals[k] =
          ratio
              .pow((int) exponent, DIGITS)
              .multiply(exact(onAir.factor(k)))
              .multiply(atRange(physics), DIGITS);
    }
    return signals;
  }

  private static BigDecimal atRange(Physics physics) {
    return BigDecimal.ONE.add(exact(physics.epsilon())).multiply(exact(physics.beta()));
  }

  private static BigDecimal exact(double value) {
    return new BigDecimal(value);
  }

  private static Transmitters draw(Network network, int count, SplittableRandom random) {
    int[] senders = random.ints(0, network.size()).distinct().limit(count).toArray();
    double decades = new double[] {0, 1, 6}[random.nextInt(3)];
    return Transmitters.of(
        senders, random.doubles(count, -1, 0.3).map(x -> Math.pow(10, decades * x)).toArray());
  }

  /** Half of the thresholds are the double nearest to the sum, or a few parts in 10^5 from it. */
  @Test
  void agreeWithPlainSumsOnRandomRoundsAndClumps() {
    int receptions = 0;
    int busy = 0;
    int quiet = 0;
    for (int seed = 0; seed < 24 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Physics physics =
          new Physics(new double[] {3, 2, 4, 2.5}[seed / 3 % 4], 1 + seed % 2, 0.5, 1);
      Network network = Layouts.values()[seed % 3].draw(random, 70, physics);
      Transmitters onAir = draw(network, new int[] {1, 3, 9, 20}[random.nextInt(4)], random);
      double[] thresholds = new double[network.size()];
      Arrays.fill(thresholds, 1);
      Receptions.Builder heard = new Receptions.Builder();
      List<Integer> expected = new ArrayList<>();
      for (int station = 0; station < network.size(); station++) {
        if (Arrays.binarySearch(onAir.stations(), station) >= 0) {
          continue;
        }
        BigDecimal[] signals = signals(network, onAir, station);
        BigDecimal sum = Stream.of(signals).reduce(BigDecimal::add).orElseThrow();
        for (int k = 0; k < signals.length; k++) {
          BigDecimal needed =
              exact(physics.beta()).multiply(sum.subtract(signals[k]).add(BigDecimal.ONE));
          if (signals[k].compareTo(needed.max(atRange(physics))) >= 0) {
            heard.add(station, onAir.station(k));
          }
        }
        double near = new double[] {0, 3e-5, 0.05, 0.9}[random.nextInt(4)];
        thresholds[station] = sum.doubleValue() * (1 + near * random.nextDouble(-1, 1));
        if (sum.compareTo(exact(thresholds[station])) >= 0) {
          expected.add(station);
        }
      }
      Receptions all = heard.build();
      double least = Arrays.stream(thresholds).min().orElseThrow();
      for (Channel channel : List.of(new SinrChannel(network), new ReferenceSinrChannel(network))) {
        assertThat(channel.deliver(1, onAir)).as("seed %d", seed).isEqualTo(all);
        assertThat(Arrays.stream(channel.busy(1, onAir, k -> thresholds[k], least)).boxed())
            .as("seed %d", seed)
            .containsExactlyElementsOf(expected);
      }
      receptions += all.size();
      busy += expected.size();
      quiet += network.size() - onAir.size() - expected.size();
    }
    assertThat(List.of(receptions, busy, quiet)).allMatch(count -> count > 100);
  }

  /** Only so large a network has a far field, and regions that are skipped. */
  @Test
  void chosenPowersActAsOwnPowersAndSensingAsTheSumInWideNetworks() {
    for (int seed = 0; seed < 6 * EFFORT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Physics physics = new Physics(new double[] {3, 2, 3.5}[seed % 3], 1, 0.5, 1);
      Network network = Network.of(Uniform.generate(2500, 12, seed), physics);
      Transmitters onAir = draw(network, new int[] {4, 40, 150}[seed / 2 % 3], random);
      Map<Long, Double> powers = new HashMap<>();
      IntStream.range(0, onAir.size())
          .forEach(k -> powers.put(network.station(onAir.station(k)).id(), onAir.factor(k)));
      for (Function<Network, Channel> kind :
          List.<Function<Network, Channel>>of(
              SinrChannel::new, Channels::opportunistic, each -> Channels.rayleigh(each, 1))) {
        Channel channel = kind.apply(network);
        assertThat(channel.deliver(7, onAir))
            .isEqualTo(kind.apply(network.withPowers(powers)).deliver(7, onAir.stations()));
        Air air = channel.air(7, onAir).orElseThrow();
        int[] listeners =
            IntStream.range(0, network.size())
                .filter(k -> Arrays.binarySearch(onAir.stations(), k) < 0)
                .toArray();
        double[] sums = Arrays.stream(listeners).mapToDouble(k -> air.at(k).total()).toArray();
        double threshold = Arrays.stream(sums).sorted().toArray()[1500] * (1 + 1e-9);
        assertThat(channel.busy(7, onAir, k -> threshold, threshold))
            .containsExactly(
                IntStream.range(0, sums.length)
                    .filter(k -> sums[k] >= threshold)
                    .map(k -> listeners[k])
                    .toArray());
      }
    }
  }

  @Test
  void aSumThatTiesWithTheThresholdIsBusy() {
    // 1.5 / 27 + 8 · 1.5 / 27 = 1/2, and neither term is a double.
    Network network = Layouts.of(Physics.DEFAULT, ORIGIN, new Point(3, 0), new Point(0, -3));
    Transmitters onAir = Transmitters.of(new int[] {2, 1}, new double[] {8, 1});
    double above = Math.nextUp(0.5);
    for (Channel channel : List.of(new SinrChannel(network), new ReferenceSinrChannel(network))) {
      assertThat(channel.busy(1, onAir, k -> 0.5, 0.5)).containsExactly(0);
      assertThat(channel.busy(1, onAir, k -> above, above)).isEmpty();
    }
  }

  @Test
  void aChosenPowerReachesExactlyAsFarAsItShould() {
    Channel channel = new SinrChannel(Layouts.of(Physics.DEFAULT, ORIGIN, new Point(0.5, 0)));
    int[] sender = {1};
    assertThat(channel.deliver(1, Transmitters.of(sender, new double[] {0.125})).size()).isOne();
    assertThat(channel.deliver(1, Transmitters.of(sender, new double[] {Math.nextDown(0.125)})))
        .isEqualTo(Receptions.NONE);
    assertThatThrownBy(() -> channel.deliver(1, Transmitters.of(sender, new double[] {0})))
        .hasMessage("the power of station 2 must be from 1e-30 to 1e30, not 0.0");
  }

  @ParameterizedTest
  @CsvSource({"2,1e300,1e30,1e160", "2,1.7e308,1,1.2e154", "2.01,1e290,1e30,1e158"})
  void sendersWhoseSquaredDistanceOverflowsAreStillHeard(
      double alpha, double epsilon, double power, double distance) {
    Point[] points = new Point[400];
    Arrays.setAll(points, k -> k == 0 ? ORIGIN : new Point(distance, k * distance * 1e-10));
    Network network = Layouts.of(new Physics(alpha, 1, epsilon, 1), points);
    Channel channel = Channels.opportunistic(network.withPowers(Map.of(1L, power)));
    assertThat(channel.deliver(1, 0).size()).isEqualTo(399);
    assertThat(channel.air(1, Transmitters.of(0)).orElseThrow().at(7).sinr(0)).isGreaterThan(1);
    assertThat(
            Channels.opportunistic(network)
                .deliver(1, Transmitters.of(new int[] {0}, new double[] {power}))
                .size())
        .isEqualTo(399);
  }
}
