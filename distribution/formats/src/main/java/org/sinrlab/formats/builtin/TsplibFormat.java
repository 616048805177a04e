package org.sinrlab.formats.builtin;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.NetworkFormat;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;

/** TSPLIB instances that have node coordinates. */
public final class TsplibFormat implements NetworkFormat {
  private static final Pattern SIGNATURE =
      Pattern.compile("(?m)^\\h*+(?:NODE_COORD_SECTION|EDGE_WEIGHT_TYPE\\h*+:)");
  private static final Pattern KEYWORD = Pattern.compile("([A-Z_]{3,}+)\\h*+:?\\h*+(.*)");

  @Override
  public String name() {
    return "tsplib";
  }

  @Override
  public String description() {
    return "TSPLIB instances with coordinates";
  }

  @Override
  public boolean recognizes(TextFile file) {
    return TextSignature.isIn(file, SIGNATURE);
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
          "DIMENSION is "
              + Numbers.quote(stated)
              + ", but there are "
              + nodes
              + " nodes; is the file cut off?");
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
    List<Field> fields =
        IntStream.range(0, words.size())
            .mapToObj(k -> new Field(words.get(k), line.line(), k + 1))
            .toList();
    if (type.equals("GEOM")) {
      // The World TSP gives latitude, then longitude, in decimal degrees.
      survey.markGeographic();
      survey.add(fields.get(0), fields.get(2), fields.get(1), null, null);
    } else if (type.equals("GEO")) {
      survey.markGeographic();
      survey.add(fields.get(0), degrees(fields.get(2)), degrees(fields.get(1)), null, null);
    } else {
      survey.add(
          fields.get(0),
          fields.get(1),
          fields.get(2),
          fields.size() == 4 ? fields.get(3) : null,
          null);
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
