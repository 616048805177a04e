package org.sinrlab.model;

import org.sinrlab.model.internal.Distances;

/**
 * A point of the plane. The two doubles are taken as exact real numbers.
 *
 * @param x the first coordinate, at most 1e300 in magnitude so that no difference overflows
 * @param y the second coordinate, with the same limit
 */
public record Point(double x, double y) {
  private static final double LIMIT = 1e300;

  /** Checks the limits, and turns -0.0 into 0.0 so that one place is one point. */
  public Point {
    if (!(Math.abs(x) <= LIMIT && Math.abs(y) <= LIMIT)) {
      throw new InputException(
          "coordinates must be numbers from -1e300 to 1e300, not (" + x + ", " + y + ")");
    }
    x += 0.0;
    y += 0.0;
  }

  /** Returns the distance, rounded. Decide with {@link #isWithin} or {@link #compareDistances}. */
  public double distanceTo(Point other) {
    return Distances.length(x - other.x, y - other.y);
  }

  /** Tells, exactly, whether {@code other} is at most {@code distance} away. */
  public boolean isWithin(double distance, Point other) {
    return Distances.within(x, y, other.x, other.y, distance);
  }

  /** Compares, exactly, the distances from here to two points: negative if the first is nearer. */
  public int compareDistances(Point first, Point second) {
    return Distances.compare(x, y, first.x, first.y, x, y, second.x, second.y);
  }
}
