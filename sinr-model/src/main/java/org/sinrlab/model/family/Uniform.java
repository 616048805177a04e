package org.sinrlab.model.family;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;
import org.sinrlab.model.internal.Flood;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.StationList;

/**
 * Stations placed uniformly at random in a square, connected at range 1.
 *
 * <p>The square's side gives the wanted expected degree, its border taken into account. Stations
 * outside the largest component are drawn again until none is left. At degree 20 that moves almost
 * none; near {@link #MIN_DEGREE} it moves many, and the mean degree ends above the one asked for.
 */
public final class Uniform {
  /** Below about 4.5, a random geometric graph has no giant component to build on. */
  public static final double MIN_DEGREE = 5;

  /** A square of this side has a diagonal below 1. */
  private static final double CLIQUE_SIDE = 0.7;

  private Uniform() {}

  /** Places stations 1 to n. The same arguments give the same doubles on every platform. */
  public static Deployment generate(int n, double degree, long seed) {
    if (n < 1 || !(degree >= MIN_DEGREE)) {
      throw new InputException(
          "uniform needs n ≥ 1 and degree ≥ "
              + MIN_DEGREE
              + ", not n="
              + n
              + " and degree="
              + degree);
    }
    double side = side(degree / (n - 1));
    SplittableRandom random = new SplittableRandom(seed);
    Station[] stations = new Station[n];
    BitSet settled = new BitSet();
    List<Station> placed;
    do {
      for (int index = settled.nextClearBit(0);
          index < n;
          index = settled.nextClearBit(index + 1)) {
        stations[index] =
            new Station(index + 1L, side * random.nextDouble(), side * random.nextDouble());
      }
      placed = new StationList(Arrays.asList(stations));
      settled = Flood.largestComponent(KdTree.of(placed), 1);
    } while (settled.cardinality() < n);
    return Deployment.of(placed);
  }

  /** Returns the side at which two random points are within range with this probability. */
  private static double side(double probability) {
    if (probability >= withinRange(1)) {
      return CLIQUE_SIDE;
    }
    double low = 0;
    double high = 1;
    for (int step = 0; step < 64; step++) {
      double middle = (low + high) / 2;
      if (withinRange(middle) < probability) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return 1 / high;
  }

  /** The chance that two random points of the unit square are within r ≤ 1. */
  private static double withinRange(double r) {
    return r * r * (Math.PI - 8 * r / 3 + r * r / 2);
  }
}
