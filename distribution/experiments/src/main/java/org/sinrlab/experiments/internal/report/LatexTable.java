package org.sinrlab.experiments.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinrlab.formats.support.OutputFile;

/** Writes LaTeX tables in which users' text stays text. */
public final class LatexTable {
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
          (int) '±',
          "$\\pm$",
          (int) '\n',
          " ");

  private LatexTable() {}

  /** Writes a LaTeX tabular that needs no package. The first row is the header. */
  public static void write(List<List<String>> rows, int textColumns, Path file) {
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
                rows.get(k).stream().map(LatexTable::escaped).collect(Collectors.joining(" & "))
                    + (k == 0 ? " \\\\\n\\hline\n" : " \\\\\n"));
          }
          out.write("\\hline\n\\end{tabular}\n");
        });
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
