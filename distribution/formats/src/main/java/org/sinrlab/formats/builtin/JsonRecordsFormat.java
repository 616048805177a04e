package org.sinrlab.formats.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.builtin.table.RecordTable;
import org.sinrlab.formats.builtin.table.TableReader;
import org.sinrlab.formats.support.Numbers;

/** A JSON array with an object, or an array, for each station. The keys name the columns. */
public final class JsonRecordsFormat implements NetworkFormat {
  static final String EXPECTED =
      "the JSON that is read is GeoJSON, or an array of records such as [{\"x\": 1, \"y\": 2}]";

  /** A record may hold a position as a short list, and longer lists are no columns. */
  private static final int LONGEST_LIST = 3;

  private static final Pattern START = Pattern.compile("\\s*+\\[\\s*+[{\\[\\]]");

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "a JSON array of records, read like a table";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return START.matcher(file.head()).lookingAt();
  }

  @Override
  public void read(TextFile file, Survey survey) {
    RecordTable table = new RecordTable(file, "record");
    new JsonWalker(file)
        .forEachElement(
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
