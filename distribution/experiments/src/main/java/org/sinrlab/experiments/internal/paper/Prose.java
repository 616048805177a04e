package org.sinrlab.experiments.internal.paper;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as the verdicts print them. */
final class Prose {
  private Prose() {}

  @FormatMethod
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns a ratio to two digits, with commas between the thousands. */
  static String twoDigits(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(2));
    return value < 1 ? rounded.toPlainString() : format(value < 9.95 ? "%.1f" : "%,.0f", rounded);
  }
}
