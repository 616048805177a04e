package org.sinrlab.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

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
    for (StationEntry row : rows) {
      boolean fitsEast = row.x() >= -180 && row.x() <= 360;
      if (!fitsEast || Math.abs(row.y()) > 90) {
        throw file.error(
            new Field("", row.line(), fitsEast ? row.yColumn() : row.xColumn()),
            (fitsEast
                    ? row.y() + " is not a latitude from -90 to 90"
                    : row.x() + " is not a longitude from -180 to 360")
                + " degrees; are the columns swapped, or in other units?");
      }
    }
    Point centre = centre(rows);
    List<StationEntry> projected = around(centre, rows);
    // Strays would draw the centre away from the rest, and so stretch its distances.
    int[] rest = withoutStrays(projected);
    if (rest.length < rows.size()) {
      centre = centre(Arrays.stream(rest).mapToObj(rows::get).toList());
      projected = around(centre, rows);
    }
    warnings.accept(
        "latitude and longitude are projected to metres around " + centre.y() + ", " + centre.x());
    double radius =
        Arrays.stream(rest)
            .mapToObj(projected::get)
            .mapToDouble(row -> Math.hypot(row.x(), row.y()))
            .max()
            .orElseThrow();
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

  /** The mean of unit vectors, which is also right across the date line and at the poles. */
  private static Point centre(List<StationEntry> rows) {
    double[] sum = new double[3];
    for (StationEntry row : rows) {
      double longitude = Math.toRadians(row.x());
      double latitude = Math.toRadians(row.y());
      sum[0] += StrictMath.cos(latitude) * StrictMath.cos(longitude);
      sum[1] += StrictMath.cos(latitude) * StrictMath.sin(longitude);
      sum[2] += StrictMath.sin(latitude);
    }
    return new Point(
        rounded(Math.toDegrees(StrictMath.atan2(sum[1], sum[0]))),
        rounded(Math.toDegrees(StrictMath.atan2(sum[2], StrictMath.hypot(sum[0], sum[1])))));
  }

  private static List<StationEntry> around(Point centre, List<StationEntry> rows) {
    List<StationEntry> projected = new ArrayList<>();
    for (StationEntry row : rows) {
      GeodesicData path = Geodesic.WGS84.Inverse(centre.y(), centre.x(), row.y(), row.x());
      double bearing = Math.toRadians(path.azi1);
      double east = rounded(path.s12 * StrictMath.sin(bearing));
      projected.add(row.movedTo(east, rounded(path.s12 * StrictMath.cos(bearing))));
    }
    return projected;
  }

  /** Returns the indices of the rows that are no strays. Rows on one spot count once. */
  private static int[] withoutStrays(List<StationEntry> rows) {
    Map<Point, Station> spots = new HashMap<>();
    long[] ids = new long[rows.size()];
    for (int k = 0; k < ids.length; k++) {
      Station station = new Station(k + 1, rows.get(k).x(), rows.get(k).y());
      ids[k] = spots.computeIfAbsent(station.position(), spot -> station).id();
    }
    Deployment rest = Deployment.of(spots.values()).withoutStrays();
    return IntStream.range(0, ids.length).filter(k -> rest.indexOf(ids[k]).isPresent()).toArray();
  }

  /** To six decimals, which hides the last bits in which platforms' trigonometry differs. */
  private static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6;
  }
}
