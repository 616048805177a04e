package org.sinrlab.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * Spells one sheet of an xlsx workbook as CSV, so that it is read like any other table. Each row
 * keeps its number as a line, and each cell its number as a field.
 */
final class WorkbookText {
  private static final int SAMPLED_ROWS = 200;
  private static final int WIDE_GAP = 30;

  /** The parts of a number format that are no placeholders: "text", [Red] and \x. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

  /** What a sheet seems to hold, from the least promising to the most. */
  private enum Content {
    TEXT,
    NUMBERS,
    COORDINATES
  }

  private WorkbookText() {}

  static byte[] of(String name, byte[] bytes, Consumer<String> warnings) {
    try {
      try {
        return read(name, bytes, warnings);
      } catch (IllegalStateException unknownCellType) {
        return read(name, withDatesAsText(bytes), warnings);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by unchecked exceptions of many kinds.
      throw new InputException(
          name + ": the xlsx workbook is damaged; save it again, or as CSV", e);
    }
  }

  private static byte[] read(String name, byte[] bytes, Consumer<String> warnings)
      throws IOException {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      Map<Sheet, Content> sheets = new LinkedHashMap<>();
      for (Sheet sheet : workbook.getSheets().toList()) {
        Stream<Content> rows = sample(sheet).stream().map(WorkbookText::content);
        rows.max(Comparator.naturalOrder()).ifPresent(best -> sheets.put(sheet, best));
      }
      Sheet chosen =
          sheets.keySet().stream()
              .max(
                  Comparator.<Sheet, Content>comparing(sheets::get)
                      .thenComparing(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE))
              .orElseThrow(
                  () -> new InputException(name + ": found no stations; the workbook is empty"));
      sheets.remove(chosen);
      byte[] text = csv(name, chosen, warnings);
      if (!sheets.isEmpty()) {
        String others = Listing.quoted(sheets.keySet().stream().map(Sheet::getName).toList());
        warnings.accept(
            "%s: read only the sheet %s, not %s; to read another, save it as a file of its own"
                .formatted(name, Numbers.quote(chosen.getName()), others));
      }
      return text;
    }
  }

  /** The library fails on a date that is stored as ISO text, so such cells become plain text. */
  private static byte[] withDatesAsText(byte[] bytes) throws IOException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    try (ZipFile zip = ZipContent.open(bytes);
        ZipOutputStream out = new ZipOutputStream(copy)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        String part = new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(part.replaceAll("(\\st=[\"'])d(?=[\"'][^<>]*+>)", "$1str").getBytes(ISO_8859_1));
      }
    }
    return copy.toByteArray();
  }

  private static List<List<String>> sample(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.map(WorkbookText::cells)
          .filter(cells -> !cells.isEmpty())
          .limit(SAMPLED_ROWS)
          .toList();
    }
  }

  private static Content content(List<String> cells) {
    if (ColumnNames.namesCoordinates(cells)) {
      return Content.COORDINATES;
    }
    return cells.stream().filter(Numbers::isNumber).count() >= 2 ? Content.NUMBERS : Content.TEXT;
  }

  /** The table ends with its header or, without one, with the last column that most rows fill. */
  private static int width(List<List<String>> rows) {
    int[] extents = rows.stream().mapToInt(WorkbookText::extent).filter(k -> k > 1).toArray();
    Arrays.sort(extents);
    int common = extents.length == 0 ? 1 : extents[(extents.length - 1) / 2];
    List<String> top = rows.stream().filter(row -> extent(row) >= common).findFirst().orElseThrow();
    List<String> header =
        rows.stream()
            .filter(ColumnNames::namesCoordinates)
            .max(Comparator.comparingInt(WorkbookText::extent))
            .orElse(top);
    // R's row names push the numbers one column beyond their header.
    List<String> last = rows.get(rows.size() - 1);
    boolean shifted =
        common == extent(header) + 1
            && last.size() == common
            && Numbers.isNumber(last.get(common - 1))
            && ColumnNames.surest(header, ColumnChoice.Role.ID).isEmpty();
    return shifted || content(header) == Content.NUMBERS ? common : extent(header);
  }

  /** Returns the length of a row up to its first wide gap. */
  private static int extent(List<String> cells) {
    int end = 0;
    for (int k = 0; k < cells.size() && (end == 0 || k - end < WIDE_GAP); k++) {
      end = cells.get(k).isBlank() ? end : k + 1;
    }
    return end;
  }

  private static byte[] csv(String name, Sheet sheet, Consumer<String> warnings)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int width = width(sample(sheet));
    List<Integer> annotated = new ArrayList<>();
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        List<String> cells = cells(row);
        if (cells.size() > width) {
          annotated.add(row.getRowNum());
        }
        // One stored string can fill any number of cells, so the text may outgrow the archive.
        long length = cells.stream().mapToLong(String::length).sum() + 3L * width;
        FileBytes.requireWithinLimit(name, length + out.size() + row.getRowNum() - line);
        for (; line < row.getRowNum(); line++) {
          out.write('\n');
        }
        // Quotes around every cell leave no doubt about the separator.
        String text =
            IntStream.range(0, width)
                .mapToObj(k -> k < cells.size() ? cells.get(k) : "")
                .map(cell -> cell.replace("\"", "\"\"").replace('\n', ' ').replace('\r', ' '))
                .collect(Collectors.joining("\",\"", "\"", "\"\n"));
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    if (!annotated.isEmpty()) {
      warnings.accept(
          name + ": skipped the cells beside the table, in " + Listing.numbered("row", annotated));
    }
    FileBytes.requireWithinLimit(name, out.size());
    return out.toByteArray();
  }

  /** Returns a row up to its last value. Cells beyond that may exist only for their style. */
  private static List<String> cells(Row row) {
    int end = row.getCellCount();
    while (end > 0 && text(row.getCell(end - 1)).isBlank()) {
      end--;
    }
    return row.stream().limit(end).map(WorkbookText::text).toList();
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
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
