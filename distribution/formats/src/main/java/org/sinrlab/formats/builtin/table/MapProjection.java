package org.sinrlab.formats.builtin.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/**
 * A coordinate reference system as Proj4J knows it. One that is true to scale where the first
 * station stands, as UTM and national grids are at home, is left planar. Any other, such as Web
 * Mercator, is converted to longitude and latitude on WGS 84.
 */
final class MapProjection {
  /** The error in distances above which coordinates are converted. */
  private static final double TOLERANCE = 0.01;

  /** The error in distances above which the user is told of it. */
  private static final double NOTABLE = 0.001;

  private static final Pattern CODE =
      Pattern.compile("(?i)(EPSG|ESRI|OSGEO)(?:[:/][\\d.]*+(?=[:/]\\d))?\\D{0,12}+(\\d{4,9})");
  private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "41001");
  private static final String WGS_84 = "+proj=longlat +datum=WGS84";

  private final String name;
  private final TextFile file;
  private final @Nullable CoordinateTransform transform;
  private final boolean givesDegrees;

  /** The stations farthest west, east, south and north, where the scale is least true. */
  private final ProjCoordinate[] extremes = new ProjCoordinate[4];

  MapProjection(String name, Field x, Field y, TextFile file) {
    this.name = name;
    this.file = file;
    ProjCoordinate first = new ProjCoordinate(parse(x), parse(y));
    Arrays.fill(extremes, first);
    CoordinateReferenceSystem system = lookUp(name);
    if (system == null) {
      boolean fitsTheGlobe = Math.abs(first.x) <= 360 && Math.abs(first.y) <= 100;
      if (fitsTheGlobe && !name.matches("(?is).*(?:local|cartesian|engineering|planar|simple).*")) {
        throw unsupported(x, "is not known, and its coordinates could be degrees");
      }
      transform = null;
      givesDegrees = false;
      return;
    }
    String parameters = system.getParameterString();
    boolean geographic = system.isGeographic();
    // Systems with another prime meridian may count in grads, which the tables do not record.
    if (parameters.contains("+proj=geocent") || (geographic && parameters.contains("+pm="))) {
      throw unsupported(x, "is not supported");
    }
    transform =
        new CoordinateTransformFactory()
            .createTransform(system, new CRSFactory().createFromParameters("WGS 84", WGS_84));
    givesDegrees =
        geographic
            || parameters.matches(".*\\+proj=(?:merc|eqc)\\b.*")
            || scaleError(transform, first) > TOLERANCE;
  }

  boolean givesDegrees() {
    return givesDegrees;
  }

  /**
   * Returns the two coordinates to read: longitude and latitude, or the same if they are planar.
   */
  List<Field> convert(Field x, Field y) {
    ProjCoordinate point = new ProjCoordinate(parse(x), parse(y));
    if (transform == null || !givesDegrees) {
      extremes[0] = point.x < extremes[0].x ? point : extremes[0];
      extremes[1] = point.x > extremes[1].x ? point : extremes[1];
      extremes[2] = point.y < extremes[2].y ? point : extremes[2];
      extremes[3] = point.y > extremes[3].y ? point : extremes[3];
      return List.of(x, y);
    }
    ProjCoordinate degrees = toDegrees(transform, point.x, point.y);
    if (degrees == null) {
      throw file.error(x, "the position is outside the reference system " + Numbers.quote(name));
    }
    return List.of(Cells.withText(x, rounded(degrees.x)), Cells.withText(y, rounded(degrees.y)));
  }

  /** Says what became of the coordinates. */
  String report() {
    String subject = "the coordinates of " + Numbers.quote(name);
    if (givesDegrees) {
      return subject + " are converted to latitude and longitude on WGS 84";
    }
    String planar = subject + " are taken as planar, in that system's units";
    String remedy = "; for true metres, export the stations in WGS 84";
    if (transform == null) {
      return planar + ", but the system is not known and may distort distances" + remedy;
    }
    double error = 0;
    for (ProjCoordinate point : extremes) {
      error = Math.max(error, scaleError(transform, point));
    }
    String unit = transform.getSourceCRS().getProjection().getUnits().plural;
    String off = String.format(Locale.ROOT, ", where distances are up to %.1f%% off", 100 * error);
    return planar + " (" + unit + ")" + (error > NOTABLE ? off + remedy : "");
  }

  private static @Nullable CoordinateReferenceSystem lookUp(String name) {
    Matcher code = CODE.matcher(name);
    CRSFactory factory = new CRSFactory();
    try {
      if (name.contains("+proj=")) {
        // Some parameters name files, and a network file opens no other.
        return factory.createFromParameters(
            name, name.replaceAll("\\+(?:nadgrids|geoidgrids|init|type)=\\S*+", "").strip());
      }
      if (!code.find()) {
        return null;
      }
      // Well-known text names its parts first, and the system itself last.
      String found;
      do {
        found =
            WEB_MERCATOR.contains(code.group(2))
                ? "EPSG:3857"
                : code.group(1).toUpperCase(Locale.ROOT) + ":" + code.group(2);
      } while (code.find() && name.contains("["));
      return factory.createFromName(found);
    } catch (RuntimeException e) {
      // Besides its own exceptions, the library lets those of parsing numbers through.
      return null;
    }
  }

  /** Measures a short step east and one north on the ground, and returns the larger error. */
  private static double scaleError(CoordinateTransform transform, ProjCoordinate at) {
    double step = 100 * transform.getSourceCRS().getProjection().getFromMetres();
    ProjCoordinate from = toDegrees(transform, at.x, at.y);
    double error = 0;
    for (int east = 0; from != null && east < 2; east++) {
      ProjCoordinate to = toDegrees(transform, at.x + east * step, at.y + (1 - east) * step);
      if (to != null) {
        double metres = Geodesic.WGS84.Inverse(from.y, from.x, to.y, to.x).s12;
        error = Math.max(error, Math.abs(100 / metres - 1));
      }
    }
    return error;
  }

  private static @Nullable ProjCoordinate toDegrees(
      CoordinateTransform transform, double x, double y) {
    try {
      ProjCoordinate degrees = transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
      return Double.isFinite(degrees.x) && Double.isFinite(degrees.y) ? degrees : null;
    } catch (Proj4jException | IllegalStateException e) {
      return null;
    }
  }

  private double parse(Field field) {
    double value = Numbers.parse(field.text().strip());
    if (!Double.isFinite(value)) {
      throw file.error(field, Numbers.quote(field.text()) + " is not a coordinate");
    }
    return value;
  }

  /** To ten micrometres, which hides the last bits in which platforms' trigonometry differs. */
  private static String rounded(double degrees) {
    return Double.toString(Math.rint(degrees * 1e10) / 1e10);
  }

  private InputException unsupported(Field where, String problem) {
    return file.error(
        where,
        "the reference system %s %s; export the stations in WGS 84 (EPSG:4326)"
            .formatted(Numbers.quote(name), problem));
  }
}
