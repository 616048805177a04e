package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;

/**
 * A table with a row for each link: its sender, its receiver, and perhaps a gain and a frequency.
 */
public final class LinkTable {
  /** A row that starts so would pass for a comment. */
  private static final Pattern SPREADSHEET_ERROR = Pattern.compile("\"?#(?:N/A|[A-Z/0]++[!?])");

  private final TextFile file;
  private final Consumer<String> warnings;
  private final boolean withGains;
  private final Delimiter delimiter;

  /** The columns of the sender, the receiver, the gain and the frequency, or −1. */
  private final int[] columns = {0, 1, 2, -1};

  private List<String> header = List.of();
  private int width;
  private int firstLine;

  /** One link's cells. A name that is a whole number is in its plain spelling. */
  public record Row(Field sender, Field receiver, Field gain, Field frequency) {
    /** Tells whether the row holds no measurement, as for a pair that was not heard. */
    public boolean isBlank() {
      return Stream.of(sender, receiver, gain).anyMatch(cell -> Cells.isMissing(cell.text()))
          || gain.text().matches("(?i)nan|-inf(?:inity)?");
    }
  }

  /** Finds the separator, the header and the first row, past any titles and comments. */
  public LinkTable(TextFile file, boolean withGains, Consumer<String> warnings) {
    this.file = file;
    this.withGains = withGains;
    this.warnings = warnings;
    width = withGains ? 3 : 2;
    Optional<Field> broken =
        file.lines().filter(line -> SPREADSHEET_ERROR.matcher(line.text()).lookingAt()).findFirst();
    if (broken.isPresent()) {
      throw file.error(
          broken.get(),
          Numbers.quote(broken.get().text())
              + " starts with a spreadsheet's error; mend or remove the row");
    }
    // A K7 trace begins with a line of JSON.
    List<Field> lines =
        file.lines()
            .filter(line -> !Delimiter.isComment(line.text()) && !line.text().matches("\"?\\{.*"))
            .filter(line -> !TableStart.EMPTY.matcher(line.text()).matches())
            .limit(Table.SAMPLED_ROWS)
            .toList();
    delimiter =
        Arrays.stream(Delimiter.values())
            .max(Comparator.comparingLong(each -> score(each, lines)))
            .orElseThrow();
    List<List<String>> rows = lines.stream().map(line -> fields(delimiter, line.text())).toList();
    int top = top(rows);
    if (top == rows.size()) {
      throw file.error("found no links; " + usage());
    }
    if (top > 0) {
      warn(
          "skipped %s line(s) of title above line %s, from %s"
              .formatted(top, lines.get(top).line(), Numbers.quote(lines.get(0).text())));
    }
    firstLine = lines.get(top).line();
    if (isHeader(rows.get(top), rows.subList(top + 1, rows.size()))) {
      readHeader(lines.get(top), rows.get(top));
      firstLine++;
    }
  }

  /** Tells whether a column names each row's frequency. */
  public boolean hasFrequencies() {
    return columns[3] >= 0;
  }

  /** Passes on every row. */
  public void forEachRow(Consumer<Row> action) {
    List<Integer> noise = new ArrayList<>();
    delimiter.forEachRow(
        file,
        firstLine,
        comment -> {},
        (all, line) -> {
          List<String> cells = withoutKeyword(Delimiter.trimmed(all));
          if (startsWith("noise", cells)) {
            noise.add(line);
          } else if (!cells.isEmpty() && !cells.equals(header)) {
            // Without delimiters to hold its place, a missing field would shift the ones after it.
            boolean mayBeShort = withGains && delimiter != Delimiter.SPACES && all.size() >= width;
            if (cells.size() > width || (cells.size() < needed() && !mayBeShort)) {
              throw file.error(
                  new Field("", line, Math.min(cells.size(), width) + 1),
                  "the row has %s field(s) where the table has %s; %s"
                      .formatted(cells.size(), width, usage()));
            }
            action.accept(
                new Row(
                    station(cell(cells, line, 0)),
                    station(cell(cells, line, 1)),
                    cell(cells, line, 2),
                    Cells.withText(cell(cells, line, 3), plain(cell(cells, line, 3).text()))));
          }
        });
    if (!noise.isEmpty()) {
      warn(
          "skipped " + noise.size() + " of TOSSIM's noise lines; all stations get the given noise");
    }
  }

  /** Passes on a warning that names the file. */
  public void warn(String message) {
    warnings.accept(file.name() + ": " + message);
  }

  /** Returns a whole number in its plain spelling, so that 7, 07 and 7.0 are one station. */
  public static String plain(String name) {
    OptionalLong whole =
        name.matches("\\d++(?:[.,]\\d++(?:[eE][-+]?\\d++)?|[eE]\\+\\d++)?")
            ? Numbers.whole(name)
            : OptionalLong.empty();
    return whole.isPresent() ? Long.toString(whole.getAsLong()) : name;
  }

  private int needed() {
    return delimiter == Delimiter.SPACES
        ? width
        : 1 + Math.max(Math.max(columns[0], columns[1]), withGains ? columns[2] : 0);
  }

  /** A header outweighs rows, and in a tie the earlier delimiter wins. */
  private long score(Delimiter tried, List<Field> lines) {
    List<List<String>> rows = lines.stream().map(line -> fields(tried, line.text())).toList();
    return rows.stream().filter(row -> row.size() >= width).count()
        + rows.stream().filter(row -> row.size() == width).count()
        + (rows.stream().anyMatch(ColumnNames::namesLinks) ? 3L * rows.size() : 0);
  }

  /** Returns the place of the header, or else of the first row. */
  private int top(List<List<String>> rows) {
    int top = 0;
    while (top < rows.size() && isTitle(rows.get(top), rows.get(rows.size() - 1))) {
      top++;
    }
    // A title may say "from" and "to" as well, so a later header of another wording wins.
    for (int k = 0; k < rows.size() && Cells.numbers(rows.get(k)) < 2; k++) {
      if (ColumnNames.namesLinks(rows.get(k)) && (k < top || !rows.get(k).equals(rows.get(top)))) {
        top = k;
      }
    }
    return top;
  }

  private static boolean isTitle(List<String> row, List<String> last) {
    return row.size() != last.size()
        && Cells.numbers(row) < 2
        && !row.stream().allMatch(Numbers::isNumber);
  }

  private boolean isHeader(List<String> row, List<List<String>> rest) {
    if (ColumnNames.namesLinks(row)) {
      return true;
    }
    return Cells.numbers(row) == 0
        && !row.stream().anyMatch(Cells::isMissing)
        && !rest.isEmpty()
        && Cells.numbers(rest.get(0)) > 0;
  }

  private void readHeader(Field line, List<String> names) {
    header = names;
    if (!ColumnNames.namesLinks(names)) {
      if (names.size() != width) {
        throw file.error(line, "no columns are called sender and receiver; " + usage());
      }
      warn(
          "the columns %s are taken as sender, receiver%s"
              .formatted(Listing.quoted(names), withGains ? " and dB" : ""));
    } else {
      width = names.size();
      columns[0] = only(line, ColumnNames.senders(names), "sender");
      columns[1] = only(line, ColumnNames.receivers(names), "receiver");
      if (withGains) {
        columns[2] =
            width == 3 ? 3 - columns[0] - columns[1] : only(line, ColumnNames.gains(names), "gain");
        columns[3] = ColumnNames.frequencies(names).stream().findFirst().orElse(-1);
      }
    }
    String gain = withGains ? names.get(columns[2]) : "";
    if (gain.matches("(?i).*(?:loss|attenuation|pdr|prr|distance|channel|lqi).*")) {
      throw file.error(
          line, "the column " + Numbers.quote(gain) + " holds no signal strength; " + usage());
    }
  }

  private int only(Field line, List<Integer> found, String role) {
    if (found.size() != 1) {
      throw file.error(
          line,
          "%s of the columns %s could be the %s; call just one %s"
              .formatted(found.isEmpty() ? "none" : "several", Listing.quoted(header), role, role));
    }
    return found.get(0);
  }

  private String usage() {
    return withGains
        ? "write rows of sender, receiver and dB, such as '1,2,-65.5', or name these columns sender, receiver and gain"
        : "write rows of sender and receiver, such as '1,2', or name these columns so";
  }

  private Field cell(List<String> cells, int line, int role) {
    int column = columns[role];
    return new Field(
        column >= 0 && column < cells.size() ? cells.get(column) : "", line, column + 1);
  }

  /** A fraction or a negative number is a sign of shifted columns, or of a file of positions. */
  private Field station(Field cell) {
    String name = plain(cell.text());
    if (Numbers.isNumber(name) && !name.matches("\\w++")) {
      throw file.error(cell, Numbers.quote(name) + " cannot be the ID of a station; " + usage());
    }
    return Cells.withText(cell, name);
  }

  private List<String> fields(Delimiter by, String line) {
    return withoutKeyword(by.trimmedFields(line));
  }

  /** TOSSIM writes "gain 0 1 -65.7" for a link, and "noise 0 -105 4" for a station. */
  private List<String> withoutKeyword(List<String> cells) {
    return startsWith("gain", cells) ? cells.subList(1, cells.size()) : cells;
  }

  private boolean startsWith(String keyword, List<String> cells) {
    return header.isEmpty() && Cells.numbers(cells) > 0 && cells.get(0).equalsIgnoreCase(keyword);
  }
}
