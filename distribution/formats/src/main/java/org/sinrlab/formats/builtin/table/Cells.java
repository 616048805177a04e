package org.sinrlab.formats.builtin.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.support.Numbers;

/** What the text of a table's cell can stand for. */
final class Cells {
  /** How R, pandas, spreadsheets and databases write that there is no value. */
  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "<NA>", "null", "NULL", "None", "\\N");

  private Cells() {}

  /** Strips white space, no-break spaces included. */
  static String trim(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell);
  }

  /** Counts the numbers in a row. A geometry holds at least two. */
  static int numbers(List<String> cells) {
    int count = 0;
    for (String cell : cells) {
      count += Numbers.isNumber(cell) ? 1 : WktPoint.isGeometry(cell) ? 2 : 0;
    }
    return count;
  }

  /** Tells whether these cells name a pair of coordinates, and do not also hold their values. */
  static boolean isHeader(List<String> cells) {
    return numbers(cells) < 2
        && ColumnNames.namesCoordinates(cells)
        && !String.join(" ", cells).matches(".*[:=] ?-?\\d++\\.\\d{3}.*");
  }

  static boolean areDistinct(List<String> values) {
    return new HashSet<>(values).size() == values.size();
  }

  static Field withText(Field place, String text) {
    return new Field(text, place.line(), place.column());
  }
}
