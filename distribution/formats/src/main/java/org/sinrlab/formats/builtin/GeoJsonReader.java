package org.sinrlab.formats.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.ColumnDisplay;
import org.sinrlab.formats.builtin.table.GeoreferencedStations;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;

/** Reads the points of one GeoJSON file. */
final class GeoJsonReader {
  private final TextFile file;
  private final Survey survey;
  private final GeoreferencedStations stations;
  private final Set<String> unusedSettings = new LinkedHashSet<>();
  private int otherShapes;

  /** Most features have the same properties, so the keys that hold names are worked out once. */
  private List<String> lastKeys = List.of();

  private List<String> nameKeys = List.of();

  GeoJsonReader(TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
    stations = new GeoreferencedStations(file, survey);
  }

  void read() {
    // A K7 file has a line of JSON above its table.
    if (file.head().matches("\\{.*+\\n[\\w,]*src,dst,(?s:.*)")) {
      throw file.error(ColumnDisplay.LINKS);
    }
    JsonWalker json = new JsonWalker(file);
    // The reference system may be named after the features, so they are read in a second pass.
    JsonNode root = json.objectWithout("features");
    String system = system(root, GeoreferencedStations.LONGITUDE_LATITUDE);
    String type = root.path("type").asText();
    if (type.equals("FeatureCollection")) {
      json.forEachElement(
          List.of("features"),
          (feature, where) -> add(feature, feature.path("geometry"), system, where));
    } else if (type.matches("Feature|(?:Multi)?Point")) {
      add(root, type.equals("Feature") ? root.path("geometry") : root, system, new Field("", 1, 1));
    } else if (!kind(root).startsWith("an object")
        || type.matches("(?:Multi)?(?:LineString|Polygon)|GeometryCollection")
        || !JsonRecordsFormat.readWithin(root, file, survey)) {
      boolean hasLinks = !root.path("links").isEmpty() || !root.path("edges").isEmpty();
      throw file.error(
          hasLinks
              ? ColumnDisplay.LINKS
              : "this JSON is " + kind(root) + "; " + JsonRecordsFormat.EXPECTED);
    }
    stations.finish();
    noteSettings(keys(root));
    if (!unusedSettings.isEmpty()) {
      survey.warn(
          "the values under "
              + Listing.quoted(unusedSettings)
              + " are not used; options choose the settings, and only a table holds powers");
    }
    if (otherShapes > 0) {
      survey.warn("skipped " + otherShapes + " feature(s) whose geometry is not a point");
    }
  }

  private static String kind(JsonNode root) {
    if (root.path("type").asText().equals("Topology")) {
      return "TopoJSON";
    }
    if (root.has("spatialReference") || root.has("geometryType")) {
      return "Esri's feature set";
    }
    List<String> keys = keys(root);
    return keys.isEmpty() ? "an object" : "an object with " + Listing.quoted(keys);
  }

  /** Before RFC 7946, any object could name its system: by name, by code or by a link. */
  private static String system(JsonNode object, String inherited) {
    JsonNode crs = object.path("crs");
    if (crs.isTextual() && !crs.asText().isBlank()) {
      return crs.asText();
    }
    if (crs.isNumber()) {
      return "EPSG:" + crs.asText();
    }

    return first(crs, "/properties/name", "/properties/href", "/properties/urn")
        .map(JsonNode::asText)
        .or(() -> first(crs, "/properties/code", "/wkid").map(code -> "EPSG:" + code.asText()))
        .orElse(inherited);
  }

  private void add(JsonNode feature, JsonNode geometry, String inherited, Field where) {
    survey.startItem("feature");
    String system = system(geometry, system(feature, inherited));
    JsonNode coordinates = geometry.path("coordinates");
    String type = geometry.path("type").asText("Point");
    if (type.equals("MultiPoint") && coordinates.size() > 1) {
      coordinates.forEach(position -> addPoint(null, null, position, system, where));
    } else if (type.equals("Point") || type.equals("MultiPoint")) {
      Field id =
          first(feature, "/id", "/properties/id", "/properties/ID")
              .map(value -> JsonWalker.field(value, where))
              .orElse(null);
      addPoint(
          id,
          name(feature),
          type.equals("Point") ? coordinates : coordinates.path(0),
          system,
          where);
    } else {
      otherShapes++;
    }
  }

  private void addPoint(
      @Nullable Field id, @Nullable String name, JsonNode position, String system, Field where) {
    if (!position.isArray() && !position.isMissingNode() && !position.isNull()) {
      throw file.error(
          where, "coordinates must be a list, not " + Numbers.quote(position.toString()));
    }
    stations.add(
        system,
        id,
        JsonWalker.field(position.path(0), where),
        JsonWalker.field(position.path(1), where),
        JsonWalker.field(position.path(2), where),
        name);
  }

  /** Returns the property "name" or, without it, words under a key that a table would take. */
  private @Nullable String name(JsonNode feature) {
    JsonNode properties = feature.path("properties");
    List<String> keys = keys(properties);
    if (!keys.equals(lastKeys)) {
      lastKeys = keys;
      noteSettings(
          keys.stream().filter(key -> Numbers.isNumber(properties.path(key).asText(""))).toList());
      nameKeys =
          ColumnNames.ranked(keys, Role.LABEL).stream()
              .flatMap(List::stream)
              .map(keys::get)
              .toList();
    }
    return first(properties, "/name", "/Name", "/NAME")
        .map(JsonNode::asText)
        .or(
            () ->
                nameKeys.stream()
                    .map(key -> properties.path(key).asText(""))
                    .filter(text -> !text.isBlank() && !Numbers.isNumber(text))
                    .findFirst())
        .orElse(null);
  }

  private void noteSettings(List<String> keys) {
    keys.stream()
        .filter(
            key ->
                ColumnNames.suggestsRange(key)
                    || ColumnNames.suggestsPower(key)
                    || ColumnNames.suggestsSetting(key))
        .forEach(unusedSettings::add);
  }

  private static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  private static Optional<JsonNode> first(JsonNode object, String... pointers) {
    return Arrays.stream(pointers)
        .map(object::at)
        .filter(value -> !value.asText("").isBlank())
        .findFirst();
  }
}
