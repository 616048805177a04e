package org.sinrlab.formats.builtin.table;

import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** Shows the columns of a table whose roles are unclear, so that the user can choose them. */
public record ColumnDisplay(Table table, TextFile file) {
  /** What to say of a file of links. */
  public static final String LINKS =
      "it seems to list links, not positions; 'sinr links --gains FILE' reads links and their gains";

  private static final int SHOWN_COLUMNS = 100;

  InputException refusal(String problem) {
    return file.error(table.where(), explain(problem));
  }

  String explain(String problem) {
    StringBuilder text = new StringBuilder(problem);
    if (listsLinks()) {
      text.append("; " + LINKS);
    } else if (IntStream.range(0, table.width())
        .allMatch(k -> Cells.numbers(table.sampleOf(k)) == 0)) {
      text.append("; no column is a coordinate, as none holds plain numbers");
    }
    for (int k = 0; k < Math.min(table.width(), SHOWN_COLUMNS); k++) {
      String name = table.name(k).isEmpty() ? "" : " " + Numbers.quote(table.name(k));
      List<String> values = table.sampleOf(k).stream().limit(3).map(Numbers::quote).toList();
      text.append("; column " + (k + 1) + name + " " + values);
    }
    return text + "; " + ColumnChoice.USAGE;
  }

  /** Tells whether two columns name the ends of links, by their headings or by their values. */
  boolean listsLinks() {
    return ColumnNames.namesLinks(table.header())
        || IntStream.range(0, table.width() - 2).anyMatch(this::startsLinks);
  }

  /** A link joins two different names, and its value follows. Most ends both send and receive. */
  private boolean startsLinks(int column) {
    List<TableRow> links =
        table.sample().stream()
            .filter(row -> isName(row.value(column)) && isName(row.value(column + 1)))
            .toList();
    List<String> senders = links.stream().map(row -> row.value(column)).toList();
    List<String> receivers = links.stream().map(row -> row.value(column + 1)).toList();
    ColumnProfile gains =
        ColumnProfile.of(links.stream().map(row -> row.value(column + 2)).toList());
    boolean mutual =
        2 * senders.stream().filter(receivers::contains).count() > links.size()
            && 2 * receivers.stream().filter(senders::contains).count() > links.size();
    boolean endsWithGains = column + 3 == table.width() && gains.couldBeGains();
    // A long list may begin with the links of one sender, and along a chain no sender repeats.
    return gains.varies()
        && (Cells.areDistinct(senders) ? mutual && endsWithGains : mutual || endsWithGains)
        && links.stream().noneMatch(row -> row.value(column).equals(row.value(column + 1)));
  }

  private static boolean isName(String cell) {
    return Numbers.isNumber(cell) ? cell.matches("\\d++(?:\\.0++)?") : !cell.isEmpty();
  }
}
