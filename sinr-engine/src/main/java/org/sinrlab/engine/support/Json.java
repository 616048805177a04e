package org.sinrlab.engine.support;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes trees of maps, lists and plain values, without the start-up cost of data binding. */
public final class Json {
  private Json() {}

  /** Writes a value. A stream becomes an array, and what JSON has no type for becomes text. */
  public static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(String.valueOf(entry.getKey()));
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      writeArray(json, items.iterator());
    } else if (value instanceof Stream<?> items) {
      writeArray(json, items.iterator());
    } else if (value == null || value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }

  private static void writeArray(JsonGenerator json, Iterator<?> items) throws IOException {
    json.writeStartArray();
    while (items.hasNext()) {
      write(json, items.next());
    }
    json.writeEndArray();
  }
}
