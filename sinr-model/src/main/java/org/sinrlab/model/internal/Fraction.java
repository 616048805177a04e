package org.sinrlab.model.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/**
 * An exact rational number with a positive denominator, not always in lowest terms.
 *
 * @param numerator above the line
 * @param denominator below the line
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  /** The number 1. */
  public static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

  /** Returns the exact value of a finite double, in lowest terms. */
  public static Fraction of(double value) {
    if (value == 0) {
      return new Fraction(BigInteger.ZERO, BigInteger.ONE);
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Fraction(BigInteger.valueOf(mantissa >> zeros), BigInteger.ONE)
        .timesPowerOfTwo(exponent + zeros);
  }

  /** Returns the exact value of a decimal. */
  public static Fraction of(BigDecimal value) {
    BigDecimal plain = value.setScale(Math.max(0, value.scale()), RoundingMode.UNNECESSARY);
    return new Fraction(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
  }

  /** Returns the sum. */
  public Fraction plus(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /** Returns the product. */
  public Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /** Returns this times 2^exponent. */
  public Fraction timesPowerOfTwo(int exponent) {
    return exponent >= 0
        ? new Fraction(numerator.shiftLeft(exponent), denominator)
        : new Fraction(numerator, denominator.shiftLeft(-exponent));
  }

  /** Returns the quotient by a positive number. */
  public Fraction over(Fraction other) {
    return new Fraction(
        numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /** Returns this to a power that is not negative. */
  public Fraction pow(int exponent) {
    return new Fraction(numerator.pow(exponent), denominator.pow(exponent));
  }

  /** Returns the same number in lowest terms. */
  public Fraction reduced() {
    BigInteger divisor = numerator.gcd(denominator);
    return new Fraction(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** Returns the whole part of a number that is not negative. */
  public BigInteger floor() {
    return numerator.divide(denominator);
  }

  /** Compares this with 1. */
  public int compareToOne() {
    return numerator.compareTo(denominator);
  }
}
