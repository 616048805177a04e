package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Draws the layouts from which a climb starts: a shape, its place on the grid, and its IDs. */
final class FreshLayouts {
  private static final int LONGEST_PERIOD = 9;

  /** From this size on, a layout is nearly always a siege, since little else needs so many. */
  private static final int LARGE = 100;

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
  Layout draw(int n, Wake wake) {
    Shape[] shapes = Shape.values();
    boolean siege = n > 3 && (n >= LARGE ? random.nextInt(8) > 0 : random.nextInt(8) == 0);
    List<Point> points =
        siege
            ? Siege.draw(n, period(), random)
            : shapes[random.nextInt(shapes.length)].draw(n, random);
    List<Station> stations = new ArrayList<>();
    points.stream().distinct().forEach(at -> stations.add(new Station(stations.size() + 1L, at)));
    Layout layout = numbered(placed(new Layout(stations, 1, wake), siege));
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

  /** IDs rise along the shape, fall, or are shuffled. They are dense, evenly spaced, or sparse. */
  private Layout numbered(Layout layout) {
    int n = layout.size();
    long[] spaces = {2L * n, 10L * n, 1L << 10, 1L << 16, 1L << 16, 1L << 33};
    long space = Math.max(n, spaces[random.nextInt(spaces.length)]);
    long stride = random.nextBoolean() ? 1L << random.nextInt(9) : random.nextInt(2, 13);
    long[] ids =
        switch (random.nextInt(8)) {
          case 0 -> LongStream.rangeClosed(1, n).map(k -> k * stride).toArray();
          case 1, 2 -> random.longs(1, space + 1).distinct().limit(n).sorted().toArray();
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
}
