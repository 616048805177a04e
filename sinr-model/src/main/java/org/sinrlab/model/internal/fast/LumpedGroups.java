package org.sinrlab.model.internal.fast;

import java.util.Arrays;

/**
 * The groups of transmitters that are too close to a tile for its {@link FarField}, but small
 * enough to count as one transmitter each, of their whole power and at their centroid.
 *
 * <p>The transmitters' offsets from the centroid cancel to first order. As in the far field, what
 * remains lies between −α/2 and α(α + 1)/2 times Σ power · spread / gap^(α+2), at any listener.
 */
final class LumpedGroups {
  private final SinrFilter filter;
  private final SenderTree tree;
  private int[] groups = new int[64];
  private int size;
  private double tolerance;
  private double error;
  private double power;

  LumpedGroups(SinrFilter filter, SenderTree tree) {
    this.filter = filter;
    this.tree = tree;
  }

  /** Starts anew. No lump will add more than the tolerance to the sum above. */
  void clear(double newTolerance) {
    tolerance = newTolerance;
    size = 0;
    error = 0;
    power = 0;
  }

  /**
   * Takes a group at this squared gap from the tile, if its error is tolerable. It must also be
   * narrower than its gap, so that the rounding of its centroid is lost in that of a gain.
   */
  boolean offer(int group, double gap) {
    double spread = tree.spread(group);
    if (spread >= gap) {
      return false;
    }
    double more = tree.power(group) * filter.roughGain(gap) * (spread / gap);
    if (!(more <= tolerance)) {
      return false;
    }
    if (size == groups.length) {
      groups = Arrays.copyOf(groups, 2 * size);
    }
    groups[size++] = group;
    error += more;
    power += tree.power(group);
    return true;
  }

  int size() {
    return size;
  }

  int group(int k) {
    return groups[k];
  }

  /** Returns the most by which the true gains fall short of those of the lumps. */
  double shortfall() {
    return filter.physics.alpha() / 2 * error * (1 + 2 * filter.roughness);
  }

  /** Returns the most by which they exceed them, even where floats have underflowed. */
  double excess() {
    return (filter.physics.alpha() + 1) * shortfall() + (power + size) * TileSums.LOST;
  }

  /** Returns the sum of the lumps' rough gains at (x, y). */
  double roughSum(double x, double y) {
    double sum = 0;
    for (int k = 0; k < size; k++) {
      double dx = tree.fromCentroidX(groups[k], x);
      double dy = tree.fromCentroidY(groups[k], y);
      sum += tree.power(groups[k]) * filter.roughGain(dx * dx + dy * dy);
    }
    return sum;
  }
}
