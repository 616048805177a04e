package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.List;
import org.sinrlab.model.Station;

/**
 * A balanced k-d tree with tight bounding boxes. It only compares coordinates, so it works at any
 * scale.
 *
 * <p>Points are stored in tree order, in <em>slots</em>; each node owns a run of slots. Node k has
 * the children 2k and 2k + 1.
 */
public final class KdTree {
  /** The node that holds every point. */
  public static final int ROOT = 1;

  static final int STATIONS_PER_LEAF = 16;

  private final double[] xs;
  private final double[] ys;
  private final int[] indices;
  private final int[] slots;
  private final int leafSize;
  private final int[] runs;
  private final double[] bounds;

  /** Builds the tree of at least one point in O(n log n), reordering and keeping both arrays. */
  public KdTree(double[] xs, double[] ys, int leafSize) {
    this.xs = xs;
    this.ys = ys;
    this.leafSize = leafSize;
    indices = new int[xs.length];
    Arrays.setAll(indices, slot -> slot);
    int nodes = 2;
    for (int size = xs.length; size > leafSize; size = (size + 1) / 2) {
      nodes *= 2;
    }
    runs = new int[2 * nodes];
    bounds = new double[4 * nodes];
    build(ROOT, 0, xs.length);
    slots = new int[xs.length];
    for (int slot = 0; slot < xs.length; slot++) {
      slots[indices[slot]] = slot;
    }
  }

  /** Returns the tree of these stations. A {@link StationList} keeps it. */
  public static KdTree of(List<Station> stations) {
    return (stations instanceof StationList list ? list : new StationList(stations)).tree();
  }

  /** Returns the number of points. */
  public int size() {
    return xs.length;
  }

  /** Returns a number above that of every node. */
  public int nodeLimit() {
    return runs.length / 2;
  }

  /** Returns the first coordinate of the point in a slot. */
  public double x(int slot) {
    return xs[slot];
  }

  /** Returns the second coordinate of the point in a slot. */
  public double y(int slot) {
    return ys[slot];
  }

  /** Returns the place in the input of the point in a slot. */
  public int index(int slot) {
    return indices[slot];
  }

  /** Returns the slot of the point at this place in the input. */
  public int slot(int index) {
    return slots[index];
  }

  /** Returns a node's first slot. */
  public int start(int node) {
    return runs[2 * node];
  }

  /** Returns the slot after a node's last. */
  public int end(int node) {
    return runs[2 * node + 1];
  }

  /** Returns the number of points in a node. */
  public int count(int node) {
    return end(node) - start(node);
  }

  /** Tells whether a node has no children. */
  public boolean isLeaf(int node) {
    return count(node) <= leafSize;
  }

  /** Returns the left edge of a node's bounding box. */
  public double minX(int node) {
    return bounds[4 * node];
  }

  /** Returns the right edge of a node's bounding box. */
  public double maxX(int node) {
    return bounds[4 * node + 1];
  }

  /** Returns the lower edge of a node's bounding box. */
  public double minY(int node) {
    return bounds[4 * node + 2];
  }

  /** Returns the upper edge of a node's bounding box. */
  public double maxY(int node) {
    return bounds[4 * node + 3];
  }

  /** Returns the rounded distance between the points in two slots. */
  public double distance(int slot, int other) {
    return Distances.length(xs[slot] - xs[other], ys[slot] - ys[other]);
  }

  /** Returns the rounded distance from the point in a slot to a node's bounding box. */
  public double distanceToBox(int slot, int node) {
    return Distances.length(xs[slot] - nearestX(slot, node), ys[slot] - nearestY(slot, node));
  }

  /** Tells, exactly, whether the points in two slots are at most {@code range} apart. */
  public boolean within(int slot, int other, double range) {
    return Distances.within(xs[slot], ys[slot], xs[other], ys[other], range);
  }

  /** Tells, exactly, whether the disc around a slot's point meets a node's bounding box. */
  public boolean touches(int slot, int node, double range) {
    return Distances.within(xs[slot], ys[slot], nearestX(slot, node), nearestY(slot, node), range);
  }

  /** Tells, exactly, whether the disc around a slot's point holds a node's whole bounding box. */
  public boolean covers(int slot, int node, double range) {
    double x = xs[slot];
    double y = ys[slot];
    return Distances.within(x, y, minX(node), minY(node), range)
        && Distances.within(x, y, maxX(node), maxY(node), range)
        && Distances.within(x, y, minX(node), maxY(node), range)
        && Distances.within(x, y, maxX(node), minY(node), range);
  }

  private double nearestX(int slot, int node) {
    return Math.max(minX(node), Math.min(maxX(node), xs[slot]));
  }

  private double nearestY(int slot, int node) {
    return Math.max(minY(node), Math.min(maxY(node), ys[slot]));
  }

  private void build(int node, int start, int end) {
    runs[2 * node] = start;
    runs[2 * node + 1] = end;
    storeExtent(xs, start, end, 4 * node);
    storeExtent(ys, start, end, 4 * node + 2);
    if (end - start > leafSize) {
      int middle = (start + end) >>> 1;
      boolean wide = maxX(node) - minX(node) >= maxY(node) - minY(node);
      select(wide ? xs : ys, start, end - 1, middle);
      build(2 * node, start, middle);
      build(2 * node + 1, middle, end);
    }
  }

  private void storeExtent(double[] values, int start, int end, int at) {
    double least = values[start];
    double most = least;
    for (int slot = start + 1; slot < end; slot++) {
      least = values[slot] < least ? values[slot] : least;
      most = values[slot] > most ? values[slot] : most;
    }
    bounds[at] = least;
    bounds[at + 1] = most;
  }

  /** Quickselect. Scrambled pivots keep it linear on sorted and periodic input. */
  private void select(double[] keys, int first, int last, int rank) {
    int low = first;
    int high = last;
    long scramble = last;
    while (low < high) {
      scramble = scramble * 6364136223846793005L + 1442695040888963407L;
      double pivot = keys[low + (int) (((scramble >>> 32) * (high - low + 1)) >>> 32)];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      if (right < rank) {
        low = left;
      }
      if (rank < left) {
        high = right;
      }
    }
  }

  private void swap(int first, int second) {
    double x = xs[first];
    xs[first] = xs[second];
    xs[second] = x;
    double y = ys[first];
    ys[first] = ys[second];
    ys[second] = y;
    int index = indices[first];
    indices[first] = indices[second];
    indices[second] = index;
  }
}
