package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** The settings that SinrLab stores beside the stations, in any format that it writes. */
final class Settings {
  static final String FORMAT = "sinr-network";
  static final List<String> KEYS =
      List.of("range", "alpha", "beta", "epsilon", "source", "id-space");

  private static final String VERSION = "1";
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+\"?#\\h*+([A-Za-z-]++)\\h*+[:=](.{0,200})");

  private Settings() {}

  /** Returns the settings to store, the format's name and version first. */
  static Map<String, String> of(Network network) {
    Physics physics = network.physics();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("format", FORMAT);
    settings.put("version", VERSION);
    settings.put("range", Double.toString(physics.range()));
    settings.put("alpha", Double.toString(physics.alpha()));
    settings.put("beta", Double.toString(physics.beta()));
    settings.put("epsilon", Double.toString(physics.epsilon()));
    settings.put("source", Long.toString(network.station(network.source()).id()));
    settings.put("id-space", Long.toString(network.idSpace()));
    return settings;
  }

  /** Returns the indices in the order of writing. */
  static int[] sourceFirst(Network network) {
    return IntStream.concat(
            IntStream.of(network.source()),
            IntStream.range(0, network.size()).filter(k -> k != network.source()))
        .toArray();
  }

  static void writeComments(Map<String, String> settings, Writer out) throws IOException {
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      out.write("# " + setting.getKey() + ": " + setting.getValue() + "\n");
    }
  }

  /**
   * Reads the "# key: value" lines above a line, also after a spreadsheet has padded or quoted
   * them.
   */
  static void readComments(TextFile file, int dataLine, Survey survey) {
    Map<String, Field> found = new HashMap<>();
    file.lines()
        .limit(dataLine - 1L)
        .forEach(
            line -> {
              Matcher comment = COMMENT.matcher(line.text());
              if (comment.matches()) {
                String value = comment.group(2).replaceAll("^[\\h\",;|]++|[\\h\",;|]++$", "");
                found.put(
                    comment.group(1).toLowerCase(Locale.ROOT), new Field(value, line.line(), 1));
              }
            });
    apply(found, file, survey);
  }

  /**
   * In other people's files, "source: the city's survey" is a remark, so there only numbers count.
   */
  static void apply(Map<String, Field> found, TextFile file, Survey survey) {
    Field format = found.get("format");
    Field version = found.get("version");
    boolean ours = format != null && format.text().equals(FORMAT);
    if (ours && version != null && !version.text().equals(VERSION)) {
      throw file.error(
          version,
          "this SinrLab reads version "
              + VERSION
              + " of the network format, not "
              + Numbers.quote(version.text())
              + "; upgrade it");
    }
    for (String key : KEYS) {
      Field value = found.get(key);
      if (value == null) {
        continue;
      }
      String text =
          value.text().matches("\\d+,(?!\\d{3}$)\\d+")
              ? value.text().replace(',', '.')
              : value.text();
      if (ours || Numbers.isNumber(text.replaceFirst("(?i) ?dB$", ""))) {
        survey.set(key, new Field(text, value.line(), value.column()));
      } else {
        survey.warn(
            "line "
                + value.line()
                + " is taken as a remark, not as the "
                + key
                + "; set that with --"
                + key);
      }
    }
  }
}
