package org.sinrlab.model.internal;

import java.math.BigInteger;
import java.util.OptionalInt;

/**
 * An interval [low, high] / 2^bits that holds a real number ≥ 0. Operations round outwards, and
 * take operands of one precision.
 */
record RealInterval(BigInteger low, BigInteger high, int bits) {
  static RealInterval of(Fraction value, int bits) {
    BigInteger[] division =
        value.numerator().shiftLeft(bits).divideAndRemainder(value.denominator());
    BigInteger low = division[0];
    return new RealInterval(low, division[1].signum() == 0 ? low : low.add(BigInteger.ONE), bits);
  }

  RealInterval plus(RealInterval other) {
    return new RealInterval(low.add(other.low), high.add(other.high), bits);
  }

  RealInterval times(RealInterval other) {
    BigInteger roundedUp = high.multiply(other.high).negate().shiftRight(bits).negate();
    return new RealInterval(low.multiply(other.low).shiftRight(bits), roundedUp, bits);
  }

  RealInterval sqrt() {
    BigInteger[] top = high.shiftLeft(bits).sqrtAndRemainder();
    BigInteger roundedUp = top[1].signum() == 0 ? top[0] : top[0].add(BigInteger.ONE);
    return new RealInterval(low.shiftLeft(bits).sqrt(), roundedUp, bits);
  }

  /** Compares the number with 1, if both ends give the same answer. */
  OptionalInt compareToOne() {
    BigInteger one = BigInteger.ONE.shiftLeft(bits);
    int order = low.compareTo(one);
    return order == high.compareTo(one) ? OptionalInt.of(order) : OptionalInt.empty();
  }
}
