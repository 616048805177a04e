package org.sinrlab.formats.builtin.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/**
 * Adds stations whose coordinates are in a named reference system. Degrees, and projections that
 * distort distances, reach the survey as longitude and latitude. The others are planar already.
 */
public final class GeoreferencedStations {
  /** The name of longitude and latitude on WGS 84. */
  public static final String LONGITUDE_LATITUDE = "CRS84";

  /** WGS 84, NAD83, NAD27, ETRS89, GDA94 and GDA2020, whose distances agree with WGS 84's. */
  private static final String COMMON_DEGREES =
      "(?is)WGS ?84|.*(?:CRS[:/]?(?:84h?|83|27)|\\D(?:4326|4979|4269|4267|4258|4283|7844))";

  private final TextFile file;
  private final Survey survey;
  private @Nullable String firstSystem;
  private @Nullable MapProjection projection;

  /** Starts without stations. */
  public GeoreferencedStations(TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
  }

  /**
   * Adds a station as {@link Survey#add} does.
   *
   * @param system the name of its reference system, or empty for a plain plane
   */
  public void add(
      String system,
      @Nullable Field id,
      Field x,
      Field y,
      @Nullable Field z,
      @Nullable String label) {
    if (x.text().isBlank() || y.text().isBlank()) {
      survey.add(id, x, y, z, label);
      return;
    }
    if (firstSystem == null) {
      start(system, x, y);
    } else if (!system.equals(firstSystem) && !(isInDegrees(system) && isInDegrees(firstSystem))) {
      throw file.error(
          x,
          "the stations are in different reference systems, %s and %s; export them all in one, such as WGS 84"
              .formatted(Numbers.quote(firstSystem), Numbers.quote(system)));
    }
    List<Field> position = projection == null ? List.of(x, y) : projection.convert(x, y);
    survey.add(id, position.get(0), position.get(1), z, label);
  }

  /** Tells the user what became of the coordinates, once all stations are added. */
  public void finish() {
    if (projection != null) {
      survey.warn(projection.report());
    }
  }

  private void start(String system, Field x, Field y) {
    firstSystem = system;
    if (system.isEmpty()) {
      return;
    }
    // Only uncommon systems load the library and its tables.
    projection = isInDegrees(system) ? null : new MapProjection(system, x, y, file);
    if (projection == null || projection.givesDegrees()) {
      survey.markGeographic();
    }
  }

  private static boolean isInDegrees(String system) {
    return system.strip().matches(COMMON_DEGREES);
  }
}
