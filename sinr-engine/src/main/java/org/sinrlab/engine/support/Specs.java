package org.sinrlab.engine.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinrlab.model.InputException;

/** Reads texts such as {@code crash:count=2,by=50}, which name a plugin and give its settings. */
public final class Specs {
  private Specs() {}

  /**
   * Splits several at their plus signs, and leaves out {@code none}. A sign before a digit belongs
   * to a number.
   */
  public static List<String> list(String text) {
    return Stream.of(text.split("\\+(?![\\d.])", -1))
        .map(String::strip)
        .filter(each -> !each.equals("none"))
        .toList();
  }

  /** Returns what stands before the colon. */
  public static String name(String text) {
    return text.split(":", 2)[0].strip();
  }

  /**
   * Returns the settings after the colon, in their order.
   *
   * @param example shown if one is malformed or repeated, or has a reserved key
   */
  public static Map<String, String> settings(String text, String example, String... reserved) {
    Map<String, String> pairs = new LinkedHashMap<>();
    String[] parts = text.split(":", 2);
    for (String part :
        parts.length == 1 || parts[1].isBlank() ? new String[0] : parts[1].split(",", -1)) {
      String[] pair = part.split("=", 2);
      if (pair.length < 2
          || List.of(reserved).contains(pair[0].strip())
          || pairs.put(pair[0].strip(), pair[1].strip()) != null) {
        throw new InputException(
            "in %s, %s is not a new key=value; write, for example, %s"
                .formatted(Text.quote(text), Text.quote(part), example));
      }
    }
    return pairs;
  }
}
