package org.sinrlab.model.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * The stations of each box of the pivotal grid. Boxes that are near each other are near in memory
 * too, because a station that asks about one asks about all around it. Immutable.
 */
public final class BoxTable {
  private static final int NONE = -1;

  /** Four by four boxes share a hash, and so a cache line of the table. */
  private static final int TILE = 16;

  private final double range;

  /** The numbers of the boxes that have a station, by open addressing. */
  private final int[] table;

  /** By number: the column and the row. */
  private final long[] keys;

  /** By number, the first place in {@link #points}. The next number's is the end. */
  private final int[] starts;

  /** By place: x and y. */
  private final double[] points;

  /** By number: the least and the greatest x of its stations, and then of y. */
  private final double[] bounds;

  private final List<List<Station>> lists = new ArrayList<>();

  /** Groups stations, which are in order of ID. */
  public BoxTable(List<Station> stations, PivotalGrid grid) {
    range = grid.range();
    KdTree tree = KdTree.of(stations);
    table = new int[Math.max(TILE, 4 * Integer.highestOneBit(tree.size()))];
    Arrays.fill(table, NONE);
    keys = new long[2 * tree.size()];
    int[] numbers = new int[tree.size()];
    int count = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      Box box = grid.box(new Point(tree.x(slot), tree.y(slot)));
      int entry = entry(box.column(), box.row());
      if (table[entry] == NONE) {
        keys[2 * count] = box.column();
        keys[2 * count + 1] = box.row();
        table[entry] = count++;
      }
      numbers[tree.index(slot)] = table[entry];
    }
    starts = new int[count + 1];
    Station[] grouped = group(stations, numbers);
    points = new double[2 * grouped.length];
    bounds = new double[4 * count];
    for (int number = 0; number < count; number++) {
      store(number, grouped);
    }
  }

  /** Returns the stations of a box, in order of ID. */
  public List<Station> stationsIn(Box box) {
    int number = table[entry(box.column(), box.row())];
    return number == NONE ? List.of() : lists.get(number);
  }

  /** Tells, exactly, whether a box has a station in range of a point, but not on it. */
  public boolean hasNeighborIn(Point point, Box box) {
    int number = table[entry(box.column(), box.row())];
    double x = point.x();
    double y = point.y();
    if (number == NONE
        || !Distances.within(x, y, clamp(x, 4 * number), clamp(y, 4 * number + 2), range)) {
      return false;
    }
    for (int at = 2 * starts[number]; at < 2 * starts[number + 1]; at += 2) {
      if (Distances.within(x, y, points[at], points[at + 1], range)
          && (x != points[at] || y != points[at + 1])) {
        return true;
      }
    }
    return false;
  }

  private double clamp(double value, int at) {
    return Math.max(bounds[at], Math.min(bounds[at + 1], value));
  }

  /** Returns the entry of the table that holds a box, or else the empty one where it belongs. */
  private int entry(long column, long row) {
    long hash = ((column >> 2) * 0x9e3779b97f4a7c15L + (row >> 2)) * 0xbf58476d1ce4e5b9L;
    int entry = (int) (hash >>> 32) ^ (int) ((column & 3) << 2 | (row & 3));
    while (true) {
      entry &= table.length - 1;
      int number = table[entry];
      if (number == NONE || (keys[2 * number] == column && keys[2 * number + 1] == row)) {
        return entry;
      }
      // An odd step comes to every entry, and at least half are empty.
      entry += TILE + 1;
    }
  }

  /** Sorts the stations by the numbers of their boxes, by counting, and fills in the starts. */
  private Station[] group(List<Station> stations, int[] numbers) {
    for (int number : numbers) {
      starts[number]++;
    }
    for (int number = 1; number < starts.length; number++) {
      starts[number] += starts[number - 1];
    }
    Station[] grouped = new Station[numbers.length];
    for (int index = numbers.length - 1; index >= 0; index--) {
      grouped[--starts[numbers[index]]] = stations.get(index);
    }
    return grouped;
  }

  private void store(int number, Station[] grouped) {
    lists.add(List.of(Arrays.copyOfRange(grouped, starts[number], starts[number + 1])));
    for (int place = starts[number]; place < starts[number + 1]; place++) {
      points[2 * place] = grouped[place].position().x();
      points[2 * place + 1] = grouped[place].position().y();
    }
    for (int axis = 0; axis < 2; axis++) {
      double least = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      for (int place = starts[number]; place < starts[number + 1]; place++) {
        least = Math.min(least, points[2 * place + axis]);
        most = Math.max(most, points[2 * place + axis]);
      }
      bounds[4 * number + 2 * axis] = least;
      bounds[4 * number + 2 * axis + 1] = most;
    }
  }
}
