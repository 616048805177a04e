package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice.Role;

/** A table made of records with named values. Each name that any record uses is a column. */
public final class RecordTable implements Table {
  private static final int MAX_COLUMNS = 1000;

  private final TextFile file;
  private final String kind;
  private final Map<String, Integer> columns = new HashMap<>();
  private final List<String> header = new ArrayList<>();
  private final Map<Role, Integer> knownRoles = new EnumMap<>(Role.class);
  private final List<TableRow> rows = new ArrayList<>();
  private boolean isNamed = true;

  private record RecordRow(Field where, List<@Nullable Field> cells) implements TableRow {
    @Override
    public int size() {
      return Integer.MAX_VALUE;
    }

    @Override
    public Field cell(int column) {
      Field cell = column < cells.size() ? cells.get(column) : null;
      return cell == null ? Cells.withText(where, "") : cell;
    }
  }

  /**
   * Starts an empty table.
   *
   * @param kind what messages call a record, such as "waypoint"
   */
  public RecordTable(TextFile file, String kind) {
    this.file = file;
    this.kind = kind;
  }

  /** Adds a record. New columns come in the order of its values. */
  public void add(Field where, Map<String, Field> values) {
    List<@Nullable Field> cells = new ArrayList<>(values.size());
    values.forEach(
        (name, value) -> {
          int column = column(name);
          while (cells.size() <= column) {
            cells.add(null);
          }
          cells.set(column, value);
        });
    if (header.size() > MAX_COLUMNS) {
      throw file.error(
          where, "the " + kind + "s have more fields than the limit of " + MAX_COLUMNS);
    }
    rows.add(new RecordRow(where, cells));
  }

  /** Gives a column the role that the format defines for it. */
  public void define(Role role, String name) {
    knownRoles.put(role, column(name));
  }

  /** Says that the columns' names are only their positions, so that there is no header. */
  public void dropHeader() {
    isNamed = false;
  }

  /** Returns the number of records. */
  public int size() {
    return rows.size();
  }

  String kind() {
    return kind;
  }

  @Override
  public List<String> header() {
    return isNamed ? header : List.of();
  }

  @Override
  public int width() {
    return header.size();
  }

  @Override
  public Field where() {
    return rows.isEmpty() ? new Field("", 1, 1) : rows.get(0).cell(width());
  }

  @Override
  public List<TableRow> sample() {
    return rows.subList(0, Math.min(rows.size(), SAMPLED_ROWS));
  }

  @Override
  public void forEachRow(Consumer<TableRow> action) {
    rows.forEach(action);
  }

  @Override
  public Map<Role, Integer> knownRoles() {
    return knownRoles;
  }

  private int column(String name) {
    return columns.computeIfAbsent(
        name,
        added -> {
          header.add(added);
          return header.size() - 1;
        });
  }
}
