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
import org.sinrlab.formats.internal.SummaryRows;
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
  private final List<StationEntry> rows = new ArrayList<>();
  private final Map<String, Field> settings = new LinkedHashMap<>();
  private final List<StationEntry> skipped = new ArrayList<>();
  private final PlaceNames places = new PlaceNames();
  private final Map<Integer, Double> powers = new HashMap<>();
  private boolean lastSkipped = true;
  private boolean geographic;
  private boolean prefersLabels;
  private boolean columnsAsked;
  private @Nullable Double firstHeight;
  private boolean heightVaries;
  private @Nullable Field withPoint;
  private @Nullable Field withComma;
  private boolean commasAreDecimal;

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
    double east = lastSkipped ? Double.NaN : coordinate(x);
    double north = lastSkipped ? Double.NaN : coordinate(y);
    int item = places.next(x.line());
    (lastSkipped ? skipped : rows)
        .add(new StationEntry(id, label, east, north, item, x.line(), x.column(), y.column()));
    if (lastSkipped) {
      return;
    }
    if (rows.size() > MAX_STATIONS) {
      throw file.error(x, "more stations than the limit of " + MAX_STATIONS);
    }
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

  /**
   * Says that the file's next item begins, such as a "feature" or a "record". If items share a
   * line, messages name them by their number instead.
   */
  public void startItem(String kind) {
    places.startItem(kind);
  }

  /**
   * Says that the file's IDs are a program's keys, which users never see. Where they cannot be
   * kept, a station's label is then its name, and not its key.
   */
  public void preferLabels() {
    prefersLabels = true;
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
    columnsAsked = true;
    return options.get("columns");
  }

  /** Tells the user something about the file, whose name is put in front. */
  public void warn(String message) {
    warnings.accept(file.name() + ": " + message);
  }

  /** Returns the network, once the format of this name has read the whole file. */
  Network finish(String format) {
    if (!columnsAsked && options.get("columns").isPresent()) {
      warn("--columns is for tables, and has no effect on the format " + format);
    }
    if (!skipped.isEmpty()) {
      warn("skipped " + skipped.size() + " without coordinates, in " + places.of(skipped));
    }
    if (heightVaries) {
      warn("z varies and is dropped: the model is a plane");
    }
    if (withComma != null && !commasAreDecimal) {
      String example = Numbers.quote(withComma.text());
      warn("the comma in numbers such as " + example + " is read as a decimal comma");
    }
    if (rows.isEmpty()) {
      throw file.error(
          "found no stations" + (skipped.isEmpty() ? "" : " that have both coordinates"));
    }
    Field last = rows.get(rows.size() - 1).id();
    if (last != null && SummaryRows.isHeading(last.text())) {
      throw file.error(last, SummaryRows.refusal(last.text()));
    }
    List<StationEntry> planar =
        geographic ? LocalProjection.toMetres(rows, file, this::warn) : rows;
    return new NetworkBuilder(file, options, places, prefersLabels, this::warn)
        .build(planar, powers, settings);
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
          "%s and %s mix commas and points; use one decimal mark and no thousands separator"
              .formatted(Numbers.quote(withComma.text()), Numbers.quote(withPoint.text())));
    }
    return value;
  }
}
