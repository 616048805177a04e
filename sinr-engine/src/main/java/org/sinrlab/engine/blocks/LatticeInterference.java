package org.sinrlab.engine.blocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/**
 * A rigorous upper bound on the interference under d-dilution, relative to the weakest signal that
 * must get through. {@code docs/constants.md} gives the argument.
 *
 * <p>Lengths are in cell sides, and the sender's cell is centred on the origin. Each interferer
 * stands at the worst point of a cell centred on (d·i, d·j). The worst receiver lies on the border
 * of the receivers' region, of which symmetry leaves one arc to search.
 */
final class LatticeInterference {
  static final int MAX_DILUTION = 1_000_000;

  /** Lattice points up to this far out are summed one by one, and the rest by an integral. */
  private static final int NEAR_RADIUS = 10;

  /** An arc shorter than this that is still in doubt counts as a failure. */
  private static final double FINEST_ARC = 1e-3;

  /** Room for rounding, which is below 1e-13 · α. */
  private static final double MARGIN = 1e-10;

  private static final double HALF_DIAGONAL = Math.sqrt(0.5);

  private static final List<Point> NEAR = nearPoints();

  /** The distances of those points from the origin, ascending. */
  private static final double[] NORMS =
      NEAR.stream().mapToDouble(LatticeInterference::norm).sorted().toArray();

  private final Physics physics;
  private final long interferers;
  private final double reach;
  private final double arcLength;
  private final DoubleFunction<Point> arc;

  private LatticeInterference(
      Physics physics,
      long interferers,
      double reach,
      double arcLength,
      DoubleFunction<Point> arc) {
    this.physics = physics;
    this.interferers = interferers;
    this.reach = reach;
    this.arcLength = arcLength;
    this.arc = arc;
  }

  private static double norm(Point point) {
    return Math.sqrt(point.x() * point.x() + point.y() * point.y());
  }

  private static List<Point> nearPoints() {
    List<Point> near = new ArrayList<>();
    for (int i = -NEAR_RADIUS; i <= NEAR_RADIUS; i++) {
      for (int j = -NEAR_RADIUS; j <= NEAR_RADIUS; j++) {
        if ((i != 0 || j != 0) && i * i + j * j <= NEAR_RADIUS * NEAR_RADIUS) {
          near.add(new Point(i, j));
        }
      }
    }
    return List.copyOf(near);
  }

  /** For receivers within one cell diagonal of the sender: the pivotal grid. */
  static LatticeInterference withinRange(Physics physics, long interferers) {
    double reach = Math.sqrt(2);
    return new LatticeInterference(
        physics,
        interferers,
        reach,
        0.5 + reach * Math.PI / 4,
        t ->
            t < 0.5
                ? new Point(0.5 + reach, t)
                : new Point(
                    0.5 + reach * StrictMath.cos((t - 0.5) / reach),
                    0.5 + reach * StrictMath.sin((t - 0.5) / reach)));
  }

  /** For receivers in any 2 × 2 block of cells that holds the sender's: the election grids. */
  static LatticeInterference withinParent(Physics physics, long interferers) {
    return new LatticeInterference(physics, interferers, Math.sqrt(8), 1.5, t -> new Point(1.5, t));
  }

  static int checked(double dilution, Physics physics) {
    if (!(dilution <= MAX_DILUTION)) {
      throw new InputException(
          "beta = "
              + physics.beta()
              + " and epsilon = "
              + physics.epsilon()
              + " need a dilution above "
              + MAX_DILUTION
              + "; lower beta or raise epsilon");
    }
    return (int) dilution;
  }

  /** Returns the least d ≥ 3 at which the bound is within the budget. */
  int leastDilution(double budget) {
    // Below 3, another sender's cell meets the receivers' region.
    int failing = 2;
    int passing = 3;
    while (!holds(passing, budget, 0, arcLength)) {
      failing = passing;
      passing =
          checked(
              passing == MAX_DILUTION ? passing + 1 : Math.min(2 * passing, MAX_DILUTION), physics);
    }
    while (passing - failing > 1) {
      int middle = (failing + passing) / 2;
      if (holds(middle, budget, 0, arcLength)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }

  /** Branch and bound over a part of the arc. */
  private boolean holds(int d, double budget, double from, double to) {
    double middle = (from + to) / 2;
    Point receiver = arc.apply(middle);
    if (bound(d, receiver, (to - from) / 2) <= budget) {
      return true;
    }
    return to - from > FINEST_ARC
        && bound(d, receiver, 0) <= budget
        && holds(d, budget, middle, to)
        && holds(d, budget, from, middle);
  }

  /** Bounds the sum of the strongest interferers at every point within a radius of a receiver. */
  private double bound(int d, Point receiver, double radius) {
    // A cell's points are at least d·|z| − offset from the receiver, where z is its lattice point.
    double offset = norm(receiver) + radius + HALF_DIAGONAL;
    // So of few interferers, none stands in a cell whose lattice point is farther out than this.
    boolean few = interferers < NORMS.length;
    double farthest =
        few ? NORMS[(int) Math.max(0, interferers)] + 2 * offset / d : NEAR_RADIUS + 1;
    double[] distances = new double[NORMS.length];
    int count = 0;
    for (Point cell : NEAR) {
      if (cell.x() * cell.x() + cell.y() * cell.y() <= farthest * farthest) {
        double dx = Math.max(0, Math.abs(d * cell.x() - receiver.x()) - 0.5);
        double dy = Math.max(0, Math.abs(d * cell.y() - receiver.y()) - 0.5);
        distances[count++] = Math.max(0, Math.sqrt(dx * dx + dy * dy) - radius);
      }
    }
    if (few) {
      Arrays.sort(distances, 0, count);
    }
    double nearestFar = (double) d * NEAR_RADIUS - offset;
    double sum = tail(d, offset);
    for (int k = 0; k < Math.min(interferers, count); k++) {
      sum += relativeSignal(Math.min(distances[k], nearestFar));
    }
    return sum;
  }

  /**
   * Bounds the interferers after the near ones. A disc of radius r holds at most π(r + √½)² lattice
   * points, so the m-th nearest cell is at least w = d·√((m + 1) / π) − shift away, and the sum
   * over m is below the integral.
   */
  private double tail(int d, double offset) {
    if (interferers <= NEAR.size()) {
      return 0;
    }
    double shift = d * HALF_DIAGONAL + offset;
    double first = d * Math.sqrt((NEAR.size() + 1) / Math.PI) - shift;
    double ratio = (d * Math.sqrt((interferers + 1.0) / Math.PI) - shift) / first;
    double area =
        first * PowerSeries.integral(physics.alpha() - 1, ratio)
            + shift * PowerSeries.integral(physics.alpha(), ratio);
    return 2 * Math.PI * first * area / ((double) d * d) * relativeSignal(first);
  }

  private double relativeSignal(double distance) {
    return Math.pow(reach / distance * (1 + MARGIN), physics.alpha());
  }
}
