package org.sinrlab.selectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * An ID's digits are the coefficients of a polynomial, and its letters are the values. Two
 * polynomials of t coefficients agree in at most t − 1 points, so (k − 1)(t − 1) + 1 points
 * suffice. A field of q elements offers q + 1, the last being infinity, where the value is the top
 * coefficient.
 */
final class ReedSolomonFamily extends CodeFamily {
  private static final long LARGEST_FIELD = Integer.MAX_VALUE;

  private final FiniteField field;
  private final int coefficients;

  private ReedSolomonFamily(long idSpace, long order, long points, int coefficients) {
    super(idSpace, order, points);
    this.field = new FiniteField(order);
    this.coefficients = coefficients;
  }

  /** Tries every degree from 1 up. Degree 0 would be round robin. */
  static Optional<PlannedFamily> plan(long idSpace, long k) {
    List<PlannedFamily> options = new ArrayList<>();
    for (int t = 2; t < Long.SIZE && k <= LARGEST_FIELD; t++) {
      int coefficients = t;
      long points = (k - 1) * (t - 1) + 1;
      long least =
          Math.max(2, Math.max(points - 1, (long) Math.pow((double) idSpace, 1.0 / t) - 1));
      while (digits(idSpace, least) > t) {
        least++;
      }
      if (least <= LARGEST_FIELD) {
        long order = FiniteField.orderFrom(least);
        options.add(
            new PlannedFamily(
                order * points, () -> new ReedSolomonFamily(idSpace, order, points, coefficients)));
      }
    }
    return options.stream().min(Comparator.comparingLong(PlannedFamily::length));
  }

  /** Horner's rule, with the lowest digit as the top coefficient. */
  @Override
  long letter(long word, long position) {
    long value = word % letters;
    long rest = word;
    for (int k = 1; k < coefficients && position < letters; k++) {
      rest /= letters;
      value = field.add(field.multiply(value, position), rest % letters);
    }
    return value;
  }

  @Override
  public String description() {
    return "Reed-Solomon of degree "
        + (coefficients - 1)
        + " at "
        + positions
        + " points over GF("
        + letters
        + ")";
  }
}
