package org.sinrlab.formats.builtin;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** TSPLIB instances that have node coordinates. */
public final class TsplibFormat extends BuiltInFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^\\h*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_TYPE\\h*+:)");
  private static final Pattern KEYWORD = Pattern.compile("([A-Z_]{3,}+)\\h*+:?\\h*+(.*)");

  /** Creates the format. */
  public TsplibFormat() {
    super("tsplib", "TSPLIB instances with coordinates", file -> hasMark(file, SIGNATURE));
  }

  @Override
  public void read(TextFile file, Survey survey) {
    Map<String, String> keywords = new HashMap<>();
    String section = "";
    int nodes = 0;
    for (Iterator<Field> lines = file.lines().iterator(); lines.hasNext(); ) {
      Field line = lines.next();
      Matcher keyword = KEYWORD.matcher(line.text().strip());
      if (keyword.matches()) {
        section = keyword.group(1);
        keywords.put(section, keyword.group(2));
      } else if (section.equals("NODE_COORD_SECTION") && !line.text().isBlank()) {
        addNode(line, keywords.getOrDefault("EDGE_WEIGHT_TYPE", ""), file, survey);
        nodes++;
      }
    }
    if (nodes == 0) {
      throw file.error("this TSPLIB instance has no NODE_COORD_SECTION, so it gives no positions");
    }
    String stated = keywords.getOrDefault("DIMENSION", "" + nodes);
    if (Numbers.whole(stated).orElse(0) != nodes) {
      throw file.error(
          "DIMENSION is %s, but there are %s nodes; is the file cut off?"
              .formatted(Numbers.quote(stated), nodes));
    }
  }

  private static void addNode(Field line, String type, TextFile file, Survey survey) {
    List<String> words =
        Stream.of(line.text().split("\\h++"))
            .filter(word -> !word.isEmpty())
            .takeWhile(word -> !word.equals("#"))
            .toList();
    if (words.size() < 3 || words.size() > 4) {
      throw file.error(line, "expected 'id x y', not " + Numbers.quote(line.text()));
    }
    IntFunction<Field> word = k -> new Field(words.get(k), line.line(), k + 1);
    if (type.equals("GEO") || type.equals("GEOM")) {
      // Both give the latitude first, and the World TSP's GEOM is in decimal degrees.
      IntFunction<Field> angle = type.equals("GEO") ? k -> degrees(word.apply(k)) : word;
      survey.markGeographic();
      survey.add(word.apply(0), angle.apply(2), angle.apply(1), null, null);
    } else {
      Field z = words.size() == 4 ? word.apply(3) : null;
      survey.add(word.apply(0), word.apply(1), word.apply(2), z, null);
    }
  }

  /** GEO instances give latitude, then longitude, each as DDD.MM: degrees and minutes. */
  private static Field degrees(Field field) {
    double value = Numbers.parse(field.text());
    double minutes = value % 1 * 100;
    return Double.isFinite(value)
        ? new Field(Double.toString(value - value % 1 + minutes / 60), field.line(), field.column())
        : field;
  }
}
