package org.sinrlab.model.internal.fast;

import java.util.Arrays;

/**
 * The transmitters near a few listeners, copied together so that each listener sums them in one
 * pass.
 */
final class NearSenders {
  private final SinrFilter filter;
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private double[] shrinks = new double[16];
  private int[] names = new int[16];
  private double[] distances = new double[16];
  private int size;
  private int candidates;
  private int nearest;

  NearSenders(SinrFilter filter) {
    this.filter = filter;
  }

  void clear() {
    size = 0;
    candidates = 0;
  }

  boolean hasCandidates() {
    return candidates > 0;
  }

  boolean hasBystanders() {
    return size > candidates;
  }

  int size() {
    return size;
  }

  /** Returns the number of candidates, which come first. */
  int candidates() {
    return candidates;
  }

  int name(int place) {
    return names[place];
  }

  /** Adds a transmitter; a candidate is one that some of the listeners might decode. */
  void add(RoundSenders senders, int name, boolean candidate) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
      shrinks = Arrays.copyOf(shrinks, 2 * size);
      names = Arrays.copyOf(names, 2 * size);
      distances = new double[2 * size];
    }
    int place = size++;
    if (candidate) {
      xs[place] = xs[candidates];
      ys[place] = ys[candidates];
      shrinks[place] = shrinks[candidates];
      names[place] = names[candidates];
      place = candidates++;
    }
    xs[place] = senders.xs[name];
    ys[place] = senders.ys[name];
    shrinks[place] = senders.shrinks[name];
    names[place] = name;
  }

  /** Finds the nearest candidate to a listener, and returns its squared distance. */
  double approach(double x, double y) {
    // Distances are not negative, so their bits order them, and comparing bits needs no branch.
    long least = Long.MAX_VALUE;
    int best = 0;
    for (int k = 0; k < candidates; k++) {
      double distance = filter.squared(x - xs[k], y - ys[k]) * shrinks[k];
      distances[k] = distance;
      long bits = Double.doubleToRawLongBits(distance);
      long closer = (bits - least) >> 63;
      least += (bits - least) & closer;
      best += (k - best) & (int) closer;
    }
    nearest = best;
    return distances[best];
  }

  /** Returns the candidate that {@link #approach} found. */
  int nearest() {
    return names[nearest];
  }

  /**
   * Returns the rough gains of the other candidates at the listener of the last {@link #approach}.
   */
  double rivals() {
    distances[nearest] = Double.POSITIVE_INFINITY;
    double sum = 0;
    for (int k = 0; k < candidates; k++) {
      sum += filter.roughGain(distances[k]);
    }
    return sum;
  }

  /** Returns the rough gains of those that are no candidates. */
  double bystanders(double x, double y) {
    double sum = 0;
    for (int k = candidates; k < size; k++) {
      sum += filter.roughGain(filter.squared(x - xs[k], y - ys[k]) * shrinks[k]);
    }
    return sum;
  }
}
