package org.sinrlab.model.family;

import java.util.ArrayList;
import java.util.List;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

/**
 * A chain whose gaps shrink geometrically, from 0.75 at station 1 to 1 / g at station n. It ends at
 * the origin, where doubles are dense enough for any granularity.
 */
public final class Exponential {
  private static final double WIDEST_GAP = 0.75;

  private Exponential() {}

  /** Places n ≥ 2 stations with a granularity from 2 to 1e300 at range 1. */
  public static Deployment generate(int n, double granularity) {
    if (n < 2 || !(granularity >= 2 && granularity <= 1e300)) {
      throw new InputException(
          "exponential needs n ≥ 2 and a granularity from 2 to 1e300, not n="
              + n
              + " and granularity="
              + granularity);
    }
    List<Station> stations = new ArrayList<>(List.of(new Station(n, 0, 0)));
    double x = 0;
    for (int gap = 0; gap < n - 1; gap++) {
      x +=
          StrictMath.pow(WIDEST_GAP * granularity, (double) gap / Math.max(1, n - 2)) / granularity;
      stations.add(new Station(n - 1L - gap, x, 0));
    }
    return Deployment.of(stations);
  }
}
