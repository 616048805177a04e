package org.sinrlab.lowerbounds.falsify;

import java.util.Arrays;

/**
 * The evidence, from runs with fresh seeds, that an algorithm fails more often than the tolerance
 * τ.
 *
 * <p>It is the mean of the likelihood ratios of a few higher chances against τ. If the true chance
 * is at most τ, each ratio is a supermartingale, and so is their mean. By Ville's inequality it
 * then ever reaches x with a chance of at most 1/x, however long one goes on.
 */
final class Odds {
  static final double REFUTING = 1e9;
  static final double SUSPECT = 1e4;

  /** The higher chances have these multiples of the odds τ/(1 − τ). */
  private static final double[] HIGHER = {1.3, 2, 4, 16, 256};

  private final double allowed;
  private int failures;
  private int runs;
  private double peak = 1;

  /** The tolerance must be above 0, and at most 1. */
  Odds(double allowed) {
    this.allowed = allowed;
  }

  void add(boolean failed) {
    runs++;
    failures += failed ? 1 : 0;
    peak = failed ? Math.max(peak, value()) : peak;
  }

  int failures() {
    return failures;
  }

  int runs() {
    return runs;
  }

  double value() {
    return Arrays.stream(HIGHER).map(this::ratio).sum() / HIGHER.length;
  }

  boolean reached(double threshold) {
    return peak >= threshold;
  }

  /** Tells whether τ explains the runs seven times as well as this multiple of its odds does. */
  boolean rulesOut(double multiple) {
    return allowed >= 1 || ratio(multiple) <= 1 / 7.0;
  }

  private double ratio(double multiple) {
    return StrictMath.exp(
        failures * StrictMath.log(multiple) - runs * StrictMath.log1p((multiple - 1) * allowed));
  }
}
