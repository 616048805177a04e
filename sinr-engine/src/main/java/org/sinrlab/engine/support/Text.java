package org.sinrlab.engine.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How numbers and names are written for people. */
public final class Text {
  private Text() {}

  /** Returns a whole number with its digits grouped. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** Returns a finite number to seven digits, without trailing zeros. */
  public static String brief(double value) {
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros();
    return Math.abs(value) < 1e15 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** Returns a user's text in quotes, on one line and cut short. */
  public static String quote(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** Returns a labelled line of a summary. The value may have several lines. */
  public static String line(String label, String value) {
    return "  %-17s %s".formatted(label, value.replace("\n", "\n" + " ".repeat(20))) + "\n";
  }
}
