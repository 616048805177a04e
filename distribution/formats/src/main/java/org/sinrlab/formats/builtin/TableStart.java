package org.sinrlab.formats.builtin;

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
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * How a table begins.
 *
 * @param header the column names, or empty
 * @param where the header, or else the first row
 * @param dataLine the line from which rows are read
 * @param width the number of columns
 * @param sample the first rows of that width
 */
record TableStart(
    Delimiter delimiter,
    List<String> header,
    Field where,
    int dataLine,
    int width,
    List<List<String>> sample) {
  private static final int SAMPLED_LINES = 200;

  /** An empty row, or the line in which Excel names the separator. */
  private static final Pattern EMPTY = Pattern.compile("(?i)[\\h,;\"]*+|\"?sep=.\"?");

  /** Finds the delimiter, the header and the first row, past any titles and comments. */
  static TableStart of(TextFile file, Survey survey) {
    List<Field> lines =
        file.lines()
            .filter(
                line -> !Delimiter.isComment(line.text()) && !EMPTY.matcher(line.text()).matches())
            .limit(SAMPLED_LINES)
            .toList();
    Delimiter delimiter = Delimiter.detect(lines.stream().map(Field::text).toList());
    List<List<String>> rows = lines.stream().map(line -> trimmed(delimiter, line.text())).toList();
    int first = firstIndex(rows, Columns::isHeader);
    int firstNumeric = firstIndex(rows, row -> Delimiter.numbers(row) >= 2);
    // A title may mention x and y too, so the last such line before the rows is the header.
    for (int k = first + 1; k < firstNumeric && k < rows.size(); k++) {
      first = Columns.isHeader(rows.get(k)) ? k : first;
    }
    boolean named =
        first < rows.size()
            && (first < firstNumeric
                || rows.get(firstNumeric).size() != rows.get(first).size()
                || isTitle(rows.get(firstNumeric)));
    if (!named && firstNumeric == rows.size()) {
      throw noRows(file, lines);
    }
    int width = named ? rows.get(first).size() : commonWidth(rows);
    if (!named) {
      first =
          Math.min(
              firstNumeric,
              firstIndex(rows, row -> row.size() == width && Delimiter.numbers(row) > 0));
      // Names that we do not know are still a header, and must not be mistaken for a title.
      named = first > 0 && rows.get(first - 1).size() == width;
      first -= named ? 1 : 0;
    }
    Field where = lines.get(first);
    if (first > 0) {
      survey.warn(
          "skipped "
              + first
              + " line(s) of title above line "
              + where.line()
              + ", from "
              + Numbers.quote(lines.get(0).text()));
    }
    return new TableStart(
        delimiter,
        named ? rows.get(first) : commentedHeader(file, delimiter, where.line(), width),
        where,
        where.line() + (named ? 1 : 0),
        width,
        rows.stream().skip(first).filter(row -> row.size() == width).toList());
  }

  private static boolean isTitle(List<String> row) {
    return !Numbers.isNumber(row.get(0));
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
                Stream.of(delimiter, Delimiter.COMMA, Delimiter.SPACES)
                    .map(each -> trimmed(each, text)))
        .filter(fields -> fields.size() == width && Columns.isHeader(fields))
        .reduce(List.of(), (earlier, later) -> later);
  }

  /** Splits a line, and drops the empty fields that spreadsheets leave at its end. */
  private static List<String> trimmed(Delimiter delimiter, String line) {
    List<String> fields = delimiter.split(line).stream().map(TableFormat::trim).toList();
    int size = fields.size();
    while (size > 0 && fields.get(size - 1).isEmpty()) {
      size--;
    }
    return fields.subList(0, size);
  }

  private static int commonWidth(List<List<String>> rows) {
    Map<Integer, Long> counts =
        rows.stream()
            .filter(row -> Delimiter.numbers(row) >= 2)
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
