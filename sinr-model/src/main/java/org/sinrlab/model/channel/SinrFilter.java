package org.sinrlab.model.channel;

import org.sinrlab.model.Physics;

/**
 * The SINR condition in doubles, with an error bound: it answers only when rounding cannot have
 * changed the answer.
 *
 * <p>Distances are squared and in units of R². The <em>gain</em> at distance d is (R / d)^α, so the
 * condition reads: gain of the sender ≥ 1 / (1 + ε) + β · Σ gains of the others.
 */
final class SinrFilter {
  enum Verdict {
    HEARD,
    DROWNED,
    UNSURE
  }

  /** A computed squared distance above this is out of range for certain. */
  static final double BEYOND_RANGE = 1 + 0x1p-47;

  private static final int LARGEST_MULTIPLIED_ALPHA = 16;

  /** A gain that underflows, or whose squared distance overflows, is below this. */
  private static final double LOST_GAIN = 0x1p-1000;

  private final double alpha;
  private final double beta;
  private final double noise;
  private final double leastTrusted;

  /** 2α if that is a small whole number, else 0. */
  private final int halves;

  private final double slack;
  private final double lost;

  /** Creates the filter for sums of up to {@code terms} gains. */
  SinrFilter(Physics physics, int terms) {
    alpha = physics.alpha();
    beta = physics.beta();
    noise = 1 / (1 + physics.epsilon());
    leastTrusted = Math.pow(0x1p-900, 2 / alpha);
    halves = alpha <= LARGEST_MULTIPLIED_ALPHA && 2 * alpha % 1 == 0 ? (int) (2 * alpha) : 0;
    // With u = 2^-53, a squared distance is off by a factor of at most 1 + 16u, a gain by
    // 1 + (8α + 8)u, and each addition adds u. This is twice what both sides gather. The
    // first-order bound fails for astronomical α, where no answer is given.
    double error = (16 * alpha + 2.0 * terms + 64) * 0x1p-52;
    slack = error < 0x1p-10 ? 1 + error : Double.NaN;
    lost = beta * (terms * LOST_GAIN) + LOST_GAIN;
  }

  /** Tells whether a sender this near has a squared distance and a gain that doubles hold well. */
  boolean trusts(double squaredDistance) {
    return squaredDistance >= leastTrusted;
  }

  double gain(double squaredDistance) {
    if (halves == 6) {
      return 1 / (squaredDistance * Math.sqrt(squaredDistance));
    }
    if (halves == 0) {
      return Math.pow(squaredDistance, -alpha / 2);
    }
    double loss = squaredDistance;
    for (int done = 8; done <= halves; done += 4) {
      loss *= squaredDistance;
    }
    if ((halves & 3) != 0) {
      double distance = Math.sqrt(squaredDistance);
      loss *= (halves & 2) == 0 ? 1 : distance;
      loss *= (halves & 1) == 0 ? 1 : Math.sqrt(distance);
    }
    return 1 / loss;
  }

  /** Judges a sender's gain against bounds on the sum of all other gains. */
  Verdict judge(double signal, double leastInterference, double mostInterference) {
    return compare(signal, noise + beta * leastInterference, noise + beta * mostInterference);
  }

  /** Judges a sender whose own gain was scaled to 1, as were the others and {@code gainAtRange}. */
  Verdict judgeRelative(double gainAtRange, double interference) {
    double needed = noise * gainAtRange + beta * interference;
    return compare(1, needed, needed);
  }

  private Verdict compare(double signal, double leastNeeded, double mostNeeded) {
    if (signal > (mostNeeded + lost) * slack) {
      return Verdict.HEARD;
    }
    return (signal + lost) * slack < leastNeeded ? Verdict.DROWNED : Verdict.UNSURE;
  }
}
