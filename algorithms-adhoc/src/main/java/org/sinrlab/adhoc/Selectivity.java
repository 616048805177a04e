package org.sinrlab.adhoc;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/**
 * The selectivity k: a closest pair of stations hear each other in a round in which the rest of the
 * k stations nearest to the listener are silent, whatever all others do (Proposition 11).
 *
 * <p>Lengths are in units of the pair's distance, so all stations are at least 1 apart. The tight
 * values count them by Oler's inequality: a convex region holds at most 2/√3 · area + perimeter / 2
 * + 1 such points. {@code docs/constants.md} has the derivation. No value is above n.
 */
final class Selectivity {
  static final Parameter<Integer> OVERRIDE =
      Parameter.integer(
          "selectivity",
          "replaces the selector's k, and drops the guarantee",
          1,
          Integer.MAX_VALUE);

  private static final double DENSITY = 2 / Math.sqrt(3);
  private static final double MARGIN = 1 + 1e-9;
  private static final int SUMMED_TERMS = 64;

  /** Pair distances from R down to R / 2^20 are cut into this many intervals an octave. */
  private static final int STEPS_PER_OCTAVE = 8;

  private static final int OCTAVES = 20;

  private final Physics physics;
  private final long n;

  /** Prepares the constants for at most n stations. */
  Selectivity(Physics physics, long n, String algorithm) {
    if (physics.alpha() <= 2) {
      throw new InputException(
          algorithm
              + " needs alpha above 2: at 2 the interference of far stations has no bound, so no constant selectivity works");
    }
    this.physics = physics;
    this.n = n;
  }

  /** Returns the user's k, else the paper's or the given tight one. */
  long choose(Knowledge knowledge, long tight) {
    return knowledge
        .arguments()
        .find(OVERRIDE)
        .map(Long::valueOf)
        .orElse(knowledge.constants() == Constants.PAPER ? paper() : tight);
  }

  /**
   * Returns (2d + 1)² for the least d with Σ i^(1−α) ≤ min(1, ε) / (16 · 2^(α/2)), over all i > d.
   */
  long paper() {
    double alpha = physics.alpha();
    // Each term is scaled by 2^(α/2), so that nothing overflows at a large α.
    LongPredicate suffices =
        d ->
            sum(
                    d + 1,
                    i -> i * StrictMath.pow(Math.sqrt(2) / i, alpha),
                    from -> from * from * StrictMath.pow(Math.sqrt(2) / from, alpha) / (alpha - 2))
                <= Math.min(1, physics.epsilon()) / 16;
    long d = least(1, (long) Math.sqrt((double) n) / 2 + 1, suffices);
    return Math.pow(2.0 * (double) d + 1, 2) >= (double) n ? n : (2 * d + 1) * (2 * d + 1);
  }

  /** Returns k for the closest pair of any box, when boxes take turns under d-dilution: SizeUBr. */
  long forClosestPair(int d) {
    long k = byPacking(budget(StrictMath.pow(2, -OCTAVES)));
    for (int step = 0; step < OCTAVES * STEPS_PER_OCTAVE && k < n; step++) {
      double longest = StrictMath.pow(2, -(double) step / STEPS_PER_OCTAVE);
      double shortest = StrictMath.pow(2, -(step + 1.0) / STEPS_PER_OCTAVE);
      k = Math.max(k, Math.min(byPacking(budget(longest)), byBoxes(d, shortest, longest)));
    }
    return k;
  }

  /** Returns the least depth from log₂ n on at which noise and other boxes take at most half. */
  int closeDepth() {
    int depth = LeaderElection.ceilLog2(n);
    while (outsideShare(depth) > 0.5) {
      depth++;
    }
    return depth;
  }

  /** Returns k for each box's own closest pair, if that is within R / 2^depth: LeaderElection. */
  long forEveryClosePair(int depth) {
    return byPacking((1 - outsideShare(depth)) / physics.beta());
  }

  /** Under 3-dilution, the up to n stations of other boxes are at least 2γ = √2 · R away. */
  private double outsideShare(int depth) {
    double distance = Math.scalb(1.0, -depth);
    double others =
        StrictMath.log(physics.beta())
            + StrictMath.log((double) n)
            + physics.alpha() * StrictMath.log(distance / Math.sqrt(2));
    return MARGIN
        * (StrictMath.pow(distance, physics.alpha()) / (1 + physics.epsilon())
            + StrictMath.exp(others));
  }

  /** The interference, relative to the signal, that a link of this many ranges can bear. */
  private double budget(double length) {
    return (physics.epsilon() + (1 - StrictMath.pow(length, physics.alpha())))
        / (1 + physics.epsilon())
        / physics.beta();
  }

  /** Silences the k nearest, and lets each later station be as near as the packing allows. */
  private long byPacking(double budget) {
    double alpha = physics.alpha();
    return least(
        Math.min(2, n),
        n,
        k ->
            MARGIN
                    * sum(
                        k + 1,
                        m -> StrictMath.pow(radius(m), -alpha),
                        from -> {
                          double r = radius(from);
                          return Math.PI
                              * StrictMath.pow(r, 1 - alpha)
                              * (2 * DENSITY * r / (alpha - 2) + 1 / (alpha - 1));
                        })
                <= budget);
  }

  /** The least distance from a station to the m-th nearest, itself being the first. */
  private static double radius(double m) {
    double area = DENSITY * Math.PI;
    return Math.max(
        1, (Math.sqrt(Math.PI * Math.PI + 4 * area * (m - 1)) - Math.PI) / (2 * area) / MARGIN);
  }

  /** A long pair leaves room for few stations a box. Silences whole rings of boxes of its class. */
  private long byBoxes(int d, double shortest, double longest) {
    double side = MARGIN * Math.sqrt(0.5) / shortest;
    double perBox = Math.floor(DENSITY * side * side + 2 * side + 1);
    double alpha = physics.alpha();
    // Ring i has 8i boxes, at least i·d − 1 ≥ i·(d − 1) box sides away.
    DoubleUnaryOperator ring =
        i -> 8 * i * StrictMath.pow(Math.sqrt(2) * longest / (i * (d - 1)), alpha);
    long rings =
        least(
            0,
            Integer.MAX_VALUE,
            i ->
                MARGIN
                        * perBox
                        * sum(i + 1, ring, from -> from * ring.applyAsDouble(from) / (alpha - 2))
                    <= budget(longest));
    return (long) Math.min((double) n, perBox * Math.pow(2.0 * (double) rings + 1, 2));
  }

  /** Bounds an infinite sum of convex terms: the first ones exactly, the rest by their integral. */
  private static double sum(
      long first, DoubleUnaryOperator term, DoubleUnaryOperator integralFrom) {
    double sum = integralFrom.applyAsDouble((double) first + SUMMED_TERMS - 0.5);
    for (int k = 0; k < SUMMED_TERMS; k++) {
      sum += term.applyAsDouble((double) first + k);
    }
    return sum;
  }

  /** Returns the least value in a range that passes a monotone test, or the last one. */
  private static long least(long first, long last, LongPredicate test) {
    long low = first;
    long high = last;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
