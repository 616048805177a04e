package org.sinrlab.formats.builtin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.RecordTable;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.support.Numbers;

/** KML placemarks that are points. Their names and extended data are the table's other columns. */
public final class KmlFormat extends BuiltInFormat {
  /** Creates the format. */
  public KmlFormat() {
    super("kml", "KML and KMZ placemarks", file -> XmlWalker.hasRoot(file, "kml"));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    RecordTable table = new RecordTable(file, "point");
    List<Field> points = new ArrayList<>();
    Map<String, Integer> skipped = new TreeMap<>();
    XmlWalker.walk(
        file,
        element -> {
          XmlWalker.Element parent = element.parent;
          XmlWalker.Element placemark = element.within("Placemark");
          if (element.name.equals("Placemark")) {
            if (points.isEmpty()) {
              skipped.merge("placemark(s) without a point", 1, Integer::sum);
            }
            points.forEach(point -> table.add(point, record(point, element.notes, file)));
            points.clear();
          } else if (element.name.equals("NetworkLink")) {
            skipped.merge("network link(s), which are never followed", 1, Integer::sum);
          } else if (element.name.equals("Point") && placemark == null) {
            skipped.merge("point(s) outside any placemark", 1, Integer::sum);
          } else if (element.name.equals("Point")) {
            points.add(element.note("coordinates"));
          } else if (parent != null && placemark != null) {
            note(element, parent, placemark);
          }
        });
    skipped.forEach((what, count) -> survey.warn("skipped " + count + " " + what));
    table.define(Role.LON, "lon");
    table.define(Role.LAT, "lat");
    table.define(Role.Z, "alt");
    new TableReader(table, file, survey).read();
  }

  private static void note(
      XmlWalker.Element element, XmlWalker.Element parent, XmlWalker.Element placemark) {
    switch (parent.name + "/" + element.name) {
      case "Point/coordinates", "Placemark/name", "Placemark/description" ->
          parent.notes.put(element.name, element.strippedText());
      case "Data/value" ->
          placemark.notes.putIfAbsent(parent.attribute("name").text(), element.strippedText());
      case "SchemaData/SimpleData" ->
          placemark.notes.putIfAbsent(element.attribute("name").text(), element.strippedText());
      default -> {}
    }
  }

  private static Map<String, Field> record(Field point, Map<String, Field> notes, TextFile file) {
    String[] parts = point.text().split(",", -1);
    if (parts.length > 3 || (parts.length < 2 && !point.text().isEmpty())) {
      throw file.error(
          point,
          "expected 'longitude,latitude' and perhaps an altitude, not "
              + Numbers.quote(point.text()));
    }
    Map<String, Field> values = new LinkedHashMap<>(notes);
    List<String> names = List.of("lon", "lat", "alt");
    for (int k = 0; k < names.size(); k++) {
      values.put(
          names.get(k), new Field(k < parts.length ? parts[k] : "", point.line(), point.column()));
    }
    return values;
  }
}
