package org.sinrlab.formats.support;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.InputException;

/** Numbers as files spell them, the same in every locale. */
public final class Numbers {
  private static final int LONGEST = 1200;
  private static final Pattern DECIMAL =
      Pattern.compile(
          "[-+\u2212]?+(?:\\d++(?:[.,]\\d*+)?+|[.,]\\d++)(?:[eE][-+\u2212]?+\\d{1,9})?+");

  /** Both spellings are taken, because cmd.exe drops a caret. */
  private static final Pattern POWER = Pattern.compile("2(?:\\^|\\*\\*)(-?\\d{1,4})");

  private Numbers() {}

  /** Returns the value of a number as options may spell it, 1e3, 2^10 or 2**10, or else NaN. */
  public static double option(String text) {
    Matcher power = POWER.matcher(text);
    if (power.matches()) {
      return Math.scalb(1.0, Integer.parseInt(power.group(1)));
    }
    return text.contains(",") ? Double.NaN : parse(text);
  }

  /** Tells whether the text is a decimal number, with a point or a comma and no grouping. */
  public static boolean isNumber(String text) {
    return text.length() <= LONGEST && DECIMAL.matcher(text).matches();
  }

  /** Returns the nearest double, or NaN if the text is not a number. */
  public static double parse(String text) {
    return isNumber(text) ? Double.parseDouble(plain(text)) : Double.NaN;
  }

  /** Returns the value of a whole number that fits a long, however it is spelt: 7, 007 or 7.0. */
  public static OptionalLong whole(String text) {
    try {
      return isNumber(text)
          ? OptionalLong.of(new BigDecimal(plain(text)).longValueExact())
          : OptionalLong.empty();
    } catch (ArithmeticException | NumberFormatException e) {
      return OptionalLong.empty();
    }
  }

  /**
   * Parses an option that counts something. Users may write 1e6, 2^20 or 2**20.
   *
   * @throws InputException unless it is a whole number from 1 to 2^63 - 1
   */
  public static long positive(String option, String text) {
    long value =
        POWER.matcher(text).matches() && option(text) < 0x1p63
            ? (long) option(text)
            : whole(text).orElse(0);
    if (value < 1 || text.contains(",")) {
      throw new InputException(
          option + " must be a whole number from 1 to 2^63 - 1, not " + quote(text));
    }
    return value;
  }

  /** Returns text for a message: in quotes, on one line, and cut if it is long. */
  public static String quote(String text) {
    return Text.quote(text);
  }

  /** Returns a number for people, with up to seven digits. */
  public static String brief(double value) {
    return Text.brief(value);
  }

  private static String plain(String text) {
    return text.replace(',', '.').replace('\u2212', '-');
  }
}
