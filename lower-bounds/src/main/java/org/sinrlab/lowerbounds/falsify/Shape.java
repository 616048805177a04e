package org.sinrlab.lowerbounds.falsify;

import static org.sinrlab.lowerbounds.falsify.Geometry.BOX;
import static org.sinrlab.lowerbounds.falsify.Geometry.ORIGIN;
import static org.sinrlab.lowerbounds.falsify.Geometry.around;
import static org.sinrlab.lowerbounds.falsify.Geometry.longLink;
import static org.sinrlab.lowerbounds.falsify.Geometry.polar;
import static org.sinrlab.lowerbounds.falsify.Geometry.scale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.model.Point;

/** The arrangements of stations from which a search starts. Each is hard in its own way. */
enum Shape {
  /** A winding path whose links are near the range. */
  CHAIN((n, random) -> chain(n, 2 * random.nextDouble(), random)),
  /** Such a path with branches, along which several stations transmit at once. */
  TREE(Shape::tree),
  /** A tree whose stations stand on the borders and corners of boxes. */
  BORDERS(Shape::borders),
  /** A piece of a square lattice, on which distances tie and links are exactly at the range. */
  LATTICE(Shape::lattice),
  /** Clumps within clumps, down to 2^-40 of the range. */
  CLUMPS(Shape::clumps),
  /** One box full of stations. */
  CROWD(Shape::crowd),
  /** A line on which each station is some times nearer to the origin than the last. */
  EXPONENTIAL(Shape::exponential),
  /** A station with all others at one distance from it. */
  RING(Shape::ring),
  /** Crowds that are joined by a single link at the range. */
  BOTTLENECKS(Shape::bottlenecks),
  /** Stations scattered evenly over a square. */
  SCATTER(Shape::scatter);

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  private final BiFunction<Integer, SplittableRandom, List<Point>> drawing;

  Shape(BiFunction<Integer, SplittableRandom, List<Point>> drawing) {
    this.drawing = drawing;
  }

  /** Returns n points, most of which the first reaches as a rule. */
  List<Point> draw(int n, SplittableRandom random) {
    return drawing.apply(n, random);
  }

  private static List<Point> grow(int n, Function<List<Point>, Point> next) {
    List<Point> points = new ArrayList<>(List.of(ORIGIN));
    while (points.size() < n) {
      points.add(next.apply(points));
    }
    return points;
  }

  private static Point any(List<Point> points, SplittableRandom random) {
    return points.get(random.nextInt(points.size()));
  }

  private static List<Point> chain(int n, double turn, SplittableRandom random) {
    double[] heading = {random.nextDouble(2 * Math.PI)};
    return grow(
        n,
        points -> {
          heading[0] += turn * random.nextDouble(-1, 1);
          return polar(points.get(points.size() - 1), longLink(random), heading[0]);
        });
  }

  /** Of a few tries, each new station takes the place with the fewest neighbours. */
  private static List<Point> tree(int n, SplittableRandom random) {
    int tries = 1 + random.nextInt(6);
    return grow(
        n,
        points ->
            Stream.generate(() -> around(any(points, random), longLink(random), random))
                .limit(tries)
                .min(
                    Comparator.comparingLong(
                        at ->
                            latest(points).stream().filter(other -> other.isWithin(1, at)).count()))
                .orElseThrow());
  }

  private static List<Point> latest(List<Point> points) {
    return points.subList(Math.max(0, points.size() - 100), points.size());
  }

  private static List<Point> borders(int n, SplittableRandom random) {
    return grow(
        n,
        points -> {
          Point near = around(any(points, random), 0.8, random);
          int sides = random.nextInt(3);
          return new Point(
              sides == 0 ? near.x() : Geometry.onBorder(near.x(), random),
              sides == 1 ? near.y() : Geometry.onBorder(near.y(), random));
        });
  }

  private static List<Point> lattice(int n, SplittableRandom random) {
    double[] steps = {1, 1, 0.5, 0.25, BOX, BOX / 2, random.nextDouble(0.05, 1)};
    double step = steps[random.nextInt(steps.length)];
    int width = 1 + random.nextInt(2 * (int) Math.sqrt(n));
    int corner = -random.nextInt(width + 1);
    return IntStream.range(0, n)
        .mapToObj(k -> new Point((corner + k % width) * step, (corner + k / width) * step))
        .toList();
  }

  private static List<Point> clumps(int n, SplittableRandom random) {
    int octaves = Math.min(40, 2 + random.nextInt(60));
    double far = random.nextDouble(0.6);
    return grow(
        n,
        points ->
            around(
                any(points, random),
                random.nextDouble() < far ? longLink(random) : scale(octaves, random) / 4,
                random));
  }

  private static List<Point> crowd(int n, SplittableRandom random) {
    return grow(n, points -> new Point(random.nextDouble(BOX), random.nextDouble(BOX)));
  }

  private static List<Point> exponential(int n, SplittableRandom random) {
    double octaves = Math.min(random.nextDouble(0.2, 3), 40.0 / n);
    double angle = random.nextDouble(2 * Math.PI);
    return grow(
        n,
        points -> polar(ORIGIN, 0.99 * StrictMath.pow(2, -octaves * (points.size() - 1)), angle));
  }

  private static List<Point> ring(int n, SplittableRandom random) {
    double radius = longLink(random) / (1 + random.nextInt(2));
    return grow(n, points -> polar(ORIGIN, radius, 2 * Math.PI * points.size() / (n - 1)));
  }

  private static List<Point> bottlenecks(int n, SplittableRandom random) {
    int crowd = 1 + random.nextInt(n);
    double width = 0.5 * scale(6, random);
    double heading = random.nextDouble(2 * Math.PI);
    return grow(
        n,
        points -> {
          int next = points.size();
          Point gate = points.get(next == 1 ? 0 : next - 1 - (next - 2) % crowd);
          return (next - 1) % crowd == 0
              ? polar(gate, longLink(random), heading)
              : polar(gate, width * random.nextDouble(), heading + random.nextDouble(1.5, 4.8));
        });
  }

  private static List<Point> scatter(int n, SplittableRandom random) {
    double half = Math.sqrt(n * Math.PI / random.nextDouble(5, 15)) / 2;
    return grow(
        n, points -> new Point(random.nextDouble(-half, half), random.nextDouble(-half, half)));
  }
}
