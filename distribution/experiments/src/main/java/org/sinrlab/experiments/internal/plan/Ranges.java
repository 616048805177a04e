package org.sinrlab.experiments.internal.plan;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.model.InputException;

/** Expands a plan's ranges: 1..20, 2.5..4 step 0.5, and in powers of two 2^4..2^10. */
final class Ranges {
  private static final String NUMBER =
      "(-?(?:\\d{1,18}(?:\\.\\d{1,18})?|\\.\\d{1,18})(?:[eE][-+]?\\d{1,2})?)";
  private static final String POWER = "2(?:\\^|\\*\\*)(-?\\d{1,4})";
  private static final String DOTS = " *\\.\\. *";
  private static final Pattern PLAIN =
      Pattern.compile(NUMBER + DOTS + NUMBER + "(?: +step +" + NUMBER + ")?");
  private static final Pattern POWERS =
      Pattern.compile(POWER + DOTS + POWER + "(?: +step +(\\d{1,4}))?");

  private Ranges() {}

  /**
   * Returns the values of a range, or the text alone if it is none. Decimals are added exactly.
   *
   * @throws InputException if a range falls or has more values than the limit
   */
  static List<String> expand(String text, int limit) {
    boolean powers = POWERS.matcher(text).matches();
    Matcher range = (powers ? POWERS : PLAIN).matcher(text);
    if (!range.matches()) {
      return List.of(text);
    }
    BigDecimal first = new BigDecimal(range.group(1));
    BigDecimal span = new BigDecimal(range.group(2)).subtract(first);
    BigDecimal step = range.group(3) == null ? BigDecimal.ONE : new BigDecimal(range.group(3));
    if (range.group(3) == null && span.stripTrailingZeros().scale() > 0) {
      throw new InputException("this range needs a step, as in 2.5..4 step 0.5");
    }
    if (step.signum() <= 0
        || span.signum() < 0
        || span.compareTo(step.multiply(BigDecimal.valueOf(limit))) >= 0) {
      throw new InputException(
          "a range must rise, in at most " + limit + " steps, as in 1..20 or 10..50 step 10");
    }
    return IntStream.rangeClosed(0, span.divideToIntegralValue(step).intValue())
        .mapToObj(k -> first.add(step.multiply(BigDecimal.valueOf(k))).stripTrailingZeros())
        .map(value -> (powers ? "2^" : "") + value.toPlainString())
        .toList();
  }
}
