package org.sinrlab.experiments.internal;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.formats.support.OutputFile;

/** Writes tables in which users' text stays text. */
public final class Tables {
  private static final Map<Integer, String> LATEX =
      Map.of(
          (int) '\\',
          "\\textbackslash{}",
          (int) '~',
          "\\textasciitilde{}",
          (int) '^',
          "\\textasciicircum{}",
          (int) '<',
          "\\textless{}",
          (int) '>',
          "\\textgreater{}",
          (int) '|',
          "\\textbar{}",
          (int) '[',
          "{[}",
          (int) '*',
          "{*}",
          (int) '\n',
          " ");

  private Tables() {}

  /**
   * Writes CSV. A spreadsheet would run text that starts like a formula, so that gets an
   * apostrophe.
   */
  public static void csv(Stream<List<String>> rows, Path file) {
    OutputFile.write(
        file,
        out -> {
          CSVPrinter printer =
              new CSVPrinter(out, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get());
          for (Iterator<List<String>> each = rows.iterator(); each.hasNext(); ) {
            printer.printRecord(each.next().stream().map(Tables::defused).toList());
          }
        });
  }

  /** Writes a LaTeX tabular that needs no package. The first row is the header. */
  public static void latex(List<List<String>> rows, int textColumns, Path file) {
    OutputFile.write(
        file,
        out -> {
          out.write(
              "\\begin{tabular}{"
                  + "l".repeat(textColumns)
                  + "r".repeat(rows.get(0).size() - textColumns)
                  + "}\n\\hline\n");
          for (int k = 0; k < rows.size(); k++) {
            out.write(
                rows.get(k).stream().map(Tables::escaped).collect(Collectors.joining(" & "))
                    + (k == 0 ? " \\\\\n\\hline\n" : " \\\\\n"));
          }
          out.write("\\hline\n\\end{tabular}\n");
        });
  }

  private static String defused(String cell) {
    return !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0 && !Numbers.isNumber(cell)
        ? "'" + cell
        : cell;
  }

  private static String escaped(String cell) {
    return cell.codePoints()
        .mapToObj(
            c ->
                LATEX.getOrDefault(
                    c, ("&%$#_{}".indexOf(c) >= 0 ? "\\" : "") + Character.toString(c)))
        .collect(Collectors.joining());
  }
}
