package org.sinrlab.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.model.family.Uniform;

class NetworkTest {
  private static BigDecimal squared(Point a, Point b) {
    return new BigDecimal(a.x())
        .subtract(new BigDecimal(b.x()))
        .pow(2)
        .add(new BigDecimal(a.y()).subtract(new BigDecimal(b.y())).pow(2));
  }

  /** Every squared distance, by brute force. */
  private static BigDecimal[][] table(Network network) {
    List<Station> all = network.deployment().stations();
    return all.stream()
        .map(
            a ->
                all.stream()
                    .map(b -> squared(a.position(), b.position()))
                    .toArray(BigDecimal[]::new))
        .toArray(BigDecimal[][]::new);
  }

  private static int[] neighbors(BigDecimal[][] table, int station, double range) {
    BigDecimal limit = new BigDecimal(range).pow(2);
    return IntStream.range(0, table.length)
        .filter(other -> other != station && table[station][other].compareTo(limit) <= 0)
        .toArray();
  }

  private static Map<Integer, Integer> hops(BigDecimal[][] table, double range) {
    Map<Integer, Integer> hops = new HashMap<>(Map.of(0, 0));
    Deque<Integer> queue = new ArrayDeque<>(List.of(0));
    while (!queue.isEmpty()) {
      int at = queue.remove();
      for (int next : neighbors(table, at, range)) {
        if (hops.putIfAbsent(next, hops.get(at) + 1) == null) {
          queue.add(next);
        }
      }
    }
    return hops;
  }

  @ParameterizedTest
  @EnumSource(Layouts.class)
  void measuresAgreeWithBruteForce(Layouts layout) {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          layout.draw(
              random, random.nextInt(8, layout == Layouts.EXTREME ? 50 : 130), Physics.DEFAULT);
      BigDecimal[][] table = table(network);
      double range = network.physics().range();
      Map<Integer, Integer> hops = hops(table, range);
      int degree = 0;
      BigDecimal least = table[0][1];
      for (int k = 0; k < network.size(); k++) {
        assertThat(network.neighbors(k)).isEqualTo(neighbors(table, k, range));
        assertThat(network.isReachable(k)).isEqualTo(hops.containsKey(k));
        degree = Math.max(degree, network.neighbors(k).length);
        least = Arrays.stream(table[k], 0, k).reduce(least, BigDecimal::min);
      }
      int depth = 0;
      for (BigDecimal goal = new BigDecimal(range).pow(2); least.compareTo(goal) < 0; depth++) {
        least = least.multiply(BigDecimal.valueOf(4));
      }
      assertThat(network.maxDegree()).isEqualTo(degree);
      assertThat(network.reachable()).isEqualTo(hops.size());
      assertThat(network.eccentricity()).isEqualTo(Collections.max(hops.values()));
      assertThat(network.granularityDepth()).isEqualTo(depth);
      double connecting = network.deployment().connectingRange();
      assertThat(hops(table, connecting)).hasSize(network.size());
      assertThat(hops(table, Math.nextDown(connecting))).hasSizeLessThan(network.size());
    }
  }

  @Test
  void granularityMayPassTheLargestDouble() {
    Network network =
        Layouts.of(
            Physics.DEFAULT.withRange(0x1p100),
            new Point(0, 0),
            new Point(Double.MIN_VALUE, Double.MIN_VALUE));
    assertThat(network.log2Granularity()).isCloseTo(1173.5, within(1e-12));
    assertThat(network.granularityDepth()).isEqualTo(1174);
  }

  @Test
  void granularityDepthTurnsExactlyAtAPowerOfTwo() {
    Point origin = new Point(0, 0);
    assertThat(Layouts.of(Physics.DEFAULT, origin, new Point(0.125, 0)).granularityDepth())
        .isEqualTo(3);
    assertThat(
            Layouts.of(Physics.DEFAULT, new Point(1e-300, 0), new Point(0.125, 0))
                .granularityDepth())
        .isEqualTo(4);
  }

  @Test
  void oneStationIsANetwork() {
    Network network = Layouts.of(Physics.DEFAULT, new Point(-3, 4));
    assertThat(network.reachable()).isOne();
    assertThat(network.eccentricity()).isZero();
    assertThat(network.maxDegree()).isZero();
    assertThat(network.log2Granularity()).isZero();
    assertThat(network.deployment().connectingRange()).isZero();
  }

  @Test
  void measuresACliqueWithFiveBillionEdges() {
    Network network = Network.of(Uniform.generate(100_000, 1e6, 1), Physics.DEFAULT);
    assertThat(network.maxDegree()).isEqualTo(99_999);
    assertThat(network.eccentricity()).isOne();
    assertThat(network.log2Granularity()).isGreaterThan(10);
    assertThat(network.deployment().connectingRange()).isLessThan(0.01);
  }

  @Test
  void indicesFollowIdsWhateverTheInputOrder() {
    Deployment deployment =
        Deployment.of(
            List.of(new Station(1L << 40, 0, 0), new Station(7, 1, 0)), Map.of(7L, "roof"));
    assertThat(deployment.indexOf(1L << 40)).hasValue(1);
    assertThat(deployment.indexOf(8)).isEmpty();
    assertThat(deployment.name(0)).isEqualTo("roof");
    assertThat(deployment.name(1)).isEqualTo("1099511627776");
  }

  @Test
  void refusesWhatIsNoNetwork() {
    Station first = new Station(1, 0, 0);
    Network network =
        Network.of(Deployment.of(List.of(first, new Station(5, 1, 0))), Physics.DEFAULT);
    assertThatThrownBy(() -> Deployment.of(List.of())).hasMessageContaining("at least one");
    assertThatThrownBy(() -> Deployment.of(List.of(first, new Station(1, 1, 1))))
        .hasMessageContaining("ID 1");
    assertThatThrownBy(() -> Deployment.of(List.of(first, new Station(2, -0.0, 0))))
        .hasMessageContaining("one spot");
    assertThatThrownBy(() -> new Point(Double.NaN, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> network.withSource(2)).hasMessageContaining("source 2");
    assertThatThrownBy(() -> network.withIdSpace(4)).hasMessageContaining("largest ID, 5");
  }

  @ParameterizedTest
  @CsvSource({
    "1.9,1,1,1,alpha",
    "NaN,1,1,1,alpha",
    "3,0.5,1,1,beta",
    "3,Infinity,1,1,beta",
    "3,1,0,1,epsilon",
    "3,1,1,0,range"
  })
  void refusesPhysicsOutsideTheModel(
      double alpha, double beta, double epsilon, double range, String culprit) {
    assertThatThrownBy(() -> new Physics(alpha, beta, epsilon, range))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(culprit);
  }
}
