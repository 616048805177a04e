package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import org.sinrlab.model.Physics;

/**
 * Gains to within a known small factor, at the cost of two look-ups whatever α is: one by the
 * exponent of the squared distance, and one by the leading bits of its mantissa.
 */
final class GainTable {
  /** Above this α, one factor could overflow where the product does not. */
  static final double MAX_ALPHA = 64;

  private static final int BITS = 12;
  private static final int MANTISSA_BITS = 52;
  private static final int EXPONENTS = 1 << 11;

  /** A table takes longer to fill than a tiny run takes, so that of the default α is kept. */
  private static final GainTable USUAL = new GainTable(Physics.DEFAULT.alpha());

  private final double[] byMantissa = new double[1 << BITS];
  private final double[] byExponent = new double[EXPONENTS];

  static GainTable of(double alpha) {
    return alpha == Physics.DEFAULT.alpha() ? USUAL : new GainTable(alpha);
  }

  private GainTable(double alpha) {
    Arrays.setAll(byMantissa, k -> Math.pow(1 + (k + 0.5) / byMantissa.length, -alpha / 2));
    Arrays.setAll(byExponent, k -> Math.pow(2, (Double.MAX_EXPONENT - k) * alpha / 2));
  }

  /** Returns a δ such that a looked-up gain is within a factor 1 + δ of the true one. */
  static double error(double alpha) {
    return Math.pow(1 + 0.5 / (1 << BITS), alpha / 2) - 1 + 1e-9;
  }

  double gain(double squaredDistance) {
    long bits = Double.doubleToRawLongBits(squaredDistance);
    return byExponent[(int) (bits >>> MANTISSA_BITS) & (EXPONENTS - 1)]
        * byMantissa[(int) (bits >>> (MANTISSA_BITS - BITS)) & ((1 << BITS) - 1)];
  }
}
