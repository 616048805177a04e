package org.sinrlab.formats.builtin;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.engine.support.Names;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;

/** The settings that SinrLab stores beside the stations, in any format that it writes. */
final class StoredSettings {
  private static final String FORMAT = "sinr-network";
  private static final String VERSION = "1";

  /** The version of a CSV file whose labels are protected as {@link SpreadsheetText} describes. */
  private static final String VERSION_WITH_ESCAPES = "1.1";

  private static final List<String> KEYS =
      List.of("range", "alpha", "beta", "epsilon", "source", "id-space");

  /** A setting as it is written, also after a spreadsheet has padded or quoted it. */
  private static final Pattern COMMENT =
      Pattern.compile("\\h*+\"?#\\h*+([A-Za-z-]++)\\h*+[:=](.{0,2000})");

  /** Anything that could have been meant as one, such as "% id_space = 9" or "# alpha 4". */
  private static final Pattern LOOSE_COMMENT =
      Pattern.compile(
          "[\\h\"]*+[#%/]++\\h*+(\\p{L}[\\p{L}\\w ()-]{0,30}?)(?:\\h*+[:=]|\\h++(?=[-+.\\d][^\\h]*+\\h*+$))(.{0,2000})");

  private final Map<String, Field> found = new LinkedHashMap<>();

  private final TextFile file;
  private final Survey survey;

  StoredSettings(TextFile file, Survey survey) {
    this.file = file;
    this.survey = survey;
  }

  /** Returns the settings to store, the format's name and version first. */
  static Map<String, String> of(Network network, boolean escapesLabels) {
    Physics physics = network.physics();
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("format", FORMAT);
    settings.put("version", escapesLabels ? VERSION_WITH_ESCAPES : VERSION);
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

  /** Tells whether the file starts as our own CSV does, whatever its labels may look like. */
  static boolean startsOurTable(TextFile file) {
    return file.text().startsWith("# format: " + FORMAT);
  }

  /** Applies the lines above the stations. One is a setting if it reads "# key: value". */
  static StoredSettings ofComments(List<Field> lines, TextFile file, Survey survey) {
    StoredSettings settings = new StoredSettings(file, survey);
    List<Field> unread = new ArrayList<>();
    for (Field line : lines) {
      Matcher comment = COMMENT.matcher(line.text());
      if (comment.matches()) {
        settings.add(comment.group(1), new Field(unpadded(comment.group(2)), line.line(), 1));
      } else {
        unread.add(line);
      }
    }
    settings.apply(source -> !source.contains("://"));
    unread.forEach(settings::warnIfSetting);
    return settings;
  }

  /** Takes a value that the file gives under some key. */
  void add(String key, Field value) {
    String lower = key.toLowerCase(Locale.ROOT);
    Field earlier = found.put(lower, value);
    if (earlier != null && KEYS.contains(lower) && !earlier.text().equals(value.text())) {
      survey.warn(
          "the %s is given in line %s and again in line %s, which counts"
              .formatted(lower, earlier.line(), value.line()));
    }
  }

  boolean isOurs() {
    return text("format").equals(FORMAT);
  }

  boolean escapesLabels() {
    return isOurs() && text("version").equals(VERSION_WITH_ESCAPES);
  }

  /** Returns the value under a key, or an empty text. */
  String text(String key) {
    Field value = found.get(key);
    return value == null ? "" : value.text();
  }

  /**
   * Passes the settings on. In other people's files, "source: the city's survey" is a remark, so
   * there only numbers count.
   *
   * @param couldBeStation tells whether such a remark on the source deserves a warning
   */
  void apply(Predicate<String> couldBeStation) {
    Field version = found.get("version");
    if (isOurs() && version != null && !version.text().equals(VERSION) && !escapesLabels()) {
      throw file.error(
          version,
          "this SinrLab reads versions %s and %s of the network format, not %s; upgrade it"
              .formatted(VERSION, VERSION_WITH_ESCAPES, Numbers.quote(version.text())));
    }
    found.forEach(
        (key, value) -> {
          String text =
              value.text().matches("\\d+,(?!\\d{3}$)\\d+")
                  ? value.text().replace(',', '.')
                  : value.text();
          if (!KEYS.contains(key)) {
            warnIfMisspelt(key, value);
          } else if (isOurs() || Numbers.isNumber(text.replaceFirst("(?i) ?dB$", ""))) {
            survey.set(key, new Field(text, value.line(), value.column()));
          } else if (!key.equals("source") || couldBeStation.test(text)) {
            survey.warn(
                "line %s is taken as a remark, not as the %s; set that with --%s"
                    .formatted(value.line(), key, key));
          }
        });
  }

  /** Warns if a comment that is not read as a setting, by its form or its place, looks like one. */
  void warnIfSetting(Field line) {
    Matcher comment = LOOSE_COMMENT.matcher(line.text());
    if (!comment.matches()) {
      return;
    }
    String key = comment.group(1).strip().toLowerCase(Locale.ROOT);
    Field value = new Field(unpadded(comment.group(2)), line.line(), 1);
    if (!KEYS.contains(key)) {
      warnIfMisspelt(key, value);
    } else if (isOurs() || startsWithNumber(value)) {
      survey.warn(
          "line %s is taken as a remark; to set the %s, write '# %s: VALUE' above the stations"
              .formatted(line.line(), key, key));
    }
  }

  private void warnIfMisspelt(String key, Field value) {
    if (key.matches("format|version") || !(isOurs() || startsWithNumber(value))) {
      return;
    }
    String hint = Names.hint(key, KEYS);
    // Other people's files have keys of their own, so "date" is no slip for "beta".
    boolean isClose =
        (!key.isEmpty() && hint.contains("did you mean '" + key.charAt(0)))
            || ColumnNames.suggestsRange(key);
    if (isOurs() || isClose) {
      survey.warn(
          "%s in line %s is not a setting and is ignored%s"
              .formatted(Numbers.quote(key), value.line(), hint));
    }
  }

  private static boolean startsWithNumber(Field value) {
    return value.text().matches("(?s)[-+]?\\.?\\d.*");
  }

  private static String unpadded(String value) {
    return value.replaceAll("^[\\h\",;|]++|[\\h\",;|]++$", "");
  }
}
