package org.sinrlab.formats.builtin;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;

/** ns-2 scenarios: each node's first position. The Tcl is matched as text and never run. */
public final class Ns2Format implements NetworkFormat {
  private static final Pattern POSITION =
      Pattern.compile("(?m)^\\h*+\\$node_?\\((\\w++)\\)\\h++set\\h++([XYZ])_\\h++([^\\s;]++)");

  @Override
  public String name() {
    return "ns-2";
  }

  @Override
  public String description() {
    return "ns-2 scenarios; moves are ignored";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return POSITION.matcher(file.head()).find();
  }

  @Override
  public void read(TextFile file, Survey survey) {
    Map<String, Map<String, Field>> nodes = new LinkedHashMap<>();
    file.lines()
        .forEach(
            line -> {
              Matcher position = POSITION.matcher(line.text());
              if (position.lookingAt()) {
                Field value = new Field(position.group(3), line.line(), position.start(3) + 1);
                Field earlier =
                    nodes
                        .computeIfAbsent(position.group(1), id -> new HashMap<>())
                        .put(position.group(2), value);
                if (earlier != null) {
                  throw file.error(
                      value,
                      position.group(2)
                          + " of node "
                          + position.group(1)
                          + " is already set in line "
                          + earlier.line());
                }
              }
            });
    nodes.forEach(
        (id, axes) -> {
          int line = axes.values().stream().mapToInt(Field::line).min().orElseThrow();
          Field blank = new Field("", line, 1);
          survey.add(
              new Field(id, line, 1),
              axes.getOrDefault("X", blank),
              axes.getOrDefault("Y", blank),
              axes.get("Z"),
              null);
        });
  }
}
