package org.sinrlab.model.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Point;

class PivotalGridTest {
  private static final MathContext DIGITS = new MathContext(1500);
  private static final BigDecimal SQRT2 = BigDecimalMath.sqrt(BigDecimal.valueOf(2), DIGITS);
  private final PivotalGrid unit = new PivotalGrid(1);

  private static BigInteger expectedIndex(double coordinate, double range, int depth) {
    return new BigDecimal(coordinate)
        .multiply(SQRT2)
        .multiply(BigDecimal.valueOf(2).pow(depth))
        .divide(new BigDecimal(range), 0, RoundingMode.FLOOR)
        .toBigIntegerExact();
  }

  @Test
  void indicesAreExactAtAnyDepthAndNextToGridLines() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1500; trial++) {
      double range = Math.scalb(random.nextDouble(1, 2), random.nextInt(-200, 200));
      int depth = random.nextBoolean() ? random.nextInt(8) : random.nextInt(1200);
      double onLine = Math.scalb(random.nextInt(-1000, 1000) * range / Math.sqrt(2), -depth);
      double anywhere = Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1080, 300));
      Point point = new Point(onLine, anywhere);
      Cell cell = new PivotalGrid(range).cell(point, depth);
      assertThat(cell)
          .isEqualTo(
              new Cell(
                  depth,
                  expectedIndex(onLine, range, depth),
                  expectedIndex(anywhere, range, depth)));
      assertThat(cell.ancestor(depth / 2)).isEqualTo(new PivotalGrid(range).cell(point, depth / 2));
    }
  }

  @Test
  void theDoublesAroundGammaFallInDifferentBoxes() {
    double above = Math.sqrt(0.5);
    assertThat(unit.box(new Point(above, Math.nextDown(above)))).isEqualTo(new Box(1, 0));
    assertThat(unit.box(new Point(-above, -Math.nextDown(above)))).isEqualTo(new Box(-2, -1));
    assertThat(unit.box(new Point(0, -Double.MIN_VALUE))).isEqualTo(new Box(0, -1));
  }

  @Test
  void neighboursLieInExactlyTheTwentyDirections() {
    double gamma = Math.sqrt(0.5);
    double[] values =
        IntStream.rangeClosed(-3, 4)
            .mapToObj(
                k -> DoubleStream.of(Math.nextDown(k * gamma), k * gamma, Math.nextUp(k * gamma)))
            .flatMapToDouble(stream -> stream)
            .toArray();
    List<Point> corners = new ArrayList<>();
    Arrays.stream(values)
        .forEach(x -> Arrays.stream(values).forEach(y -> corners.add(new Point(x, y))));
    Box home = new Box(0, 0);
    Set<Box> reached = new HashSet<>();
    for (Point from : corners.stream().filter(point -> unit.box(point).equals(home)).toList()) {
      for (Point to : corners) {
        if (from.isWithin(1, to)) {
          reached.add(unit.box(to));
        } else {
          assertThat(unit.box(to)).isNotEqualTo(home);
        }
      }
    }
    reached.remove(home);
    assertThat(reached)
        .hasSize(20)
        .hasSameElementsAs(Direction.ALL.stream().map(home::plus).toList());
  }

  @Test
  void dilutionClassesRepeatAcrossZeroAndBeyondLong() {
    assertThat(new Box(-1, -7).dilutionClass(6))
        .isEqualTo(new Box(5, 5).dilutionClass(6))
        .isEqualTo(35);
    BigInteger huge = BigInteger.valueOf(6).pow(90);
    assertThat(
            new Cell(300, huge.negate().subtract(BigInteger.ONE), huge.add(BigInteger.TWO))
                .dilutionClass(6))
        .isEqualTo(32);
  }

  @Test
  void refusesABoxWhoseIndexDoesNotFit() {
    assertThatThrownBy(() -> unit.box(new Point(1e19, 0)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("2^62");
  }
}
