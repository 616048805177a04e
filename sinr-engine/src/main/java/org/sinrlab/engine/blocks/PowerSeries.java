package org.sinrlab.engine.blocks;

/** Sums and integrals of powers, which stay accurate as the exponent nears 1. */
final class PowerSeries {
  private static final int SUMMED_TERMS = 2000;

  private PowerSeries() {}

  /** Returns Σ i^(−s) for i from {@code first} to {@code last}, where s ≥ 1. */
  static double powers(double s, long first, long last) {
    double sum = 0;
    long i = first;
    for (; i <= last && i - first < SUMMED_TERMS; i++) {
      sum += StrictMath.pow((double) i, -s);
    }
    // The midpoint rule: an upper bound, as the terms are convex, and within 1e-7 of the sum.
    double from = i - 0.5;
    return i > last ? sum : sum + StrictMath.pow(from, 1 - s) * integral(s, (last + 0.5) / from);
  }

  /** Returns the integral of t^(−s) from 1 to {@code end}. */
  static double integral(double s, double end) {
    double log = StrictMath.log(end);
    return s == 1 ? log : StrictMath.expm1((1 - s) * log) / (1 - s);
  }
}
