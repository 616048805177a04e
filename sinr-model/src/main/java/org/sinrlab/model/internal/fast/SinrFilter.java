package org.sinrlab.model.internal.fast;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Physics;

/**
 * The SINR condition in doubles, with an error bound: it answers only when rounding cannot have
 * changed the answer.
 *
 * <p>Distances are squared and in units of R². The <em>gain</em> at distance d is (R / d)^α, so the
 * condition reads: gain of the sender ≥ 1 / (1 + ε) + β · Σ gains of the others. <em>Rough</em>
 * gains come from a table. A sender of power P has the gain of one of power 1 whose squared
 * distance is P^(−2/α) times its own. That factor is its <em>shrink</em>, and with it the nearest
 * sender is always the strongest. Immutable.
 */
final class SinrFilter {
  enum Verdict {
    HEARD,
    DROWNED,
    UNSURE
  }

  /** Of two computed squared distances, one is the greater for certain if it is by this factor. */
  static final double SURELY_FARTHER = 1 + 0x1p-43;

  /** A term that underflows, or whose squared distance overflows, is below this. */
  private static final double LOST_GAIN = 0x1p-400;

  final Physics physics;

  /** Whether a signal must also meet the sensitivity condition, which is a gain of at least 1. */
  final boolean sensitive;

  /** From a computed squared distance above this, no sender is heard. */
  final double beyondReach;

  /** A computed squared distance below this meets the sensitivity condition, if there is one. */
  final double withinRange;

  /** A rough gain is within a factor 1 + this of the true one. */
  final double roughness;

  private final double perRange;
  private final double beta;
  private final double noise;
  private final double leastTrusted;
  private final @Nullable GainTable table;
  private final double slack;
  private final double roughSlack;
  private final double lost;

  /** Creates the filter for sums of up to {@code terms} gains. */
  SinrFilter(Physics physics, int terms, boolean sensitive) {
    this.physics = physics;
    this.sensitive = sensitive;
    double alpha = physics.alpha();
    perRange = 1 / physics.range();
    beta = physics.beta();
    noise = 1 / (1 + physics.epsilon());
    beyondReach =
        sensitive ? SURELY_FARTHER : Math.pow(1 + physics.epsilon(), 2 / alpha) * (1 + 1e-9);
    withinRange = sensitive ? 1 / SURELY_FARTHER : Double.POSITIVE_INFINITY;
    // From here on, a gain and its second derivative stay below 2^600, which leaves room for
    // powers and fading.
    leastTrusted = Math.pow(0x1p-600, 2 / (alpha + 2));
    // With u = 2^-53, a squared distance is off by a factor of at most 1 + 16u. A shrink adds 80u,
    // as its exponent is rounded and |ln P| < 70. So a gain is off by 1 + (48α + 8)u, and each
    // addition adds u. This is twice what both sides gather. The first-order bound fails for
    // astronomical α, where NaN keeps every answer open.
    double error = (96 * alpha + 2.0 * terms + 64) * 0x1p-52;
    slack = error < 0x1p-10 ? 1 + error : Double.NaN;
    table = alpha <= GainTable.MAX_ALPHA ? GainTable.of(alpha) : null;
    roughness = (1 + (table == null ? 0 : GainTable.error(alpha))) * slack - 1;
    roughSlack = (1 + roughness) * (1 + roughness);
    lost = beta * (terms * LOST_GAIN) + LOST_GAIN;
  }

  /** Returns a difference of coordinates in units of the range. */
  double scaled(double difference) {
    return difference * perRange;
  }

  /** Returns the squared length of a vector in units of the range. */
  double squared(double dx, double dy) {
    double scaledX = dx * perRange;
    double scaledY = dy * perRange;
    return scaledX * scaledX + scaledY * scaledY;
  }

  /**
   * Returns the squared distance of two boxes, from how far one is beyond each side of the other.
   */
  double gap(double right, double left, double above, double below) {
    return squared(positive(right) + positive(left), positive(above) + positive(below));
  }

  /** Tells whether a sender this near has a squared distance and a gain that doubles hold well. */
  boolean trusts(double squaredDistance) {
    return squaredDistance >= leastTrusted;
  }

  double gain(double squaredDistance) {
    double alpha = physics.alpha();
    if (alpha == 3) {
      return 1 / (squaredDistance * Math.sqrt(squaredDistance));
    }
    if (alpha == 2.5) {
      return 1 / (squaredDistance * Math.sqrt(Math.sqrt(squaredDistance)));
    }
    if (alpha == 2 || alpha == 4) {
      return 1 / (alpha == 2 ? squaredDistance : squaredDistance * squaredDistance);
    }
    return Math.pow(squaredDistance, -alpha / 2);
  }

  /** Tells whether a gain needs only square roots, so that a loop over floats can be vectorised. */
  boolean hasFloatGains() {
    double alpha = physics.alpha();
    return alpha == 2 || alpha == 2.5 || alpha == 3 || alpha == 4;
  }

  double roughGain(double squaredDistance) {
    return table == null ? gain(squaredDistance) : table.gain(squaredDistance);
  }

  /** Judges a sender's gain against bounds on the sum of the others. */
  Verdict judge(double signal, double leastInterference, double mostInterference) {
    return compare(
        signal, noise + beta * leastInterference, noise + beta * mostInterference, slack);
  }

  /** The same for a gain that is only known to within a factor 1 + error. */
  Verdict judge(double signal, double error, double leastInterference, double mostInterference) {
    return compare(
        signal,
        noise + beta * leastInterference,
        noise + beta * mostInterference,
        slack * (1 + error));
  }

  /** Returns the gain that a sender needs against this interference, rounded. */
  double needed(double interference) {
    return noise + beta * interference;
  }

  /** Judges a sender's rough gain against bounds on the sum of the others' rough gains. */
  Verdict judgeRough(double signal, double leastInterference, double mostInterference) {
    return compare(
        signal, noise + beta * leastInterference, noise + beta * mostInterference, roughSlack);
  }

  /** Tells whether a sender this near surely beats so much of the others' rough gains. */
  boolean prevails(double squaredDistance, double mostInterference) {
    return trusts(squaredDistance)
        && judgeRough(roughGain(squaredDistance), 0, mostInterference) == Verdict.HEARD;
  }

  /** Judges a sender whose own gain was scaled to 1, as were the others and {@code gainAtRange}. */
  Verdict judgeRelative(double gainAtRange, double interference) {
    double needed = noise * gainAtRange + beta * interference;
    return compare(1, needed, needed, slack);
  }

  /** Judges bounds on a sum of gains against the least sum that counts as {@code HEARD}. */
  Verdict judgeSum(double least, double most, double needed) {
    if (least > (needed + lost) * slack) {
      return Verdict.HEARD;
    }
    return (most + lost) * slack < needed ? Verdict.DROWNED : Verdict.UNSURE;
  }

  private Verdict compare(double signal, double leastNeeded, double mostNeeded, double factor) {
    if (signal > (mostNeeded + lost) * factor) {
      return Verdict.HEARD;
    }
    return (signal + lost) * factor < leastNeeded ? Verdict.DROWNED : Verdict.UNSURE;
  }

  /** Returns max(0, value) exactly and without a branch. */
  private static double positive(double value) {
    return (value + Math.abs(value)) * 0.5;
  }
}
