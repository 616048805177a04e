package org.sinrlab.formats.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.RecordTable;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.internal.Listing;
import org.sinrlab.formats.support.Numbers;

/** A JSON array with an object, or an array, for each station. The keys name the columns. */
public final class JsonRecordsFormat extends BuiltInFormat {
  static final String EXPECTED =
      "the JSON that is read is GeoJSON with points, or records such as [{\"x\": 1, \"y\": 2}]";

  /** A record may hold a position as a short list, and longer lists are no columns. */
  private static final int LONGEST_LIST = 3;

  private static final Pattern START = Pattern.compile("\\s*+\\[\\s*+[{\\[\\]]");

  /** Creates the format. */
  public JsonRecordsFormat() {
    super(
        "json",
        "JSON records, in an array or under a key, read like a table",
        file -> START.matcher(file.head()).lookingAt());
  }

  @Override
  public void read(TextFile file, Survey survey) {
    read(file, survey, List.of());
  }

  /** Reads the records among the members of an object, and tells whether it has any. */
  static boolean readWithin(JsonNode root, TextFile file, Survey survey) {
    Map<List<String>, JsonNode> found = new LinkedHashMap<>();
    collect(root, List.of(), found);
    if (found.values().stream().anyMatch(JsonNode::isArray)) {
      found.values().removeIf(JsonNode::isObject);
    }
    List<String> names = found.keySet().stream().map(path -> String.join(".", path)).toList();
    if (found.size() > 1) {
      found.values().removeIf(records -> !namesCoordinates(records));
      if (found.size() != 1) {
        throw file.error(
            "there are lists under " + Listing.quoted(names) + "; keep only that of the stations");
      }
    }
    for (List<String> path : found.keySet()) {
      survey.warn(
          "the records under " + Numbers.quote(String.join(".", path)) + " are the stations");
      read(file, survey, path);
    }
    return !found.isEmpty();
  }

  private static void collect(
      JsonNode value, List<String> path, Map<List<String>, JsonNode> found) {
    boolean isKeyed =
        !path.isEmpty() && value.size() > 1 && value.valueStream().allMatch(JsonNode::isObject);
    if (value.path(0).isContainerNode() || (isKeyed && namesCoordinates(value))) {
      found.put(path, value);
      return;
    }
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      if (!member.getKey().matches("links|edges")) {
        collect(
            member.getValue(),
            Stream.concat(path.stream(), Stream.of(member.getKey())).toList(),
            found);
      }
    }
  }

  private static boolean namesCoordinates(JsonNode records) {
    Map<String, Field> values = new LinkedHashMap<>();
    records.forEach(record -> flatten("", record, new Field("", 1, 1), values));
    return ColumnNames.namesCoordinates(List.copyOf(values.keySet()));
  }

  private static void read(TextFile file, Survey survey, List<String> path) {
    RecordTable table = new RecordTable(file, "record");
    new JsonWalker(file)
        .forEachElement(
            path,
            (record, where) -> {
              if (!record.isContainerNode() && !record.isNull()) {
                throw file.error(
                    where, Numbers.quote(record.toString()) + " is not a record; " + EXPECTED);
              }
              if (record.path("type").asText().equals("Feature") && record.has("geometry")) {
                throw file.error(
                    where,
                    "this JSON is a bare list of GeoJSON features; put them into a FeatureCollection");
              }
              if (record.isArray()) {
                table.dropHeader();
              }
              Map<String, Field> values = new LinkedHashMap<>();
              flatten("", record, where, values);
              if (!where.text().isEmpty()) {
                values.putIfAbsent("id", where);
              }
              table.add(where, values);
            });
    if (table.size() > 0) {
      new TableReader(table, file, survey).read();
    }
  }

  /** Names nested values by their path: "position.x", or "position.1" in a list. */
  private static void flatten(String path, JsonNode value, Field where, Map<String, Field> values) {
    String prefix = path.isEmpty() ? "" : path + ".";
    if (value.isObject()) {
      value
          .properties()
          .forEach(member -> flatten(prefix + member.getKey(), member.getValue(), where, values));
    } else if (value.isArray() && (path.isEmpty() || value.size() <= LONGEST_LIST)) {
      for (int k = 0; k < value.size(); k++) {
        flatten(prefix + (k + 1), value.get(k), where, values);
      }
    } else if (!path.isEmpty()) {
      values.put(path, JsonWalker.field(value, where));
    }
  }
}
