package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A table for people, on the page and in LaTeX.
 *
 * @param corner the heading of the rows' names
 */
record PrintedTable(String corner, List<String> names, List<Column> columns) {
  /** The cells under one heading, one for each row. */
  record Column(String heading, List<Cell> cells, String longestSpread) {
    Column(String heading, List<Cell> cells) {
      this(
          heading,
          cells,
          cells.stream().map(Cell::spread).max(Comparator.comparingInt(String::length)).orElse(""));
    }

    /** Returns the characters by which a cell's spread is shorter than the longest. */
    String padding(Cell cell) {
      return longestSpread.substring(0, longestSpread.length() - cell.spread.length());
    }
  }

  /**
   * A number.
   *
   * @param spread what follows its ±, or nothing
   * @param note a remark in small type, or nothing
   */
  record Cell(String value, String spread, String note) {
    static final Cell EMPTY = of("");

    static Cell of(String value) {
      return new Cell(value, "", "");
    }
  }

  /** Returns the header and the rows as text in which, set flush right, the signs ± line up. */
  List<List<String>> text() {
    List<List<String>> rows = new ArrayList<>();
    Stream.concat(Stream.of(corner), names.stream())
        .forEach(name -> rows.add(new ArrayList<>(List.of(name))));
    for (Column column : columns) {
      rows.get(0).add(column.heading);

      for (int row = 0; row < names.size(); row++) {
        Cell cell = column.cells.get(row);
        // The spaces are as wide as a digit and as a comma.
        String padding =
            column.padding(cell).replaceAll("[^,.]", "\u2007").replaceAll("[,.]", "\u2008");
        String sign =
            column.longestSpread.isEmpty() ? "" : cell.spread.isEmpty() ? " \u2007 " : " ± ";
        String note = cell.note.isEmpty() ? "" : "\n" + cell.note;
        rows.get(row + 1).add(cell.value + sign + padding + cell.spread + note);
      }
    }
    return rows;
  }
}
