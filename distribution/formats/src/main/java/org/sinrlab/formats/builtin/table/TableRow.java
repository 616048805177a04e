package org.sinrlab.formats.builtin.table;

import org.sinrlab.formats.Field;

/** One row of a {@link Table}. Columns count from 0. */
public interface TableRow {
  /** Returns the number of cells that the file gives. */
  int size();

  /** Returns a cell as the file spells it. Beyond the row's end, cells are empty. */
  Field cell(int column);

  /** Returns a cell's text without the white space around it. */
  default String value(int column) {
    return Cells.trim(cell(column).text());
  }
}
