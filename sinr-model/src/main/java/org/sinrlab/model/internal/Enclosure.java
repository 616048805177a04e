package org.sinrlab.model.internal;

import java.math.BigInteger;

/**
 * An interval [low, high] / 2^bits that holds a real number ≥ 0. Operations round outwards, and
 * take operands of one precision.
 */
record Enclosure(BigInteger low, BigInteger high, int bits) {
  static Enclosure of(Fraction value, int bits) {
    BigInteger[] division =
        value.numerator().shiftLeft(bits).divideAndRemainder(value.denominator());
    BigInteger low = division[0];
    return new Enclosure(low, division[1].signum() == 0 ? low : low.add(BigInteger.ONE), bits);
  }

  Enclosure plus(Enclosure other) {
    return new Enclosure(low.add(other.low), high.add(other.high), bits);
  }

  Enclosure times(Enclosure other) {
    BigInteger roundedUp = high.multiply(other.high).negate().shiftRight(bits).negate();
    return new Enclosure(low.multiply(other.low).shiftRight(bits), roundedUp, bits);
  }

  Enclosure sqrt() {
    BigInteger[] top = high.shiftLeft(bits).sqrtAndRemainder();
    BigInteger roundedUp = top[1].signum() == 0 ? top[0] : top[0].add(BigInteger.ONE);
    return new Enclosure(low.shiftLeft(bits).sqrt(), roundedUp, bits);
  }

  boolean isAtMostOne() {
    return high.compareTo(BigInteger.ONE.shiftLeft(bits)) <= 0;
  }

  boolean isAboveOne() {
    return low.compareTo(BigInteger.ONE.shiftLeft(bits)) > 0;
  }
}
