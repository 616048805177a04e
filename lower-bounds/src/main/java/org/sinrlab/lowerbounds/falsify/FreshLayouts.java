package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Draws the layouts from which a climb starts: a shape, its place on the grid, and its IDs. */
final class FreshLayouts {
  private static final int LONGEST_PERIOD = 9;

  /** From this size on, a layout is mostly a siege, and else a long chain or a large crowd. */
  private static final int LARGE = 100;

  /** A crowd costs the square of its size, so it is seldom much larger than a byte can count. */
  private static final int CROWD = 300;

  private static final List<Shape> ANY = List.of(Shape.values());
  private static final List<Shape> LONG =
      List.of(Shape.CHAIN, Shape.TREE, Shape.LATTICE, Shape.SCATTER);
  private static final List<Shape> DENSE = List.of(Shape.CROWD, Shape.BOTTLENECKS);

  private final SplittableRandom random;
  private int period;

  FreshLayouts(SplittableRandom random) {
    this.random = random;
  }

  /** Notes after how many boxes the algorithm's schedule was seen to repeat. */
  void notePeriod(long boxes) {
    period = boxes >= 2 && boxes <= 4 * LONGEST_PERIOD ? (int) boxes : period;
  }

  /** Returns a layout of about n stations. */
  Layout draw(int n) {
    boolean siege = n > 3 && random.nextInt(8) < (n < LARGE ? 1 : n <= Falsifier.MAX_SIZE ? 6 : 0);
    boolean dense = n >= LARGE && random.nextInt(3) == 0;
    List<Shape> shapes = n < LARGE ? ANY : dense ? DENSE : LONG;
    int size = dense ? Math.min(n, Math.max(CROWD, n / 4)) : n;
    List<Point> points =
        siege
            ? Siege.draw(n, period(), random)
            : shapes.get(random.nextInt(shapes.size())).draw(size, random);
    List<Station> stations = new ArrayList<>();
    points.stream().distinct().forEach(at -> stations.add(new Station(stations.size() + 1L, at)));
    Layout layout = numbered(placed(new Layout(stations, 1, Map.of()), siege));
    return !siege && random.nextBoolean()
        ? layout.withSourceAt(random.nextInt(layout.size()))
        : layout;
  }

  private int period() {
    return period > 0 && random.nextInt(4) > 0 ? period : random.nextInt(2, LONGEST_PERIOD + 1);
  }

  /** Mirrors a layout into any quadrant, and shifts it by whole boxes, or by any amount. */
  private Layout placed(Layout layout, boolean keepsGrid) {
    int signX = random.nextBoolean() ? 1 : -1;
    int signY = random.nextBoolean() ? 1 : -1;
    boolean swapped = random.nextBoolean();
    int kind = random.nextInt(keepsGrid ? 2 : 4);
    double right = shift(kind);
    double up = shift(kind);
    return layout.mapped(
        at ->
            new Point(
                right + signX * (swapped ? at.y() : at.x()),
                up + signY * (swapped ? at.x() : at.y())));
  }

  private double shift(int kind) {
    return switch (kind) {
      case 0 -> 0;
      case 1 -> random.nextInt(-12, 13) * Geometry.BOX;
      default -> random.nextDouble(-8, 8);
    };
  }

  /**
   * IDs rise along the shape, fall, or are shuffled. They are dense, sparse, evenly spaced, or
   * agree modulo a number that programs like.
   */
  private Layout numbered(Layout layout) {
    int n = layout.size();
    long[] spaces = {2L * n, 10L * n, 1L << 10, 1L << 16, 1L << 16, 1L << 33};
    long space = Math.max(n, spaces[random.nextInt(spaces.length)]);
    long stride = random.nextBoolean() ? 1L << random.nextInt(9) : random.nextInt(2, 13);
    long[] ids =
        switch (random.nextInt(9)) {
          case 0 -> LongStream.rangeClosed(1, n).map(k -> k * stride).toArray();
          case 1, 2 -> random.longs(1, space + 1).distinct().limit(n).sorted().toArray();
          case 3 -> congruent(n);
          default -> LongStream.rangeClosed(1, n).toArray();
        };
    int order = random.nextInt(4);
    for (int k = n - 1; k > 0 && order > 1; k--) {
      int other = random.nextInt(k + 1);
      long id = ids[k];
      ids[k] = ids[other];
      ids[other] = id;
    }
    return layout
        .renumbered(place -> ids[order == 0 ? n - 1 - place : place])
        .withIdSpace(random.nextInt(8) == 0 ? 2 * Arrays.stream(ids).max().orElseThrow() : 1);
  }

  /**
   * Returns rising IDs, of which all agree modulo one number, or of many those in each group of 16.
   */
  private long[] congruent(int n) {
    long modulus = Moduli.draw(random);
    long group = n <= 256 || modulus <= n ? n : 16;
    return LongStream.range(0, n).map(k -> 1 + k / group + k % group * modulus).sorted().toArray();
  }
}
