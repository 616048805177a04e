package org.sinrlab.formats.builtin.table;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A point in well-known text, as GIS programs and databases export it: {@code POINT (10.5 20.25)}.
 * Its numbers stay text, to be checked like those of any other cell.
 *
 * @param system the reference system that an {@code SRID=4326;} in front names, or empty
 * @param z the height, or empty
 */
record WktPoint(String system, String x, String y, String z) {
  private static final String SRID = "(?i)(?:SRID=(\\d{1,9});\\h*+)?+";
  private static final Pattern GEOMETRY =
      Pattern.compile(
          SRID
              + "(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\h*+(?:ZM|Z|M)?+\\h*+(?:\\(\\s*+[-+.\\d(PLM]|EMPTY$)");
  private static final Pattern POINT =
      Pattern.compile(
          SRID
              + "(?:MULTI)?POINT\\h*+(ZM|Z|M)?+[\\s(]++([^\\s(),]++)\\s++([^\\s(),]++)"
              + "(?:\\s++([^\\s(),]++))?+(?:\\s++[^\\s(),]++)?+\\s*+\\)[\\s)]*+");

  /** Tells whether a cell holds a geometry of any kind. */
  static boolean isGeometry(String cell) {
    return (cell.endsWith(")") || cell.endsWith("EMPTY")) && GEOMETRY.matcher(cell).lookingAt();
  }

  /** Returns the point, if the cell holds exactly one. */
  static Optional<WktPoint> parse(String cell) {
    Matcher point = POINT.matcher(cell);
    if (!point.matches()) {
      return Optional.empty();
    }
    String srid = Objects.requireNonNullElse(point.group(1), "0");
    boolean hasHeight = point.group(5) != null && !"M".equalsIgnoreCase(point.group(2));
    return Optional.of(
        new WktPoint(
            srid.equals("0") ? "" : "EPSG:" + srid,
            point.group(3),
            point.group(4),
            hasHeight ? point.group(5) : ""));
  }
}
