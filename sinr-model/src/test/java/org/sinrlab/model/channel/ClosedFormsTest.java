package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * The channels against results that others have derived. Each tolerance is four standard errors.
 */
class ClosedFormsTest {
  private static Network network(List<Point> points, Physics physics) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, points.size())
                .mapToObj(k -> new Station(k + 1, points.get(k)))
                .toList()),
        physics);
  }

  private static void assertFrequency(int successes, int trials, double probability) {
    assertThat((double) successes / trials)
        .isCloseTo(probability, within(4 * Math.sqrt(probability * (1 - probability) / trials)));
  }

  /**
   * Keeler, Błaszczyszyn and Karray, "SINR-based k-coverage probability in cellular networks with
   * arbitrary shadowing": without noise, β^−δ · sin(πδ) / (πδ), where δ = 2 / α.
   */
  @ParameterizedTest
  @CsvSource({"4,1,0.6366", "4,4,0.3183", "3.5,1,0.5431", "6,2,0.6564"})
  void aListenerInAPoissonFieldDecodesSomeoneAsOftenAsTheFormulaSays(
      double alpha, double beta, double probability) {
    // 70 by 70 listeners stand 3 apart amid senders of density 1. So long a range leaves no noise.
    int side = 70;
    int senders = 280 * 280;
    SplittableRandom random = new SplittableRandom(1);
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < senders; k++) {
      points.add(new Point(random.nextDouble(-35, 245), random.nextDouble(-35, 245)));
    }
    for (int k = 0; k < side * side; k++) {
      points.add(new Point(3 * (k / side), 3 * (k % side)));
    }
    Receptions heard =
        new SinrChannel(network(points, new Physics(alpha, beta, 0.5, 1e6)))
            .deliver(1, IntStream.range(0, senders).toArray());
    assertFrequency(heard.size(), side * side, probability);
  }

  /** The noise term exp(−(ℓ/R)^α) times Π 1 / (1 + β · (ℓ/dᵢ)^α), as ε goes to 0. */
  @ParameterizedTest
  @CsvSource({"2,1", "3,1", "3,2.5", "5,4"})
  void underRayleighFadingALinkSucceedsAsOftenAsTheProductSays(double alpha, double beta) {
    double link = 0.7;
    List<Point> interferers = List.of(new Point(0, 0.9), new Point(-1.3, 0), new Point(1.2, -1.6));
    double probability = Math.exp(-Math.pow(link, alpha));
    for (Point other : interferers) {
      probability /= 1 + beta * Math.pow(link / Math.hypot(other.x(), other.y()), alpha);
    }
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0), new Point(link, 0)));
    points.addAll(interferers);
    Channel channel = Channels.rayleigh(network(points, new Physics(alpha, beta, 1e-9, 1)), 1);
    Receptions success = new Receptions.Builder().add(0, 1).build();
    int rounds = 20_000;
    int successes = 0;
    for (int round = 1; round <= rounds; round++) {
      successes += channel.deliver(round, 1, 2, 3, 4).equals(success) ? 1 : 0;
    }
    assertFrequency(successes, rounds, probability);
  }
}
