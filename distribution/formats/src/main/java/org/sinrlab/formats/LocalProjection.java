package org.sinrlab.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * Longitude and latitude on WGS 84 to metres east and north of the stations' centre, by the
 * azimuthal equidistant projection. Within r of the centre, no distance is off by more than (r /
 * 6371 km)² / 6.
 */
final class LocalProjection {
  private static final double EARTH_RADIUS = 6_371_000;

  /** Where the distortion reaches 0.1%. */
  private static final double FLAT_RADIUS = 500_000;

  private LocalProjection() {}

  static List<StationEntry> toMetres(
      List<StationEntry> rows, TextFile file, Consumer<String> warnings) {
    // The mean of unit vectors, which is also right across the date line and at the poles.
    double[] sum = new double[3];
    for (StationEntry row : rows) {
      require(
          row.x() >= -180 && row.x() <= 360,
          "a longitude from -180 to 360",
          row.x(),
          new Field("", row.line(), row.xColumn()),
          file);
      require(
          Math.abs(row.y()) <= 90,
          "a latitude from -90 to 90",
          row.y(),
          new Field("", row.line(), row.yColumn()),
          file);
      double longitude = Math.toRadians(row.x());
      double latitude = Math.toRadians(row.y());
      sum[0] += StrictMath.cos(latitude) * StrictMath.cos(longitude);
      sum[1] += StrictMath.cos(latitude) * StrictMath.sin(longitude);
      sum[2] += StrictMath.sin(latitude);
    }
    double longitude = rounded(Math.toDegrees(StrictMath.atan2(sum[1], sum[0])));
    double latitude =
        rounded(Math.toDegrees(StrictMath.atan2(sum[2], StrictMath.hypot(sum[0], sum[1]))));
    double radius = 0;
    List<StationEntry> projected = new ArrayList<>();
    for (StationEntry row : rows) {
      GeodesicData path = Geodesic.WGS84.Inverse(latitude, longitude, row.y(), row.x());
      radius = Math.max(radius, path.s12);
      double bearing = Math.toRadians(path.azi1);
      double east = rounded(path.s12 * StrictMath.sin(bearing));
      double north = rounded(path.s12 * StrictMath.cos(bearing));
      projected.add(row.movedTo(east, north));
    }
    warnings.accept(
        "latitude and longitude are projected to metres around " + latitude + ", " + longitude);
    if (radius > FLAT_RADIUS) {
      double angle = Math.min(radius / EARTH_RADIUS, 3.1);
      warnings.accept(
          String.format(
              Locale.ROOT,
              "the area is too large for a plane: %.0f km from the centre, distances are up to %.1f%% too long",
              radius / 1000,
              100 * (angle / Math.sin(angle) - 1)));
    }
    return projected;
  }

  /** To six decimals, which hides the last bits in which platforms' trigonometry differs. */
  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }

  private static void require(
      boolean holds, String what, double value, Field where, TextFile file) {
    if (!holds) {
      throw file.error(
          where,
          value + " is not " + what + " degrees; are the columns swapped, or in other units?");
    }
  }
}
