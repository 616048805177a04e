package org.sinrlab.formats.builtin.table;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.internal.ColumnChoice.Role;

/** Rows and columns, from text or from the records of a JSON or XML file. */
public interface Table {
  /** How many rows, at most, are looked at to work out a table's layout. */
  int SAMPLED_ROWS = 200;

  /** Returns the names of the columns, or an empty list if they have none. */
  List<String> header();

  /** Returns the number of columns. */
  int width();

  /** Returns the place of the header, or else of the first row. */
  Field where();

  /** Returns the first rows. */
  List<TableRow> sample();

  /** Passes on every row. It may be called again. */
  void forEachRow(Consumer<TableRow> action);

  /** Returns the columns whose role the file's format settles, unless the user chooses others. */
  default Map<Role, Integer> knownRoles() {
    return Map.of();
  }

  /** Returns a column's name, which is empty if it has none. */
  default String name(int column) {
    return header().isEmpty() ? "" : header().get(column);
  }

  /** Returns how {@code --columns} can refer to a column: by a simple name, or by its number. */
  default String reference(int column) {
    String name = name(column);
    boolean isPlain =
        name.matches("\\p{L}[\\p{L}\\p{N}_.-]*")
            && header().stream().filter(name::equalsIgnoreCase).count() == 1;
    return isPlain ? name : Integer.toString(column + 1);
  }

  /** Returns a column's trimmed values in the first rows, leaving out those that are missing. */
  default List<String> sampleOf(int column) {
    return sample().stream()
        .map(row -> row.value(column))
        .filter(value -> !Cells.isMissing(value))
        .toList();
  }
}
