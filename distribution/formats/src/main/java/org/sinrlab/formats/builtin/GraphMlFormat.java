package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;

/** GraphML whose nodes have coordinates. Edges follow from the range, so the file's are ignored. */
public final class GraphMlFormat implements NetworkFormat {
  @Override
  public String name() {
    return "graphml";
  }

  @Override
  public String description() {
    return "GraphML with x and y, or latitude and longitude, on its nodes";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return Xml.hasRoot(file, "graphml");
  }

  @Override
  public void read(TextFile file, Survey survey) {
    Reading reading = new Reading(survey);
    Xml.walk(file, reading::take);
    Settings.apply(reading.graphData, file, survey);
    Field crs = reading.graphData.get("crs");
    if (reading.hasDegrees() || (crs != null && GeoJsonFormat.isInDegrees(crs.text()))) {
      survey.markGeographic();
    }
    if (reading.hasDegrees() && reading.nodeKeys.contains("x")) {
      survey.warn("it has both kinds of coordinates, and latitude and longitude are used");
    }
  }

  @Override
  public Optional<String> extension() {
    return Optional.of(".graphml");
  }

  @Override
  public void write(Network network, Writer out, Consumer<String> warnings) throws IOException {
    GraphMlWriter.write(network, out, warnings);
  }

  private static final class Reading {
    private final Survey survey;
    private final Map<String, String> namesByKey = new HashMap<>();
    private final Set<String> nodeKeys = new HashSet<>();
    private final Map<String, Field> defaults = new HashMap<>();
    private final Map<String, Field> graphData = new HashMap<>();

    Reading(Survey survey) {
      this.survey = survey;
    }

    boolean hasDegrees() {
      return nodeKeys.contains("lat") && nodeKeys.contains("lon");
    }

    void take(Xml.Element element) {
      Xml.Element parent = element.parent;
      if (parent == null) {
        return;
      }
      switch (element.name) {
        case "default" -> parent.notes.put("default", element.text());
        case "key" -> declare(element);
        case "data" -> {
          String key = element.attribute("key").text();
          (parent.name.equals("graph") ? graphData : parent.notes)
              .put(namesByKey.getOrDefault(key, key), element.text());
        }
        case "Geometry" -> placeShape(element);
        case "node" -> add(element);
        default -> {}
      }
    }

    private void declare(Xml.Element key) {
      String given = key.attribute("attr.name").text();
      String name =
          (given.isEmpty() ? key.attribute("id").text() : given)
              .toLowerCase(Locale.ROOT)
              .replaceFirst("^latitude$", "lat")
              .replaceFirst("^(?:longitude|long|lng)$", "lon");
      namesByKey.put(key.attribute("id").text(), name);
      if (key.attribute("for").text().matches("node|all|")) {
        nodeKeys.add(name);
        if (key.notes.containsKey("default")) {
          defaults.put(name, key.note("default"));
        }
      }
    }

    /** yEd gives a shape's corner and size, and the station is its centre. */
    private static void placeShape(Xml.Element shape) {
      Xml.Element node = shape.within("node");
      if (node != null) {
        node.notes.putIfAbsent("x", centre(shape.attribute("x"), shape.attribute("width")));
        node.notes.putIfAbsent("y", centre(shape.attribute("y"), shape.attribute("height")));
      }
    }

    private static Field centre(Field corner, Field size) {
      double centre = Numbers.parse(corner.text()) + Numbers.parse(size.text()) / 2;
      return Double.isFinite(centre)
          ? new Field(Double.toString(centre), corner.line(), corner.column())
          : corner;
    }

    private void add(Xml.Element node) {
      defaults.forEach(node.notes::putIfAbsent);
      String label = node.note("label").text();
      survey.add(
          node.attribute("id"),
          node.note(hasDegrees() ? "lon" : "x"),
          node.note(hasDegrees() ? "lat" : "y"),
          node.notes.get("z"),
          label.isEmpty() ? null : label);
    }
  }
}
