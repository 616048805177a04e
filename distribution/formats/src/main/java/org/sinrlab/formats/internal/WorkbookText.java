package org.sinrlab.formats.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * Spells one sheet of an xlsx workbook as CSV, so that it is read like any other table. Each row
 * keeps its number as a line, and each cell its number as a field.
 */
final class WorkbookText {
  private static final int SAMPLED_ROWS = 200;

  /** The parts of a number format that are no placeholders: "text", [Red] and \x. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

  /** What a sheet seems to hold, from the least promising to the most. */
  private enum Content {
    NOTHING,
    TEXT,
    NUMBERS,
    COORDINATES
  }

  private WorkbookText() {}

  static byte[] of(String name, byte[] bytes, Consumer<String> warnings) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      Map<Sheet, Content> sheets = new LinkedHashMap<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        sheets.put(sheet, content(sheet));
      }
      sheets.values().removeIf(content -> content == Content.NOTHING);
      Sheet chosen =
          sheets.keySet().stream()
              .max(
                  Comparator.<Sheet, Content>comparing(sheets::get)
                      .thenComparing(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE))
              .orElseThrow(
                  () -> new InputException(name + ": found no stations; the workbook is empty"));
      sheets.remove(chosen);
      if (!sheets.isEmpty()) {
        warnings.accept(
            name
                + ": read only the sheet "
                + Numbers.quote(chosen.getName())
                + ", not "
                + Listing.quoted(sheets.keySet().stream().map(Sheet::getName).toList())
                + "; to read another, save it as a file of its own");
      }
      return csv(name, chosen);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by unchecked exceptions of many kinds.
      throw new InputException(
          name + ": the xlsx workbook is damaged; save it again, or as CSV", e);
    }
  }

  private static Content content(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(WorkbookText::cells)
          .filter(cells -> cells.stream().anyMatch(cell -> !cell.isBlank()))
          .limit(SAMPLED_ROWS)
          .map(WorkbookText::content)
          .max(Comparator.naturalOrder())
          .orElse(Content.NOTHING);
    }
  }

  private static Content content(List<String> cells) {
    if (ColumnNames.namesCoordinates(cells)) {
      return Content.COORDINATES;
    }
    return cells.stream().filter(Numbers::isNumber).count() >= 2 ? Content.NUMBERS : Content.TEXT;
  }

  private static byte[] csv(String name, Sheet sheet) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      int width = 0;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        // A workbook leaves out the empty cells at a row's end.
        List<String> cells = new ArrayList<>(cells(row));
        width = Math.max(width, cells.size());
        cells.addAll(Collections.nCopies(width - cells.size(), ""));
        // One stored string can fill any number of cells, so the text may outgrow the archive.
        FileBytes.requireWithinLimit(
            name,
            (long) out.size()
                + row.getRowNum()
                - line
                + cells.stream().mapToLong(cell -> cell.length() + 3L).sum());
        for (; line < row.getRowNum(); line++) {
          out.write('\n');
        }
        // Quotes around every cell leave no doubt about the separator.
        String text =
            cells.stream()
                .map(
                    cell ->
                        '"'
                            + cell.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' ')
                            + '"')
                .collect(Collectors.joining(",", "", "\n"));
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        line++;
      }
    }
    FileBytes.requireWithinLimit(name, out.size());
    return out.toByteArray();
  }

  private static List<String> cells(Row row) {
    return row.stream().map(cell -> cell == null ? "" : text(cell)).toList();
  }

  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      if (isDate(cell)) {
        return String.valueOf(cell.asDate());
      }
      // Excel stores 20.1 as 20.100000000000001. Long IDs keep all their digits.
      return number.scale() <= 0 ? number.toString() : Double.toString(number.doubleValue());
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    // A formula whose result was never stored must not pass for an empty cell.
    return value == null && cell.getFormula() != null ? "=" + cell.getFormula() : cell.getText();
  }

  /** A date is stored as a count of days, which must not pass for a coordinate. */
  private static boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    return (builtIn >= 14 && builtIn <= 22)
        || (builtIn > 22
            && format != null
            && LITERAL.matcher(format).replaceAll("").matches("(?i)[^0#]*[dmyh].*"));
  }
}
