package org.sinrlab.model.grid;

import java.math.BigInteger;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.Fraction;

/**
 * The grid of side γ = R / √2, the coarsest in which any two stations of a square are neighbours,
 * and its refinements of side γ / 2^depth. The origin is a grid point, and a square includes its
 * left and lower sides.
 *
 * <p>γ is irrational, and no rounding of it will do: up puts two stations of a box out of range,
 * down opens a 21st direction. So indices are exact, at any depth.
 *
 * @param range the range R, above 0
 */
public record PivotalGrid(double range) {
  private static final double SQRT2 = Math.sqrt(2);

  /** Checks the range. */
  public PivotalGrid {
    if (!(range > 0 && Double.isFinite(range))) {
      throw new InputException("a grid's range must be a finite number above 0, not " + range);
    }
  }

  /**
   * Returns the box that holds a point.
   *
   * @throws InputException if the point is 2^62 boxes or more from the origin
   */
  public Box box(Point point) {
    return new Box(boxIndex(point.x()), boxIndex(point.y()));
  }

  /** Returns the cell of side γ / 2^depth that holds a point. */
  public Cell cell(Point point, int depth) {
    if (depth < 0) {
      throw new IllegalArgumentException("a grid's depth must be at least 0, not " + depth);
    }
    return new Cell(depth, index(point.x(), depth), index(point.y(), depth));
  }

  private long boxIndex(double coordinate) {
    double estimate = estimate(coordinate, 0);
    if (!Double.isNaN(estimate)) {
      return (long) estimate;
    }
    BigInteger index = index(coordinate, 0);
    if (index.bitLength() > 62) {
      throw new InputException(
          "the coordinate "
              + coordinate
              + " is over 2^62 boxes from the origin at range "
              + range
              + "; use a larger range or move the network towards the origin");
    }
    return index.longValue();
  }

  /** Returns the index if doubles are sure of it, or else NaN. */
  private double estimate(double coordinate, int depth) {
    double inRanges = coordinate / range;
    double value = Math.scalb(inRanges * SQRT2, depth);
    double error = Math.abs(value) * 0x1p-50;
    double below = Math.floor(value - error);
    return Math.abs(inRanges) >= Double.MIN_NORMAL && below == Math.floor(value + error)
        ? below
        : Double.NaN;
  }

  /** Returns ⌊coordinate · √2 · 2^depth / R⌋. */
  private BigInteger index(double coordinate, int depth) {
    double estimate = estimate(coordinate, depth);
    if (!Double.isNaN(estimate)) {
      return BigInteger.valueOf((long) estimate);
    }
    Fraction squared =
        Fraction.of(coordinate).over(Fraction.of(range)).pow(2).timesPowerOfTwo(2 * depth + 1);
    BigInteger magnitude = squared.floor().sqrt();
    // Only 0 lies on a grid line, so a negative value is never whole.
    return coordinate < 0 ? magnitude.negate().subtract(BigInteger.ONE) : magnitude;
  }
}
