package org.sinrlab.experiments.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.report.PrintedTable.Cell;
import org.sinrlab.experiments.internal.report.PrintedTable.Column;
import org.sinrlab.formats.support.OutputFile;

/**
 * Writes a table as LaTeX that needs no package and fits the line. A table that is wider than a
 * column of a paper is written twice: whole, and in parts that stand under each other. LaTeX takes
 * the whole one if there is room.
 */
final class LatexTable {
  /** These are in points. The column is that of the class article in two columns. */
  private static final double COLUMN = 229;

  private static final double GAP = 8;
  private static final double NAME = 90;
  private static final double HEADING = 58;
  private static final double SIGN = 10;

  /** A longer table goes on in another, since a tabular cannot break across pages. */
  private static final int MOST_LINES = 40;

  private static final String PLUS_MINUS = "$\\,\\pm\\,$";

  private final PrintedTable table;

  private LatexTable(PrintedTable table) {
    this.table = table;
  }

  static void write(PrintedTable table, Path file) {
    OutputFile.write(file, out -> out.write(new LatexTable(table).source()));
  }

  private String source() {
    List<List<Column>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (Column column : table.columns()) {
      List<Column> last = parts.get(parts.size() - 1);
      if (!last.isEmpty() && width(last) + width(column) > COLUMN) {
        parts.add(new ArrayList<>());
      }
      parts.get(parts.size() - 1).add(column);
    }
    String body = tabulars(parts);
    if (parts.size() > 1) {
      body =
          "\\ifdim\\linewidth<%dpt\n%s\\else\n%s\\fi\n"
              .formatted(
                  (int) width(table.columns()) + 1, body, tabulars(List.of(table.columns())));
    }
    return "{\\fontsize{8}{11}\\selectfont\\setlength{\\tabcolsep}{4pt}%\n" + body + "}%\n";
  }

  private String tabulars(List<List<Column>> parts) {
    List<String> tabulars = new ArrayList<>();
    for (List<Column> part : parts) {
      List<String> lines = new ArrayList<>();
      for (int row = 0; row < table.names().size(); row++) {
        lines.addAll(lines(part, row));
        if (lines.size() >= MOST_LINES || row == table.names().size() - 1) {
          tabulars.add(tabular(part, lines));
          lines.clear();
        }
      }
    }
    return String.join("\\par\\medskip\n", tabulars);
  }

  private String tabular(List<Column> part, List<String> lines) {
    StringBuilder text = new StringBuilder("\\noindent\\begin{tabular}{@{}l");
    text.append("r".repeat(part.size()));
    text.append("@{}}\n\\hline\n").append(LatexText.escape(table.corner()));
    for (Column column : part) {
      List<String> heading =
          wrap(column.heading(), HEADING).stream().map(LatexText::escape).toList();
      String stacked =
          heading.size() == 1
              ? heading.get(0)
              : "\\begin{tabular}[b]{@{}r@{}}" + String.join("\\\\", heading) + "\\end{tabular}";
      text.append(" & ").append(stacked);
    }
    text.append(" \\\\\n\\hline\n");
    lines.forEach(line -> text.append(line).append(" \\\\\n"));
    return text.append("\\hline\n\\end{tabular}%\n").toString();
  }

  /** A row's second line has its notes, and what did not fit of its name. */
  private List<String> lines(List<Column> part, int row) {
    List<String> lines = new ArrayList<>();
    for (String piece : wrap(table.names().get(row), NAME)) {
      lines.add((lines.isEmpty() ? "" : "\\quad ") + LatexText.escape(piece));
    }
    StringBuilder values = new StringBuilder();
    StringBuilder notes = new StringBuilder();
    for (Column column : part) {
      Cell cell = column.cells().get(row);
      values.append(" & ").append(cell.value().replaceFirst("^-", "\\$-\\$"));
      values.append(spread(column, cell));
      String note = "{\\fontsize{7}{8}\\selectfont " + LatexText.escape(cell.note()) + "}";
      notes.append(" & ").append(cell.note().isEmpty() ? "" : note);
    }
    lines.set(0, lines.get(0) + values);
    if (part.stream().anyMatch(column -> !column.cells().get(row).note().isEmpty())) {
      if (lines.size() == 1) {
        lines.add("");
      }
      lines.set(1, lines.get(1) + notes);
    }
    return lines;
  }

  /** Pads what follows a number to one width for the column, which lines up the signs ±. */
  private static String spread(Column column, Cell cell) {
    String padding = column.padding(cell);
    if (cell.spread().isEmpty()) {
      return padding.isEmpty() ? "" : "\\hphantom{" + PLUS_MINUS + padding + "}";
    }
    return PLUS_MINUS + (padding.isEmpty() ? "" : "\\hphantom{" + padding + "}") + cell.spread();
  }

  private double width(List<Column> part) {
    double names = widest(Stream.concat(Stream.of(table.corner()), table.names().stream()));
    return (names > NAME ? NAME + 9 : names) + part.stream().mapToDouble(LatexTable::width).sum();
  }

  private static double width(Column column) {
    double numbers =
        widest(column.cells().stream().map(Cell::value))
            + (column.longestSpread().isEmpty()
                ? 0
                : SIGN + LatexText.width(column.longestSpread()));
    double notes = 0.95 * widest(column.cells().stream().map(Cell::note));
    return GAP
        + Math.max(Math.max(numbers, notes), widest(wrap(column.heading(), HEADING).stream()));
  }

  private static double widest(Stream<String> texts) {
    return texts.mapToDouble(LatexText::width).reduce(0, Math::max);
  }

  /**
   * Breaks a text after a space, or else after a hyphen or slash, and elsewhere only if it must.
   */
  private static List<String> wrap(String text, double room) {
    List<String> pieces =
        Stream.of(text.split("(?<= )", -1))
            .flatMap(
                word ->
                    fits(word, room) ? Stream.of(word) : Stream.of(word.split("(?<=[/_=-])", -1)))
            .flatMap(word -> fits(word, room) ? Stream.of(word) : LatexText.letters(word).stream())
            .toList();
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String piece : pieces) {
      if (!line.isEmpty() && !fits(line + piece, room)) {
        lines.add(line.strip());
        line = "";
      }
      line += piece;
    }
    lines.add(line.strip());
    return lines;
  }

  private static boolean fits(String text, double room) {
    return LatexText.width(text.strip()) <= room;
  }
}
