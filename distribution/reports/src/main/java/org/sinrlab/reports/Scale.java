package org.sinrlab.reports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * A numeric axis that holds all its values and little more. XChart's own logarithmic axis spans
 * whole decades and labels nothing between them, which wastes most of a small plot.
 */
final class Scale {
  private final boolean log;
  private final double least;
  private final double most;

  /** Spans these values, which must be positive for a logarithmic scale. */
  Scale(boolean log, double least, double most) {
    this.log = log;
    this.least = log && least == most ? least / 2 : least;
    this.most = least < most ? most : log ? 2 * most : most + Math.max(1, Math.abs(most));
  }

  /** Tells whether a value has a place on it. */
  boolean holds(double value) {
    return Double.isFinite(value) && (!log || value > 0);
  }

  /** Returns a value's place, from 0 for the least to 1 for the most. */
  double share(double value) {
    return log
        ? (Math.log(value) - Math.log(least)) / (Math.log(most) - Math.log(least))
        : (value / 2 - least / 2) / (most / 2 - least / 2);
  }

  /**
   * Returns the finest round values for which there is room.
   *
   * @param slack how far beyond the ends they may lie, as a share of the axis
   */
  double[] ticks(double slack, Predicate<double[]> fit) {
    List<double[]> choices = new ArrayList<>();
    if (log && most > 4 * least) {
      choices.add(decades(1, 1, 2, 5));
      choices.add(decades(1, 1, 3));
      for (int stride = 1; stride < 700; stride *= 2) {
        choices.add(decades(stride, 1));
      }
    } else {
      int exponent = (int) Math.floor(Math.log10(most / 2 - least / 2)) - 1;
      for (int step : new int[] {2, 5, 10, 20, 50, 100, 200, 500}) {
        choices.add(multiples(BigDecimal.valueOf(step).scaleByPowerOfTen(exponent)));
      }
    }
    return choices.stream()
        .map(all -> Arrays.stream(all).filter(v -> Math.abs(share(v) - 0.5) <= 0.5 + slack))
        .map(ticks -> ticks.distinct().toArray())
        .filter(ticks -> ticks.length > 0 && fit.test(ticks))
        .findFirst()
        .orElse(new double[] {least});
  }

  /** Writes a tick in plain digits, or with a power of ten if the axis has very long numbers. */
  String label(double value) {
    double largest = Math.max(Math.abs(least), Math.abs(most));
    BigDecimal number = BigDecimal.valueOf(value).round(new MathContext(15)).stripTrailingZeros();
    if (value == 0 || (largest < 1e6 && (log ? least : largest) >= 1e-4)) {
      return new DecimalFormat("#,##0." + "#".repeat(20), new DecimalFormatSymbols(Locale.ROOT))
          .format(number)
          .replace('-', '−');
    }
    int exponent = number.precision() - number.scale() - 1;
    String digits = number.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
    StringBuilder text = new StringBuilder(digits.equals("1") ? "10" : digits + "·10");
    for (char digit : Integer.toString(exponent).toCharArray()) {
      text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
    }
    return text.toString();
  }

  private double[] decades(int stride, int... digits) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int exponent = (int) Math.log10(least) - 2; exponent <= Math.log10(most) + 1; exponent++) {
      for (int digit : exponent % stride == 0 ? digits : new int[0]) {
        values.add(BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent).doubleValue());
      }
    }
    return values.build().toArray();
  }

  private double[] multiples(BigDecimal step) {
    BigDecimal first = BigDecimal.valueOf(least).divideToIntegralValue(step);
    double[] values = new double[(int) ((most / 2 - least / 2) / step.doubleValue() * 2) + 4];
    Arrays.setAll(values, k -> first.add(BigDecimal.valueOf(k - 1L)).multiply(step).doubleValue());
    return values;
  }
}
