package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.internal.Listing;

/** Picks the column of IDs among those whose names could mean that. */
record IdColumn(Table table, Survey survey, Predicate<TableRow> isStation) {
  /** The first groups of names, such as "id" and "node", mean nothing but an ID. */
  private static final int SURE_GROUPS = 2;

  /** Up to this group, as in "sensor_id", a value that repeats means a station that does. */
  private static final int KEY_GROUPS = 3;

  private enum Values {
    NONE,
    DISTINCT,
    BLANK_OR_REPEATED
  }

  /** Returns the column, which is none of those that are taken, or -1. */
  int choose(Collection<Integer> taken) {
    List<List<Integer>> groups = ColumnNames.ranked(table.header(), Role.ID);
    List<Integer> unfit = new ArrayList<>();
    int unfitKey = -1;
    for (int rank = 0; rank < groups.size(); rank++) {
      List<Integer> group =
          groups.get(rank).stream().filter(k -> !taken.contains(k) && !unfit.contains(k)).toList();
      if (group.isEmpty() && groups.get(rank).stream().anyMatch(taken::contains)) {
        break;
      }
      if (rank < SURE_GROUPS && group.size() == 1 && !table.sampleOf(group.get(0)).isEmpty()) {
        return group.get(0);
      }
      for (int column : group) {
        Values values = values(column);
        if (values == Values.DISTINCT) {
          group.stream()
              .filter(k -> k > column && !table.sampleOf(k).isEmpty())
              .forEach(unfit::add);
          if (!unfit.isEmpty()) {
            survey.warn(
                "the IDs are taken from the column %s, not from %s; --columns id=%s chooses another"
                    .formatted(
                        names(List.of(column)), names(unfit), table.reference(unfit.get(0))));
          }
          return column;
        }
        if (values == Values.BLANK_OR_REPEATED) {
          unfitKey = unfitKey < 0 && rank < KEY_GROUPS ? column : unfitKey;
          unfit.add(column);
        }
      }
    }
    if (unfitKey < 0 && !unfit.isEmpty()) {
      survey.warn(
          "values under "
              + names(unfit)
              + " repeat or are missing, so stations are numbered in file order");
    }
    // Reading an unfit key ends in an error that shows the row at fault.
    return unfitKey;
  }

  private Values values(int column) {
    Set<String> seen = new HashSet<>();
    boolean[] fit = {true};
    table.forEachRow(
        row -> {
          if (isStation.test(row)) {
            String value = row.value(column);
            fit[0] &= seen.add(value) && !value.isEmpty();
          }
        });
    if (seen.stream().allMatch(Cells::isMissing)) {
      return Values.NONE;
    }
    return fit[0] ? Values.DISTINCT : Values.BLANK_OR_REPEATED;
  }

  private String names(List<Integer> columns) {
    return Listing.quoted(columns.stream().map(table::name).toList());
  }
}
