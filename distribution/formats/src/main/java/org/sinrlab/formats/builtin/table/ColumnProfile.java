package org.sinrlab.formats.builtin.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinrlab.formats.support.Numbers;

/** What the values of one column look like. Missing values do not count. */
final class ColumnProfile {
  private int values;
  private int numbers;
  private boolean whole = true;
  private boolean countsUp = true;
  private double last;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;

  /** Returns a profile for each column of the rows that a loop passes on. */
  static List<ColumnProfile> of(int width, Consumer<Consumer<TableRow>> loop) {
    List<ColumnProfile> profiles = Stream.generate(ColumnProfile::new).limit(width).toList();
    loop.accept(
        row -> {
          for (int k = 0; k < width; k++) {
            profiles.get(k).add(row.value(k));
          }
        });
    return profiles;
  }

  static ColumnProfile of(List<String> cells) {
    ColumnProfile profile = new ColumnProfile();
    cells.forEach(profile::add);
    return profile;
  }

  private void add(String cell) {
    if (Cells.isMissing(cell)) {
      return;
    }
    values++;
    double value = Numbers.parse(cell);
    if (!Double.isNaN(value)) {
      whole &= value % 1 == 0;
      countsUp &= numbers == 0 || value == last + 1;
      last = value;
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      numbers++;
    }
  }

  boolean isText() {
    return values > 0 && numbers == 0;
  }

  boolean hasNoFractions() {
    return whole;
  }

  boolean isConstant() {
    return numbers > 1 && least == greatest;
  }

  /** Tells whether the values go 0, 1, 2 or 1, 2, 3. */
  boolean isCounter() {
    return numbers > 1 && numbers == values && countsUp && (least == 0 || least == 1);
  }

  /** Tells whether the values are too far apart, or too fine, for serial numbers. */
  boolean isScattered() {
    return varies() && !(whole && least >= 0 && greatest - least < 2.0 * numbers);
  }

  boolean varies() {
    return 2 * numbers > values && least < greatest && !isCounter();
  }

  /** Tells whether the values are as low as gains in decibels. */
  boolean couldBeGains() {
    return greatest < -10;
  }
}
