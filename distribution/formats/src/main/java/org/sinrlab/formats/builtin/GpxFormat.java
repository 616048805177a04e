package org.sinrlab.formats.builtin;

import java.util.List;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.RecordTable;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.internal.ColumnChoice.Role;

/** GPX waypoints. A file without any gives the points of its routes and tracks instead. */
public final class GpxFormat extends BuiltInFormat {
  /** Creates the format. */
  public GpxFormat() {
    super("gpx", "GPX waypoints", file -> XmlWalker.hasRoot(file, "gpx"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    RecordTable waypoints = new RecordTable(file, "waypoint");
    RecordTable pathPoints = new RecordTable(file, "point");
    XmlWalker.walk(
        file,
        element -> {
          if (isPoint(element)) {
            element.notes.put("lat", element.attribute("lat"));
            element.notes.put("lon", element.attribute("lon"));
            (element.name.equals("wpt") ? waypoints : pathPoints)
                .add(element.at(""), element.notes);
            return;
          }
          // GIS programs put a layer's other fields among the extensions.
          XmlWalker.Element owner =
              element.parent != null && element.parent.name.equals("extensions")
                  ? element.parent.parent
                  : element.parent;
          if (owner != null && isPoint(owner) && !element.text().text().isBlank()) {
            owner.notes.putIfAbsent(element.name, element.strippedText());
          }
        });
    if (pathPoints.size() > 0) {
      survey.warn(
          waypoints.size() > 0
              ? "skipped "
                  + pathPoints.size()
                  + " point(s) of routes and tracks; only waypoints are stations"
              : "there are no waypoints, so the points of routes and tracks are taken as stations");
    }
    RecordTable table = waypoints.size() > 0 ? waypoints : pathPoints;
    table.define(Role.LAT, "lat");
    table.define(Role.LON, "lon");
    table.define(Role.Z, "ele");
    new TableReader(table, file, survey).read();
  }

  private static boolean isPoint(XmlWalker.Element element) {
    return List.of("wpt", "rtept", "trkpt").contains(element.name);
  }
}
