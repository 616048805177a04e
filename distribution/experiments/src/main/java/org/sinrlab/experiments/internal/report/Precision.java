package org.sinrlab.experiments.internal.report;

import java.util.List;
import java.util.Locale;
import org.sinrlab.lowerbounds.Estimate;

/**
 * The one way in which numbers that are read together are written.
 *
 * @param decimals their decimals, or -1 if they are written with an exponent
 */
record Precision(int decimals) {
  /** Equal values can leave an interval of rounding errors, which is below this share of them. */
  static final double NOISE = 1e-9;

  private static final int MOST_DECIMALS = 6;

  /** Takes the fewest decimals that leave every mean two digits and every interval one. */
  static Precision of(List<Estimate> estimates) {
    int decimals = 0;
    for (Estimate estimate : estimates) {
      double size = Math.abs(estimate.mean());
      double half = estimate.high() - estimate.mean();
      if (size >= 1e15) {
        return new Precision(-1);
      }
      if (size != Math.rint(size)) {
        decimals = Math.max(decimals, 1 - (int) Math.floor(Math.log10(size)));
      }

      if (half > NOISE * size) {
        decimals = Math.max(decimals, -(int) Math.floor(Math.log10(half)));
      }
    }
    return new Precision(decimals > MOST_DECIMALS ? -1 : decimals);
  }

  String format(double value) {
    return String.format(Locale.ROOT, decimals < 0 ? "%.2e" : "%,." + decimals + "f", value);
  }
}
