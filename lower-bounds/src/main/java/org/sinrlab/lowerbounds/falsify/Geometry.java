package org.sinrlab.lowerbounds.falsify;

import java.util.SplittableRandom;
import org.sinrlab.model.Point;

/** Points in the plane at range 1. All of it is exact to the bit on every platform. */
final class Geometry {
  /** The side of a box of the pivotal grid. */
  static final double BOX = Math.sqrt(0.5);

  /** How far inside a border or the range a point is put, so that rounding leaves it there. */
  static final double INSET = 1e-6;

  static final Point ORIGIN = new Point(0, 0);

  private Geometry() {}

  static Point polar(Point from, double distance, double angle) {
    return new Point(
        from.x() + distance * StrictMath.cos(angle), from.y() + distance * StrictMath.sin(angle));
  }

  /** Returns a point at this distance, in any direction. */
  static Point around(Point from, double distance, SplittableRandom random) {
    return polar(from, distance, random.nextDouble(2 * Math.PI));
  }

  static Point towards(Point from, Point target, double distance) {
    return polar(from, distance, StrictMath.atan2(target.y() - from.y(), target.x() - from.x()));
  }

  static Point shifted(Point point, double right, double up) {
    return new Point(point.x() + right, point.y() + up);
  }

  /** Returns the point of a station's box that is nearest to a target. */
  static Point nearestInBox(Point station, Point target) {
    return new Point(clamp(target.x(), station.x()), clamp(target.y(), station.y()));
  }

  /** Returns any point of a station's box. */
  static Point inBoxOf(Point station, SplittableRandom random) {
    return new Point(
        Math.floor(station.x() / BOX) * BOX + random.nextDouble(INSET, BOX - INSET),
        Math.floor(station.y() / BOX) * BOX + random.nextDouble(INSET, BOX - INSET));
  }

  /** Returns a coordinate just to one side of the nearest line of the grid. */
  static double onBorder(double coordinate, SplittableRandom random) {
    double gap = random.nextBoolean() ? INSET : 1e-13;
    return Math.rint(coordinate / BOX) * BOX + (random.nextBoolean() ? gap : -gap);
  }

  /** Returns the length of a link that is at the range, or not far short of it. */
  static double longLink(SplittableRandom random) {
    return random.nextBoolean() ? 1 - INSET : 1 - 0.3 * scale(8, random);
  }

  /** Returns a number from 2^-octaves to 1, with every octave as likely as any other. */
  static double scale(int octaves, SplittableRandom random) {
    return StrictMath.pow(2, -random.nextDouble(octaves));
  }

  private static double clamp(double wanted, double within) {
    double low = Math.floor(within / BOX) * BOX;
    return Math.max(low + INSET, Math.min(low + BOX - INSET, wanted));
  }
}
