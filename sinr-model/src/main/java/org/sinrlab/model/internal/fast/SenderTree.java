package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One round's transmitters in a binary tree of groups, each with its bounding box, power, centroid
 * and spread. The last two weigh each transmitter by its power.
 *
 * <p>It is the stations' k-d tree without the silent stations, so it takes no sorting to build.
 * Groups are numbered in preorder: the first child of g is g + 1, and {@link #after} skips a
 * subtree. A centroid is kept as an offset from the lower left corner, in units of the range, so
 * that it is accurate far from the origin too. One tree serves round after round, and threads may
 * read it together between two rebuilds.
 */
final class SenderTree {
  static final int ROOT = 0;

  private static final int MIN_X = 0;
  private static final int MAX_X = 1;
  private static final int MIN_Y = 2;
  private static final int MAX_Y = 3;
  private static final int CENTROID_X = 4;
  private static final int CENTROID_Y = 5;
  private static final int SPREAD = 6;
  private static final int POWER = 7;
  private static final int SHRINK = 8;
  private static final int STRIDE = 9;

  /**
   * A spread counts as at least this share of the box's squared diagonal. A centroid is rounded in
   * proportion to the box, and unequal powers could make the true spread far smaller than that.
   */
  private static final double LEAST_SPREAD = 0x1p-12;

  RoundSenders senders;

  /** The transmitters as floats, from the centroid of all and in units of the range. */
  float[] floatXs = {};

  float[] floatYs = {};
  float[] floatShrinks = {};

  /** The largest shrink of a transmitter. */
  double largestShrink;

  private final SinrFilter filter;
  private final StationTree stations;
  private int[] slots = {};
  private double[] data = {};
  private int[] starts = {};
  private int[] counts = {};

  /** Creates a tree that is of no use until it is rebuilt. */
  SenderTree(SinrFilter filter, StationTree stations) {
    this.filter = filter;
    this.stations = stations;
    senders = new RoundSenders(filter, stations, slots, null);
  }

  /** Makes this the tree of the stations in these slots, which are ascending. */
  void rebuild(int[] newSlots, double @Nullable [] chosenPowers) {
    slots = newSlots;
    senders = new RoundSenders(filter, stations, slots, chosenPowers);
    if (floatXs.length < slots.length) {
      int room = slots.length + slots.length / 4;
      data = new double[STRIDE * 2 * room];
      starts = new int[2 * room];
      counts = new int[2 * room];
      floatXs = new float[room];
      floatYs = new float[room];
      floatShrinks = new float[room];
    }
    build(ROOT, 0, slots.length, 0, stations.tree.size());
    double largest = 0;
    for (int k = 0; k < slots.length; k++) {
      floatXs[k] = (float) fromCentroidX(ROOT, senders.xs[k]);
      floatYs[k] = (float) fromCentroidY(ROOT, senders.ys[k]);
      floatShrinks[k] = (float) senders.shrinks[k];
      largest = senders.shrinks[k] > largest ? senders.shrinks[k] : largest;
    }
    largestShrink = largest;
  }

  /** Returns the name of a group's first transmitter. The others follow it. */
  int start(int group) {
    return starts[group];
  }

  /** Returns the diagonal of the box around all transmitters. */
  double diagonal() {
    return Math.sqrt(filter.squared(data[MAX_X] - data[MIN_X], data[MAX_Y] - data[MIN_Y]));
  }

  int count(int group) {
    return counts[group];
  }

  /** Returns the sum of a group's powers. */
  double power(int group) {
    return data[STRIDE * group + POWER];
  }

  /** Returns the shrink of a group's most powerful transmitter. */
  double shrink(int group) {
    return data[STRIDE * group + SHRINK];
  }

  /** Tells whether floats hold the gains: α needs only square roots, and no shrink is extreme. */
  boolean suitsFloats() {
    return filter.hasFloatGains() && shrink(ROOT) > 0x1p-20 && largestShrink < 0x1p20;
  }

  int after(int group) {
    return group + 2 * counts[group] - 1;
  }

  /** Returns the first coordinate of the vector from a group's centroid to x. */
  double fromCentroidX(int group, double x) {
    return filter.scaled(x - data[STRIDE * group + MIN_X]) - data[STRIDE * group + CENTROID_X];
  }

  double fromCentroidY(int group, double y) {
    return filter.scaled(y - data[STRIDE * group + MIN_Y]) - data[STRIDE * group + CENTROID_Y];
  }

  /** Returns at least the mean squared distance of a group's transmitters from its centroid. */
  double spread(int group) {
    return data[STRIDE * group + SPREAD];
  }

  /** Returns the least squared distance between a group's box and a rectangle. */
  double gap(int group, double minX, double maxX, double minY, double maxY) {
    int at = STRIDE * group;
    return filter.gap(
        data[at + MIN_X] - maxX, minX - data[at + MAX_X],
        data[at + MIN_Y] - maxY, minY - data[at + MAX_Y]);
  }

  /** Returns the greatest squared distance between a group's box and a rectangle. */
  double span(int group, double minX, double maxX, double minY, double maxY) {
    int at = STRIDE * group;
    return filter.squared(
        Math.max(data[at + MAX_X] - minX, maxX - data[at + MIN_X]),
        Math.max(data[at + MAX_Y] - minY, maxY - data[at + MIN_Y]));
  }

  /** Makes a group of the transmitters from..to, whose slots lie from low to before high. */
  private void build(int group, int from, int to, int low, int high) {
    int middle = (low + high) >>> 1;
    starts[group] = from;
    counts[group] = to - from;
    if (to - from == 1) {
      int at = STRIDE * group;
      data[at + MIN_X] = senders.xs[from];
      data[at + MAX_X] = senders.xs[from];
      data[at + MIN_Y] = senders.ys[from];
      data[at + MAX_Y] = senders.ys[from];
      data[at + CENTROID_X] = 0;
      data[at + CENTROID_Y] = 0;
      data[at + SPREAD] = 0;
      data[at + POWER] = senders.powers[from];
      data[at + SHRINK] = senders.shrinks[from];
    } else if (slots[to - 1] < middle) {
      build(group, from, to, low, middle);
    } else if (slots[from] >= middle) {
      build(group, from, to, middle, high);
    } else {
      int found = Arrays.binarySearch(slots, from, to, middle);
      int split = found >= 0 ? found : -found - 1;
      build(group + 1, from, split, low, middle);
      build(after(group + 1), split, to, middle, high);
      combine(group, group + 1, after(group + 1));
    }
  }

  private void combine(int group, int left, int right) {
    int at = STRIDE * group;
    for (int edge = MIN_X; edge <= MIN_Y; edge += 2) {
      data[at + edge] = Math.min(data[STRIDE * left + edge], data[STRIDE * right + edge]);
      data[at + edge + 1] =
          Math.max(data[STRIDE * left + edge + 1], data[STRIDE * right + edge + 1]);
    }
    data[at + POWER] = power(left) + power(right);
    data[at + SHRINK] = Math.min(shrink(left), shrink(right));
    double leftShare = power(left) / power(group);
    double share = power(right) / power(group);
    double leftX = -fromCentroidX(left, data[at + MIN_X]);
    double leftY = -fromCentroidY(left, data[at + MIN_Y]);
    double dx = -fromCentroidX(right, data[at + MIN_X]) - leftX;
    double dy = -fromCentroidY(right, data[at + MIN_Y]) - leftY;
    data[at + CENTROID_X] = leftX + share * dx;
    data[at + CENTROID_Y] = leftY + share * dy;
    data[at + SPREAD] =
        Math.max(
            leftShare * spread(left)
                + share * spread(right)
                + share * leftShare * (dx * dx + dy * dy),
            LEAST_SPREAD
                * filter.squared(
                    data[at + MAX_X] - data[at + MIN_X], data[at + MAX_Y] - data[at + MIN_Y]));
  }
}
