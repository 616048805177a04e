package org.sinrlab.formats.builtin;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.TextFile;

/** Streams a JSON file, one value at a time, so that a large file needs no large tree. */
final class JsonWalker {
  private final ObjectMapper mapper =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxNestingDepth(XmlWalker.MAX_DEPTH).build())
              .build());
  private final TextFile file;

  @FunctionalInterface
  private interface Step {
    void take(JsonParser json) throws IOException;
  }

  JsonWalker(TextFile file) {
    this.file = file;
  }

  /** Passes on each value of the array or object under a path of keys, with its key and place. */
  void forEachElement(List<String> path, BiConsumer<JsonNode, Field> action) {
    parse(json -> elements(json, path, action));
  }

  /** Returns the object that the file is, without the array under one key. */
  JsonNode objectWithout(String skippedKey) {
    ObjectNode object = mapper.createObjectNode();
    parse(
        json -> {
          while (!json.nextValue().isStructEnd()) {
            String key = json.currentName();
            if (json.isExpectedStartArrayToken() && key.equals(skippedKey)) {
              json.skipChildren();
            } else {
              object.set(key, mapper.readTree(json));
            }
          }
        });
    return object;
  }

  /** Returns a value as text at a place. A null or an absent value is empty. */
  static Field field(JsonNode value, Field where) {
    return new Field(
        value.isContainerNode() ? value.toString() : value.asText(""),
        where.line(),
        where.column());
  }

  private void elements(JsonParser json, List<String> path, BiConsumer<JsonNode, Field> action)
      throws IOException {
    while (!json.nextValue().isStructEnd()) {
      String key = Objects.requireNonNullElse(json.currentName(), "");
      if (path.isEmpty()) {
        Field where = at(key, json.currentTokenLocation());
        action.accept(mapper.readTree(json), where);
      } else if (json.currentToken().isStructStart() && key.equals(path.get(0))) {
        elements(json, path.subList(1, path.size()), action);
      } else {
        json.skipChildren();
      }
    }
  }

  private void parse(Step step) {
    try (JsonParser json = mapper.createParser(file.text())) {
      json.nextToken();
      step.take(json);
      if (json.nextToken() != null) {
        throw file.error(
            at("", json.currentTokenLocation()),
            "more follows the first JSON value, as in JSON Lines; put records into one array, or features into one FeatureCollection");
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
          : file.error(at("", e.getLocation()), message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Field at(String text, JsonLocation location) {
    return new Field(text, location.getLineNr(), location.getColumnNr());
  }
}
