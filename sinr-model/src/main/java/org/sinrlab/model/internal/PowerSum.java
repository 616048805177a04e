package org.sinrlab.model.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A sum Σ wᵢ · qᵢ^e with rational weights wᵢ > 0 and bases qᵢ > 0, compared exactly with 1.
 *
 * <p>The exponent is a double, so e = p / 2^m, and each power is a real root of a rational. Real
 * roots whose ratios are irrational are linearly independent over the rationals (Besicovitch,
 * Mordell), and positive weights cannot cancel. So the sum can be exactly 1 only if every power is
 * rational, and then fractions decide. In every other case it differs from 1, and enclosures of
 * growing precision come to exclude 1. No tolerance is involved.
 */
final class PowerSum {
  private static final int FIRST_PRECISION = 64;

  /** Fractions are tried once they are at most this many times longer than the enclosures. */
  private static final int FRACTION_ALLOWANCE = 256;

  private final BigInteger p;
  private final int m;
  private final List<Term> terms = new ArrayList<>();

  private record Term(Fraction weight, Fraction base) {}

  PowerSum(double exponent) {
    Fraction exact = Fraction.of(exponent);
    p = exact.numerator();
    m = exact.denominator().getLowestSetBit();
  }

  void add(Fraction weight, Fraction base) {
    terms.add(new Term(weight, base));
  }

  boolean isAtMostOne() {
    return compareToOne() <= 0;
  }

  int compareToOne() {
    for (int bits = FIRST_PRECISION; ; bits = Math.multiplyExact(bits, 2)) {
      OptionalInt order = enclose(bits).compareToOne();
      if (order.isPresent()) {
        return order.getAsInt();
      }
      Optional<Fraction> exact = asFraction((double) FRACTION_ALLOWANCE * bits);
      if (exact.isPresent()) {
        return exact.get().compareToOne();
      }
    }
  }

  private RealInterval enclose(int bits) {
    RealInterval sum = RealInterval.of(Fraction.of(0), bits);
    for (Term term : terms) {
      sum =
          sum.plus(
              power(RealInterval.of(term.base, bits)).times(RealInterval.of(term.weight, bits)));
    }
    return sum;
  }

  /** Bit k of p stands for the factor base^(2^(k − m)): repeated squares, and repeated roots. */
  private RealInterval power(RealInterval base) {
    RealInterval product = RealInterval.of(Fraction.ONE, base.bits());
    RealInterval factor = base;
    for (int bit = m; bit < p.bitLength(); bit++) {
      product = p.testBit(bit) ? product.times(factor) : product;
      factor = factor.times(factor);
    }
    factor = base;
    for (int bit = m - 1; bit >= 0; bit--) {
      factor = factor.sqrt();
      product = p.testBit(bit) ? product.times(factor) : product;
    }
    return product;
  }

  /** Returns the sum if every power is rational and together they take at most so many bits. */
  private Optional<Fraction> asFraction(double maxBits) {
    Fraction sum = Fraction.of(0);
    double bits = 0;
    for (Term term : terms) {
      Fraction root = root(term.base.reduced());
      if (root == null) {
        return Optional.empty();
      }
      boolean one = root.compareToOne() == 0;
      bits += one ? 0 : root.numerator().max(root.denominator()).bitLength() * p.doubleValue();
      if (bits > maxBits) {
        return Optional.empty();
      }
      sum = sum.plus(one ? term.weight : term.weight.times(root.pow(p.intValueExact())));
    }
    return Optional.of(sum);
  }

  /** Returns the 2^m-th root of a fraction in lowest terms, or null if it is irrational. */
  private @Nullable Fraction root(Fraction base) {
    Fraction value = base;
    for (int step = 0; step < m; step++) {
      Fraction root = new Fraction(value.numerator().sqrt(), value.denominator().sqrt());
      if (!root.pow(2).equals(value)) {
        return null;
      }
      value = root;
    }
    return value;
  }
}
