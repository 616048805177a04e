package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.local.GenInterBoxBroadcast.Placed;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.grid.Box;
import org.sinrlab.testkit.Zoo;

class NoGranTest {
  private record Reported(
      long number,
      List<Round.Transmission> transmissions,
      Receptions receptions,
      List<Report> reports)
      implements Round {}

  /** Returns the names of the invariants that fail on these placements. */
  private static Set<String> failures(Network network, Function<Station, Placed> placement) {
    List<Report> reports =
        IntStream.range(0, network.size())
            .mapToObj(k -> new Report(k, placement.apply(network.station(k))))
            .toList();
    Set<String> failed = new HashSet<>();
    for (Invariant invariant : NoGranInvariants.all()) {
      invariant
          .watch(
              network,
              (holds, failure) -> failed.addAll(holds ? List.of() : List.of(invariant.name())))
          .onRound(new Reported(1, List.of(), Receptions.NONE, reports));
    }
    return failed;
  }

  @ParameterizedTest
  @CsvSource({"2,1,TIGHT", "2,2,TIGHT", "3,1,TIGHT", "3,1,PAPER", "6,2,TIGHT", "3,1e6,TIGHT"})
  void clumpsAtTheScalesOfItsPhasesMergeAndStillAvoidCollisions(
      double alpha, double beta, Constants constants) {
    Physics physics = new Physics(alpha, beta, 0.5, 1);
    NoGran noGran = new NoGran(physics, 64, constants);
    int merged = 0;
    for (int seed = 0; seed < 25; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // Around the origin, so that squares press against the borders of four boxes.
      List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
      while (points.size() < 64) {
        Point from = points.get(random.nextInt(points.size()));
        double step = Math.scalb(1.0, random.nextInt(-1, 3 + seed) - noGran.depth());
        points.add(
            new Point(
                from.x() + random.nextDouble(-step, step),
                from.y() + random.nextDouble(-step, step)));
      }
      Network network =
          Network.of(
              Deployment.of(
                  IntStream.range(0, 64).mapToObj(k -> new Station(k + 1, points.get(k))).toList()),
              physics);
      Map<Box, NoGran.Partition> partitions = new HashMap<>();
      Function<Station, Placed> placement =
          station -> {
            NoGran.Partition partition =
                partitions.computeIfAbsent(
                    network.grid().box(station.position()),
                    box -> noGran.partition(network.stationsIn(box)));
            return new Placed(noGran, partition, partition.squareOf().get(station));
          };
      assertThat(failures(network, placement)).isEmpty();
      for (Box box : partitions.keySet()) {
        assertThat(noGran.squares(network.stationsIn(box)))
            .flatMap(Square::stations)
            .containsExactlyInAnyOrderElementsOf(network.stationsIn(box));
        for (Square square : noGran.squares(network.stationsIn(box))) {
          BigInteger lastColumn = square.column().add(square.side()).subtract(BigInteger.ONE);
          assertThat(Stream.of(square.column(), lastColumn))
              .allMatch(column -> column.shiftRight(noGran.depth()).longValue() == box.column());
          merged += square.side().equals(BigInteger.ONE) ? 0 : 1;
        }
      }
    }
    assertThat(merged).isGreaterThan(50);
  }

  @Test
  void theGridDependsOnNAloneAndOutgrowsLongAndDouble() {
    assertThat(new NoGran(Physics.DEFAULT, 1000, Constants.TIGHT).depth()).isBetween(100, 110);
    assertThat(new NoGran(Physics.DEFAULT, 100_000, Constants.PAPER).depth()).isBetween(228, 255);
  }

  @Test
  void eachCheckFailsOnAWrongPartition() {
    // Two interleaved pairs, each claimed to be a huge square that starts too far to the right.
    Network network = Zoo.of(0.1, 0, 0.3, 0, 0.2, 0, 0.4, 0);
    NoGran noGran = new NoGran(Physics.DEFAULT, 4, Constants.TIGHT);
    BigInteger huge = BigInteger.ONE.shiftLeft(noGran.depth());
    List<Square> squares =
        Stream.of(0, 2)
            .map(
                k ->
                    new Square(
                        huge,
                        BigInteger.ZERO,
                        huge,
                        network.deployment().stations().subList(k, k + 2)))
            .toList();
    NoGran.Partition partition = new NoGran.Partition(List.of(squares, squares, squares), Map.of());
    assertThat(
            failures(
                network,
                station ->
                    new Placed(noGran, partition, squares.get((int) (station.id() - 1) / 2))))
        .hasSize(4);
  }

  /**
   * At α = 3 the sum S tends to 15 + 8·(ζ(2) − 1) + 4·(ζ(3) − 1) = 20.968, and √2 · (β·S / (7/8))^⅓
   * to 4.077 · β^⅓. With four stations S is 3. The paper's 2 · (20 · 2^1.5 · ζ(2))^⅓ is 9.06.
   */
  @ParameterizedTest
  @CsvSource({
    "1,1000000,TIGHT,5",
    "8,1000000,TIGHT,9",
    "1e6,1000000,TIGHT,408",
    "1e6,4,TIGHT,214",
    "1,1000000,PAPER,10"
  })
  void theSeparationGrowsWithTheCubeRootOfBeta(
      double beta, int n, Constants constants, int expected) {
    assertThat(new NoGran(new Physics(3, beta, 0.5, 1), n, constants).separation())
        .isEqualTo(expected);
  }

  @Test
  void theGridIsTheLeastPowerOfTwoThatHoldsTheLastGap() {
    // With 4 stations the separation is 3, the sides are 1, 16 and 448, and the last gap is 5,376.
    assertThat(new NoGran(Physics.DEFAULT, 4, Constants.TIGHT).depth()).isEqualTo(13);
    assertThat(new NoGran(Physics.DEFAULT, 4, Constants.TIGHT).ranks()).isEqualTo(3);
  }
}
