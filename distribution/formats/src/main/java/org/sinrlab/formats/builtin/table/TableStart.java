package org.sinrlab.formats.builtin.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * How a table in a text file begins.
 *
 * @param header the column names, or empty
 * @param where the header, or else the first row
 * @param dataLine the line from which rows are read
 * @param width the number of columns
 * @param sample the first rows
 */
record TableStart(
    Delimiter delimiter,
    List<String> header,
    Field where,
    int dataLine,
    int width,
    List<List<String>> sample) {

  /** An empty row, or the line in which Excel names the separator. */
  static final Pattern EMPTY = Pattern.compile("(?i)[\\h,;\"]*+|\"?sep=.\"?");

  /** Finds the delimiter, the header and the first row, past any titles and comments. */
  static TableStart of(TextFile file, Survey survey) {
    List<Field> lines =
        file.lines()
            .filter(
                line -> !Delimiter.isComment(line.text()) && !EMPTY.matcher(line.text()).matches())
            .limit(Table.SAMPLED_ROWS)
            .toList();
    Delimiter delimiter = Delimiter.detect(lines.stream().map(Field::text).toList());
    List<List<String>> rows = split(lines, delimiter);
    int header = headerIndex(rows);
    TableStart start =
        header < 0
            ? withoutKnownNames(file, lines, delimiter, rows)
            : below(lines, header, rows.get(header), delimiter).withSeparatorOfRows(lines, header);
    long titles = lines.stream().filter(line -> line.line() < start.where().line()).count();
    if (titles > 0) {
      survey.warn(
          "skipped %s line(s) of title above line %s, from %s"
              .formatted(titles, start.where().line(), Numbers.quote(lines.get(0).text())));
    }
    return start.header().isEmpty()
        ? start.withoutColumnNumbers(survey)
        : start.withRowNames(lines, survey);
  }

  /** Returns the index of the row that names the coordinates, or -1. */
  private static int headerIndex(List<List<String>> rows) {
    int first = firstIndex(rows, Cells::isHeader);
    int firstNumeric = firstIndex(rows, TableStart::isNumeric);
    // A title may mention x and y too, so the last such line before the rows is the header.
    for (int k = first + 1; k < firstNumeric; k++) {
      first = Cells.isHeader(rows.get(k)) ? k : first;
    }
    boolean found =
        first < rows.size()
            && (first < firstNumeric
                || rows.get(firstNumeric).size() != rows.get(first).size()
                || !Numbers.isNumber(rows.get(firstNumeric).get(0)));
    return found ? first : -1;
  }

  private static TableStart below(
      List<Field> lines, int index, List<String> header, Delimiter delimiter) {
    Field where = lines.get(index);
    return new TableStart(
        delimiter,
        header,
        where,
        where.line() + 1,
        header.size(),
        split(lines.subList(index + 1, lines.size()), delimiter));
  }

  private static TableStart withoutKnownNames(
      TextFile file, List<Field> lines, Delimiter delimiter, List<List<String>> rows) {
    if (rows.stream().noneMatch(TableStart::isNumeric)) {
      // A table without coordinates is still shown as a table.
      int widest = rows.stream().mapToInt(List::size).max().orElse(0);
      int top = firstIndex(rows, row -> row.size() == widest);
      boolean isProse =
          delimiter == Delimiter.SPACES && rows.stream().anyMatch(row -> row.size() < widest);
      if (widest > 1 && top + 1 < rows.size() && !isProse) {
        return below(lines, top, rows.get(top), delimiter);
      }
      throw noRows(file, lines);
    }
    int width = commonWidth(rows);
    boolean hasGeometry = rows.stream().flatMap(List::stream).anyMatch(WktPoint::isGeometry);
    int first =
        firstIndex(
            rows,
            row ->
                isNumeric(row)
                    || (row.size() == width
                        && (Cells.numbers(row) > 0 || row.stream().allMatch(Cells::isMissing))));
    // Names that we do not know are still a header, and must not be mistaken for a title.
    for (int k = first - 1; k >= 0 && (hasGeometry || k == first - 1); k--) {
      List<String> names = rows.get(k);
      if (names.size() == width
          || (hasGeometry && names.size() > width)
          || (names.size() == width - 1 && Columns.areNumbered(names))) {
        return below(lines, k, names, delimiter);
      }
    }
    Field where = lines.get(first);
    List<String> header = commentedHeader(file, delimiter, where.line(), width);
    List<List<String>> sample = rows.subList(first, rows.size());
    if (Columns.areNumbered(rows.get(first))
        && (rows.get(first).get(0).isEmpty() || rows.get(first).size() == width - 1)) {
      return below(lines, first, rows.get(first), delimiter);
    }
    return new TableStart(
        delimiter,
        header,
        where,
        where.line(),
        width,
        sample.stream().filter(row -> row.size() == width).toList());
  }

  /** Hand-made files often have a header such as "id x y" above rows with commas. */
  private TableStart withSeparatorOfRows(List<Field> lines, int headerIndex) {
    if (sample.isEmpty()
        || sample.stream().anyMatch(row -> isNumeric(row) && row.size() <= width)) {
      return this;
    }
    List<String> rows = lines.stream().skip(headerIndex + 1L).map(Field::text).toList();
    TableStart other = below(lines, headerIndex, header, Delimiter.detect(rows));
    return other.sample.stream().anyMatch(row -> isNumeric(row) && row.size() == width)
        ? other
        : this;
  }

  /** R and pandas write each row's name in front, and no name for that column. */
  private TableStart withRowNames(List<Field> lines, Survey survey) {
    // R spells an empty text as "", which is a field even at a row's end.
    boolean areWider =
        lines.stream()
            .filter(line -> line.line() >= dataLine)
            .map(Field::text)
            .map(
                text ->
                    text.endsWith("\"\"") ? delimiter.split(text) : delimiter.trimmedFields(text))
            .allMatch(row -> row.size() == width + 1);
    if (sample.isEmpty() || !areWider) {
      return this;
    }
    List<String> names = sample.stream().map(row -> row.get(0)).toList();
    ColumnProfile profile = ColumnProfile.of(names);
    // R quotes row names, but not numbers.
    String lastLine = lines.get(lines.size() - 1).text();
    boolean areQuoted =
        lastLine.startsWith("\"")
            && lastLine.chars().filter(next -> next == '"').count() < 2L * width;
    // Under a header that starts with the ID, a counter is that ID, and the extra field an error.
    boolean couldBeIds = ColumnNames.surest(header, Role.ID).contains(0);
    boolean isFull = sample.stream().allMatch(row -> row.size() > width);
    boolean likely =
        areQuoted || (isFull && !couldBeIds && (profile.isText() || profile.isCounter()));
    if (!likely || !Cells.areDistinct(names)) {
      return this;
    }
    survey.warn(
        "the rows have one field more than the header, so the first is taken as the row's name, as R and pandas write it");
    return new TableStart(
        delimiter,
        Stream.concat(Stream.of(""), header.stream()).toList(),
        where,
        dataLine,
        width + 1,
        sample);
  }

  /** pandas calls unnamed columns 0, 1 and so on, and writes other whole numbers as 3.0. */
  private TableStart withoutColumnNumbers(Survey survey) {
    if (sample.size() < 2) {
      return this;
    }
    List<String> first = sample.get(0);
    List<List<String>> rest = sample.subList(1, sample.size());
    double start = Numbers.parse(first.get(0));
    boolean standsOut =
        rest.size() > 1 && !hasDecimals(first) && rest.stream().allMatch(TableStart::hasDecimals);
    boolean counts =
        IntStream.range(0, width).allMatch(k -> Numbers.parse(first.get(k)) == start + k);
    if (!counts || !(start == 0 || (start == 1 && standsOut))) {
      return this;
    }
    boolean isHeader = start == 0 && standsOut;
    String reading =
        isHeader
            ? "the column numbers that pandas writes; if it is a station, put a header such as x,y above it"
            : "a station; if it only numbers the columns, replace it by a header such as x,y";
    survey.warn(
        "line %s, %s, is taken as %s"
            .formatted(where.line(), Numbers.quote(where.text()), reading));
    return isHeader ? new TableStart(delimiter, header, where, dataLine + 1, width, rest) : this;
  }

  private static InputException noRows(TextFile file, List<Field> lines) {
    return lines.isEmpty()
        ? file.error("found no stations; a table needs rows such as '1,2.5,3.5'")
        : file.error(
            lines.get(0),
            Numbers.quote(lines.get(0).text())
                + " starts neither a table with two numbers a row nor another known format; 'sinr list' shows the formats");
  }

  /** Many programs write their header as a comment: "# id x y". */
  private static List<String> commentedHeader(
      TextFile file, Delimiter delimiter, int dataLine, int width) {
    return file.lines()
        .limit(dataLine - 1L)
        .filter(line -> Delimiter.isComment(line.text()))
        .map(line -> line.text().replaceFirst("^[\\h#%/]++", ""))
        .flatMap(
            text ->
                Stream.of(delimiter, Delimiter.COMMA, Delimiter.SPACES, Delimiter.SEMICOLON)
                    .map(each -> each.trimmedFields(text)))
        .filter(fields -> fields.size() == width && Cells.isHeader(fields))
        .reduce(List.of(), (earlier, later) -> later);
  }

  private static List<List<String>> split(List<Field> lines, Delimiter delimiter) {
    return lines.stream().map(line -> delimiter.trimmedFields(line.text())).toList();
  }

  private static boolean hasDecimals(List<String> row) {
    return row.stream().filter(cell -> cell.contains(".") || cell.contains(",")).count() >= 2;
  }

  private static boolean isNumeric(List<String> row) {
    return Cells.numbers(row) >= 2;
  }

  private static int commonWidth(List<List<String>> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .filter(TableStart::isNumeric)
            .collect(Collectors.groupingBy(List::size, LinkedHashMap::new, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static int firstIndex(List<List<String>> rows, Predicate<List<String>> condition) {
    return IntStream.range(0, rows.size())
        .filter(k -> condition.test(rows.get(k)))
        .findFirst()
        .orElse(rows.size());
  }
}
