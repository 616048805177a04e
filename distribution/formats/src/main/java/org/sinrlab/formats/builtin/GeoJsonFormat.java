package org.sinrlab.formats.builtin;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** GeoJSON points. Features are parsed one at a time, so a large file needs no large tree. */
public final class GeoJsonFormat implements NetworkFormat {
  @Override
  public String name() {
    return "geojson";
  }

  @Override
  public String description() {
    return "GeoJSON points";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return file.head().stripLeading().startsWith("{");
  }

  @Override
  public void read(TextFile file, Survey survey) {
    ObjectMapper mapper =
        new ObjectMapper(
            JsonFactory.builder()
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(Xml.MAX_DEPTH).build())
                .build());
    ObjectNode rest = mapper.createObjectNode();
    int others = 0;
    try (JsonParser json = mapper.createParser(file.text())) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        if (json.nextToken() == JsonToken.START_ARRAY && key.equals("features")) {
          while (json.nextToken() != JsonToken.END_ARRAY) {
            Field where = at(json.currentTokenLocation());
            JsonNode feature = mapper.readTree(json);
            others += add(feature, feature.path("geometry"), where, file, survey) ? 0 : 1;
          }
        } else {
          rest.set(key, mapper.readTree(json));
        }
      }
      if (json.nextToken() != null) {
        throw file.error(
            at(json.currentTokenLocation()),
            "more follows the first JSON object; put the features into one FeatureCollection");
      }
    } catch (JsonProcessingException e) {
      String message =
          "malformed JSON: "
              + e.getOriginalMessage()
                  .replaceFirst(
                      "(?s)(?:\\s*\\((?:start marker|for |not recognized)|: enable `).*", "")
                  .replace('\n', ' ');
      throw e.getLocation() == null
          ? file.error(message)
          : file.error(at(e.getLocation()), message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String type = rest.path("type").asText();
    if (type.matches("Feature|(?:Multi)?Point")) {
      others +=
          add(
                  rest,
                  type.equals("Feature") ? rest.path("geometry") : rest,
                  new Field("", 1, 1),
                  file,
                  survey)
              ? 0
              : 1;
    } else if (!type.equals("FeatureCollection")) {
      throw file.error(
          "this JSON is not a GeoJSON FeatureCollection, Feature, Point or MultiPoint");
    }
    if (others > 0) {
      survey.warn("skipped " + others + " feature(s) whose geometry is not a point");
    }
    // Before RFC 7946, a file could name a projected system, whose coordinates are planar already.
    String system = rest.at("/crs/properties/name").asText();
    if (system.isEmpty() || isInDegrees(system)) {
      survey.markGeographic();
    } else {
      survey.warn(
          "the coordinates of "
              + Numbers.quote(system)
              + " are taken as planar, in that system's units");
    }
  }

  /**
   * Knows the common geographic systems: CRS84, WGS 84, NAD83, NAD27, ETRS89, GDA94 and GDA2020.
   */
  static boolean isInDegrees(String system) {
    return system.strip().matches("(?is).*(?:CRS:?84|\\D(?:4326|4979|4269|4267|4258|4283|7844))");
  }

  /** Adds a feature's points, and tells whether its geometry is of a kind that has them. */
  private static boolean add(
      JsonNode feature, JsonNode geometry, Field where, TextFile file, Survey survey) {
    JsonNode coordinates = geometry.path("coordinates");
    String type = geometry.path("type").asText("Point");
    if (type.equals("MultiPoint") && coordinates.size() > 1) {
      coordinates.forEach(position -> addPoint(null, position, where, file, survey));
    } else if (type.equals("Point") || type.equals("MultiPoint")) {
      addPoint(
          feature, type.equals("Point") ? coordinates : coordinates.path(0), where, file, survey);
    }
    return type.equals("Point") || type.equals("MultiPoint");
  }

  private static void addPoint(
      @Nullable JsonNode feature, JsonNode position, Field where, TextFile file, Survey survey) {
    if (!position.isArray() && !position.isMissingNode() && !position.isNull()) {
      throw file.error(
          where, "coordinates must be a list, not " + Numbers.quote(position.toString()));
    }
    Function<JsonNode, Field> field =
        value ->
            new Field(
                value.isContainerNode() ? value.toString() : value.asText(""),
                where.line(),
                where.column());
    Field id =
        feature == null
            ? null
            : first(feature, "/id", "/properties/id", "/properties/ID").map(field).orElse(null);
    String name =
        feature == null
            ? null
            : first(feature, "/properties/name", "/properties/Name", "/properties/NAME")
                .map(JsonNode::asText)
                .orElse(null);
    survey.add(
        id,
        field.apply(position.path(0)),
        field.apply(position.path(1)),
        field.apply(position.path(2)),
        name);
  }

  private static Optional<JsonNode> first(JsonNode feature, String... pointers) {
    return Arrays.stream(pointers)
        .map(feature::at)
        .filter(value -> !value.asText("").isBlank())
        .findFirst();
  }

  private static Field at(JsonLocation location) {
    return new Field("", location.getLineNr(), location.getColumnNr());
  }
}
