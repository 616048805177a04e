package org.sinrlab.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;

/**
 * What a {@link NetworkFormat} finds in a file. The survey applies the rules that all formats
 * share: it parses and checks numbers, skips blank positions, and later settles IDs and projects
 * degrees.
 */
public final class Survey {
  private static final int MAX_STATIONS = 10_000_000;
  private static final Pattern MAYBE_GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final TextFile file;
  private final NetworkOptions options;
  private final Consumer<String> warnings;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Field> settings = new LinkedHashMap<>();
  private final List<String> blankLines = new ArrayList<>();
  private final Map<Integer, Double> powers = new HashMap<>();
  private boolean lastSkipped = true;
  private boolean geographic;
  private @Nullable Double firstHeight;
  private boolean heightVaries;
  private @Nullable Field withPoint;
  private @Nullable Field withComma;
  private boolean commasAreDecimal;

  /** A station as the file gives it. Without an ID, the name is null. */
  record Row(
      @Nullable Field id,
      @Nullable String label,
      double x,
      double y,
      int line,
      int xColumn,
      int yColumn) {}

  Survey(TextFile file, NetworkOptions options, Consumer<String> warnings) {
    this.file = file;
    this.options = options;
    this.warnings = warnings;
  }

  /**
   * Adds a station, or skips it if a coordinate is blank.
   *
   * @param id its ID as the file spells it, if the file has IDs
   * @param x the first coordinate, or the longitude
   * @param y the second coordinate, or the latitude
   * @param z its height, which is dropped
   * @param label a name beside the ID
   */
  public void add(@Nullable Field id, Field x, Field y, @Nullable Field z, @Nullable String label) {
    lastSkipped = x.text().isBlank() || y.text().isBlank();
    if (lastSkipped) {
      blankLines.add(Integer.toString(x.line()));
      return;
    }
    if (rows.size() == MAX_STATIONS) {
      throw file.error(x, "more stations than the limit of " + MAX_STATIONS);
    }

    rows.add(new Row(id, label, coordinate(x), coordinate(y), x.line(), x.column(), y.column()));
    if (id != null && id.text().isBlank()) {
      throw file.error(id, "the station has no ID");
    }
    double height = z == null ? Double.NaN : Numbers.parse(z.text().strip());
    if (!Double.isNaN(height)) {
      firstHeight = firstHeight == null ? height : firstHeight;
      heightVaries |= height != firstHeight;
    }
  }

  /**
   * Gives the station that was just added a linear power, relative to one that reaches the range.
   */
  public void setPower(Field power) {
    if (lastSkipped) {
      return;
    }
    double value = Numbers.parse(power.text());
    if (!(value >= 1e-30 && value <= 1e30)) {
      throw file.error(
          power, Numbers.quote(power.text()) + " is not a linear power from 1e-30 to 1e30");
    }
    powers.put(rows.size() - 1, value);
  }

  /** Says that the coordinates are longitude and latitude, in degrees. */
  public void markGeographic() {
    geographic = true;
  }

  /** Records the file's own range, alpha, beta, epsilon, source or id-space. */
  public void set(String key, Field value) {
    settings.put(key, value);
  }

  /** Returns the user's choice of columns, for formats that have columns. */
  public Optional<String> columns() {
    return options.get("columns");
  }

  /** Tells the user something about the file, whose name is put in front. */
  public void warn(String message) {
    warnings.accept(file.name() + ": " + message);
  }

  /** Returns the network, once the format has read the whole file. */
  Network finish() {
    if (!blankLines.isEmpty()) {
      warn(
          "skipped "
              + blankLines.size()
              + " without coordinates, in line "
              + Assembly.some(blankLines));
    }
    if (heightVaries) {
      warn("z varies and is dropped: the model is a plane");
    }
    if (withComma != null && !commasAreDecimal) {
      warn(
          "the comma in numbers such as "
              + Numbers.quote(withComma.text())
              + " is read as a decimal comma");
    }
    if (rows.isEmpty()) {
      throw file.error(
          "found no stations" + (blankLines.isEmpty() ? "" : " that have both coordinates"));
    }
    Field last = rows.get(rows.size() - 1).id();
    if (last != null && last.text().matches("(?i)(?:grand )?(?:total|sum|average|mean)s?:?")) {
      throw file.error(
          last,
          Numbers.quote(last.text())
              + " looks like a summary row, not a station; remove or rename it");
    }
    List<Row> planar = geographic ? Projection.toMetres(rows, file, this::warn) : rows;
    return new Assembly(file, options, this::warn).build(planar, powers, settings);
  }

  private double coordinate(Field field) {
    String text = field.text().strip();
    double value = Numbers.parse(text);
    if (!(Math.abs(value) <= 1e300)) {
      throw file.error(
          field,
          Numbers.quote(text) + " is not a coordinate; write a plain number from -1e300 to 1e300");
    }
    if (text.indexOf(',') >= 0) {
      withComma = field;
      commasAreDecimal = commasAreDecimal || !MAYBE_GROUPED.matcher(text).matches();
    } else if (text.indexOf('.') >= 0) {
      withPoint = field;
    }
    if (withComma != null && withPoint != null) {
      throw file.error(
          field,
          Numbers.quote(withComma.text())
              + " and "
              + Numbers.quote(withPoint.text())
              + " mix commas and points; use one decimal mark and no thousands separator");
    }
    return value;
  }
}
