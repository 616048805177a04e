package org.sinrlab.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Prints tables row by row, as they are measured, with figures to three digits. */
final class MarkdownTable {
  private MarkdownTable() {}

  static void header(String... names) {
    print("\n| " + String.join(" | ", names) + " |\n|---|" + "--:|".repeat(names.length - 1));
  }

  /** Prints a subject, two times in seconds, their ratio, and further cells. */
  static void compare(String subject, double first, double second, String... more) {
    List<String> cells =
        new ArrayList<>(List.of(subject, time(first), time(second), digits(first / second)));
    cells.addAll(List.of(more));
    row(cells);
  }

  static void row(List<String> cells) {
    print("| " + String.join(" | ", cells) + " |");
  }

  static String time(double seconds) {
    int unit = seconds >= 1 ? 0 : seconds >= 1e-3 ? 1 : 2;
    return digits(seconds * Math.pow(1000, unit)) + List.of(" s", " ms", " µs").get(unit);
  }

  static String digits(double value) {
    return new BigDecimal(value).round(new MathContext(3)).toPlainString();
  }

  static void print(String line) {
    new PrintStream(System.out, true, StandardCharsets.UTF_8).println(line);
  }
}
