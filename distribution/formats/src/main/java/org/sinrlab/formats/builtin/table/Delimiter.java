package org.sinrlab.formats.builtin.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;

/** What separates the fields of a table. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  SPACES(' ');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|(\\H++)");

  /** A unit in brackets belongs to the name before it: X (m). */
  private static final Pattern UNIT = Pattern.compile("[(\\[]\\p{L}{1,10}[)\\]]");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /** Picks the delimiter under which most of these lines are rows of one width. */
  static Delimiter detect(List<String> lines) {
    return Arrays.stream(values())
        .max(Comparator.comparingInt(delimiter -> delimiter.score(lines)))
        .orElseThrow();
  }

  static boolean isComment(String line) {
    String text = line.stripLeading();
    return text.startsWith("#")
        || (text.startsWith("\"#") && !hasNumbersAfterItsQuote(text))
        || text.startsWith("%")
        || text.startsWith("//")
        || text.startsWith("```");
  }

  /** Spreadsheets quote comments, but R and workbooks also quote a station called "#5". */
  private static boolean hasNumbersAfterItsQuote(String line) {
    int end = line.indexOf('"', 1);
    return end > 0 && Cells.numbers(List.of(line.substring(end).split("[\",;|\\s]++", -1))) >= 2;
  }

  /**
   * Splits a line, trims its fields, and drops the empty ones that spreadsheets leave at its end.
   */
  List<String> trimmedFields(String line) {
    return trimmed(split(line));
  }

  /** Does the same to fields that are split already. */
  static List<String> trimmed(List<String> cells) {
    List<String> fields = cells.stream().map(Cells::trim).toList();
    int size = fields.size();
    while (size > 0 && fields.get(size - 1).isEmpty()) {
      size--;
    }
    return fields.subList(0, size);
  }

  /** Splits one line on its own, forgiving an open quote. */
  List<String> split(String line) {
    if (this == SPACES) {
      List<String> words = new ArrayList<>();
      Matcher word = WORD.matcher(line);
      while (word.find() && !word.group().equals("#")) {
        if (!words.isEmpty() && UNIT.matcher(word.group()).matches()) {
          continue;
        }
        words.add(word.group(1) == null ? word.group() : word.group(1));
      }
      return words;
    }
    if (line.indexOf(character) < 0 && line.indexOf('"') < 0) {
      return List.of(line);
    }
    try (CSVParser parser =
        CSVParser.parse(line, format().setLenientEof(true).setTrailingData(true).get())) {
      return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Passes on each row from a line on, with the number of the line in which it starts. */
  void forEachRow(
      TextFile file,
      int firstLine,
      Consumer<Field> comments,
      BiConsumer<List<String>, Integer> action) {

    // Comments are blanked unless they stand inside a quoted field, which may span lines.
    StringBuilder text = new StringBuilder();
    boolean quoted = false;
    for (Iterator<Field> lines = file.lines().skip(firstLine - 1L).iterator(); lines.hasNext(); ) {
      Field line = lines.next();
      if (!quoted && isComment(line.text())) {
        comments.accept(line);
      } else if (this == SPACES) {
        action.accept(split(line.text()), line.line());
      } else {
        quoted = endsInQuotes(line.text(), quoted);
        text.append(line.text());
      }
      text.append('\n');
    }
    if (this == SPACES) {
      return;
    }
    int line = firstLine;
    try (CSVParser parser =
        CSVParser.parse(text.toString(), format().setIgnoreEmptyLines(false).get())) {
      for (CSVRecord row : parser) {
        action.accept(Arrays.asList(row.values()), line);
        line = firstLine + (int) parser.getCurrentLineNumber();
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.error(
          new Field("", line, 1),
          "a quoted field is not closed, or has text after its closing quote");
    }
  }

  private boolean endsInQuotes(String line, boolean startsInQuotes) {
    boolean inside = startsInQuotes;
    boolean mayOpen = true;
    for (int k = 0; k < line.length(); k++) {
      char next = line.charAt(k);
      if (next == '"' && (inside || mayOpen)) {
        inside = !inside;
        mayOpen = true;
      } else if (!inside) {
        mayOpen = next == character || (mayOpen && next == ' ');
      }
    }
    return inside;
  }

  private CSVFormat.Builder format() {
    return CSVFormat.DEFAULT.builder().setDelimiter(character).setIgnoreSurroundingSpaces(true);
  }

  /** Tells whether a line has quoted fields that stand between other separators than this one. */
  private boolean cutsQuotes(String line) {
    String outline = line.replaceAll("(?:\"[^\"]*+\")++", "\"").replace(" ", "");
    Predicate<Delimiter> quotes =
        by -> (by.character + outline + by.character).contains(by.character + "\"" + by.character);
    return !quotes.test(this == SPACES ? TAB : this)
        && Stream.of(TAB, SEMICOLON, BAR, COMMA).anyMatch(quotes);
  }

  /** A header outweighs rows. In a tie the earlier delimiter wins, but "1,5 2,5" is two numbers. */
  private int score(List<String> lines) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    boolean header = false;
    boolean onlyNumbers = true;
    boolean splits = false;
    for (String line : lines.stream().filter(each -> !cutsQuotes(each)).toList()) {
      List<String> fields = split(line).stream().map(Cells::trim).toList();
      header |= Cells.isHeader(fields);
      splits |= fields.size() > 1;
      int numbers = Cells.numbers(fields);
      // The semicolon in "SRID=4326;POINT(1 2)" separates no fields.
      boolean cutsGeometry =
          this == SEMICOLON && fields.stream().anyMatch(field -> field.matches("(?i).*SRID=\\d+"));
      if (numbers >= 2 && !cutsGeometry) {
        rowsByWidth.merge(fields.size(), 1, Integer::sum);
        onlyNumbers &= numbers == fields.size();
      }
    }
    int rows = rowsByWidth.values().stream().max(Integer::compare).orElse(0);
    boolean decimalCommas =
        this == SPACES
            && rows > 0
            && onlyNumbers
            && lines.stream().noneMatch(line -> line.contains("\t"));
    return 4 * rows + (header ? 4 * lines.size() : 0) + (decimalCommas ? 2 : 0) + (splits ? 1 : 0);
  }
}
