package org.sinrlab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded layouts that stress the geometry in different ways. */
public enum Layouts {
  RANDOM,
  LATTICE,
  CLUMPED,
  EXTREME;

  /** Draws up to n stations; the range of the physics is replaced by one that suits them. */
  public Network draw(SplittableRandom random, int n, Physics physics) {
    double range = this == EXTREME ? Math.scalb(1.0, random.nextInt(-990, 980)) : 1;
    double side = Math.sqrt(n) * random.nextDouble(0.1, 1);
    double step = new double[] {1, 0.5, 0.25, 0.2, 0x1p-40, Math.sqrt(0.5)}[random.nextInt(6)];
    int half = (int) Math.sqrt(n) / 2 + 1;
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      Point fresh = around(new Point(0, 0), side * range / 2, random);
      Point earlier = k == 0 ? fresh : points.get(random.nextInt(k));
      points.add(
          switch (this) {
            case RANDOM -> fresh;
            case LATTICE ->
                new Point(step * random.nextInt(-half, half), step * random.nextInt(-half, half));
            case CLUMPED ->
                k % 8 == 0 ? fresh : around(earlier, Math.pow(10, -random.nextInt(13)), random);
            case EXTREME ->
                switch (k % 4) {
                  case 0 -> fresh;
                  case 1 -> around(earlier, Math.scalb(range, -random.nextInt(60)), random);
                  case 2 ->
                      around(new Point(0, 0), Math.scalb(range, -random.nextInt(1100)), random);
                  default ->
                      around(new Point(0, 0), Math.scalb(1.0, random.nextInt(-1074, 990)), random);
                };
          });
    }
    return of(physics.withRange(range), points.stream().distinct().toArray(Point[]::new));
  }

  /** Numbers the points from 1, so that a point's index is its place in the list. */
  public static Network of(Physics physics, Point... points) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, points.length)
                .mapToObj(k -> new Station(k + 1, points[k]))
                .toList()),
        physics);
  }

  private static Point around(Point centre, double radius, SplittableRandom random) {
    return new Point(
        centre.x() + radius * random.nextDouble(-1, 1),
        centre.y() + radius * random.nextDouble(-1, 1));
  }
}
