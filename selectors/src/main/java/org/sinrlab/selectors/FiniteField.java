package org.sinrlab.selectors;

/**
 * The field with q = p^e elements. An element is a polynomial over the integers modulo p, written
 * as a number in base p. Prime fields need no tables; the others use tables of logarithms.
 */
final class FiniteField {
  /** Above this, only primes are used. They are so dense there that powers gain next to nothing. */
  private static final long LARGEST_TABLE = 1 << 20;

  private final long order;
  private final long prime;
  private final int[] powers;
  private final int[] logarithms;

  FiniteField(long order) {
    this.order = order;
    prime = leastFactor(order);
    int size = prime == order ? 0 : (int) order;
    powers = new int[size];
    logarithms = new int[size];
    long reduction = 1;
    while (size > 0 && !fillsTables(reduction)) {
      reduction++;
    }
  }

  /** Returns the least order of a supported field from {@code least} on. */
  static long orderFrom(long least) {
    long order = Math.max(2, least);
    while (!isSupported(order)) {
      order++;
    }
    return order;
  }

  static long leastFactor(long number) {
    for (long factor = 2; factor * factor <= number; factor++) {
      if (number % factor == 0) {
        return factor;
      }
    }
    return number;
  }

  long add(long first, long second) {
    return addMultiple(first, second, 1);
  }

  long multiply(long first, long second) {
    if (prime == order || first == 0 || second == 0) {
      return first * second % order;
    }
    return powers[(logarithms[(int) first] + logarithms[(int) second]) % (powers.length - 1)];
  }

  private static boolean isSupported(long order) {
    long prime = leastFactor(order);
    long rest = order;
    while (rest % prime == 0) {
      rest /= prime;
    }
    return prime == order || (rest == 1 && order <= LARGEST_TABLE);
  }

  /** Returns first + factor · second, digit by digit. */
  private long addMultiple(long first, long second, long factor) {
    if (prime == 2) {
      return first ^ (factor * second);
    }
    long sum = 0;
    for (long place = 1; place < order; place *= prime) {
      sum += (first / place + factor * (second / place)) % prime * place;
    }
    return sum;
  }

  /**
   * Takes x^e = reduction as the rule, and tells whether x then generates all non-zero elements.
   */
  private boolean fillsTables(long reduction) {
    if (reduction % prime == 0) {
      return false;
    }
    long element = 1;
    int exponent = 0;
    do {
      powers[exponent] = (int) element;
      logarithms[(int) element] = exponent++;
      element = addMultiple(element * prime % order, reduction, element * prime / order);
    } while (element != 1);
    return exponent == order - 1;
  }
}
