package org.sinrlab.model.internal;

import java.math.BigDecimal;

/**
 * Exact comparisons of Euclidean distances. Doubles decide wherever their error bound allows, and
 * exact decimal arithmetic decides the rest.
 */
public final class Distances {
  /** Covers the few roundings of a length or squared length many times over. */
  private static final double SLACK = 0x1p-47;

  /** Between these, a sum of squares has neither overflowed nor lost accuracy to underflow. */
  private static final double SAFE_LOW = 0x1p-900;

  private static final double SAFE_HIGH = 0x1p900;

  private Distances() {}

  /** Returns the length of a vector to within a few ulps, at any scale. */
  public static double length(double dx, double dy) {
    double squared = dx * dx + dy * dy;
    return isSafe(squared) ? Math.sqrt(squared) : StrictMath.hypot(dx, dy);
  }

  /** Tells whether one rounded {@link #length} is less than another in spite of the rounding. */
  public static boolean surelyLess(double first, double second) {
    return first * (1 + SLACK) + 4 * Double.MIN_VALUE < second;
  }

  /** Returns a finite length above one that was computed through a power or a logarithm. */
  public static double surelyAbove(double length) {
    return Math.min(length * (1 + 1e-9) + Double.MIN_NORMAL, 1e301);
  }

  /** Tells whether the distance from a to b is at most {@code limit}. */
  public static boolean within(double ax, double ay, double bx, double by, double limit) {
    double squaredLimit = limit * limit;
    if (limit > 0 && isSafe(squaredLimit)) {
      double squared = (ax - bx) * (ax - bx) + (ay - by) * (ay - by);
      if (Math.abs(squared - squaredLimit) > SLACK * squaredLimit) {
        return squared < squaredLimit;
      }
    }
    return limit >= 0 && compare(ax, ay, bx, by, 0, 0, limit, 0) <= 0;
  }

  /** Compares the distance from a to b with the distance from c to d. */
  public static int compare(
      double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
    double first = length(ax - bx, ay - by);
    double second = length(cx - dx, cy - dy);
    if (surelyLess(first, second)) {
      return -1;
    }
    if (surelyLess(second, first)) {
      return 1;
    }
    return squared(ax, ay, bx, by).compareTo(squared(cx, cy, dx, dy));
  }

  /** Returns the exact square of the distance from a to b. */
  public static BigDecimal squared(double ax, double ay, double bx, double by) {
    BigDecimal dx = new BigDecimal(ax).subtract(new BigDecimal(bx));
    BigDecimal dy = new BigDecimal(ay).subtract(new BigDecimal(by));
    return dx.multiply(dx).add(dy.multiply(dy));
  }

  private static boolean isSafe(double squared) {
    return squared > SAFE_LOW && squared < SAFE_HIGH;
  }
}
