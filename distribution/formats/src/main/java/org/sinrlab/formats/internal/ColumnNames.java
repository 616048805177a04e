package org.sinrlab.formats.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinrlab.formats.internal.ColumnChoice.Role;

/** The names under which headers announce each role. */
public final class ColumnNames {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]{0,30}[)\\]]");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final String PLACE = "(?:pos|position|coord|coordinate|loc|location|point|utm)";
  private static final String PREFIXED = "(?:.* )?";
  private static final String NAME = "name|(?:node|station|sensor|site) ?name";

  /** For each role, its names as lower-case words, from the surest to the least sure. */
  private static final Map<Role, List<Pattern>> NAMES =
      Map.of(
          Role.X,
          axis("x", "east|easting"),
          Role.Y,
          axis("y", "north|northing"),
          Role.Z,
          axis("z", "height|altitude|alt|elevation"),
          Role.LAT,
          patterns("lat|latitude", PREFIXED + "(?:lat|latitude)(?: .*)?"),
          Role.LON,
          patterns(
              "lon|long|lng|longitude",
              PREFIXED + "(?:lon|lng|longitude)(?: .*)?|.* long|long (?:dd|deg|wgs ?84)"),
          Role.ID,
          patterns(
              "id",
              "(?:node|station|sensor|mote|device|site|ap) ?(?:id|no|nr|number)?",
              ".* id|objectid|fid",
              NAME,
              "label",
              "index|idx|no|nr"),
          Role.LABEL,
          patterns(
              "label",
              NAME,
              "title|titel|titre|caption|nom|nome|nombre|naam|nazwa|bezeichnung",
              "(?!file).*(?:name|title|label)|call ?sign|ssid|host",
              "place|location|city|town"),
          Role.POWER,
          patterns("relative power"));

  private static final String END = " ?(?:id|node|mac)?";
  private static final List<Pattern> SENDER =
      patterns("(?:src|source|from|sender|transmitter|tx)" + END);
  private static final List<Pattern> RECEIVER =
      patterns("(?:dst|dest|destination|target|to|receiver|rx)" + END);
  private static final List<Pattern> GAIN =
      patterns(
          "(?:mean |avg |average )?(?:gain|rssi?|signal|strength|signal strength|rx power)(?: mean| avg)?(?: d ?bm?)?|d ?bm?",
          ".*(?:gain|rss).*");
  private static final List<Pattern> FREQUENCY = patterns("channel|freq|frequency");

  private ColumnNames() {}

  /**
   * Returns the places of the columns that could have the role, in groups from the surest name to
   * the least sure. A group may be empty.
   */
  public static List<List<Integer>> ranked(List<String> header, Role role) {
    return rank(header, NAMES.getOrDefault(role, List.of()));
  }

  /** Returns the places of the columns that bear the role's surest name among those present. */
  public static List<Integer> surest(List<String> header, Role role) {
    return surest(header, NAMES.getOrDefault(role, List.of()));
  }

  /** Tells whether there are different columns for the two roles. */
  public static boolean namesPair(List<String> header, Role first, Role second) {
    List<Integer> firsts = surest(header, first);
    List<Integer> seconds = firsts.isEmpty() ? firsts : surest(header, second);
    return !seconds.isEmpty() && !firsts.equals(seconds);
  }

  /** Tells whether these are the names of a pair of coordinates, among others. */
  public static boolean namesCoordinates(List<String> header) {
    return namesPair(header, Role.X, Role.Y) || namesPair(header, Role.LAT, Role.LON);
  }

  /** Tells whether these are the names of a link's two ends, among others. */
  public static boolean namesLinks(List<String> header) {
    return !senders(header).isEmpty() && !receivers(header).isEmpty();
  }

  /** Returns the places of the columns that name a link's sender. */
  public static List<Integer> senders(List<String> header) {
    return surest(header, SENDER);
  }

  /** Returns the places of the columns that name a link's receiver. */
  public static List<Integer> receivers(List<String> header) {
    return surest(header, RECEIVER);
  }

  /** Returns the places of the columns that name a link's signal strength. */
  public static List<Integer> gains(List<String> header) {
    return surest(header, GAIN);
  }

  /** Returns the places of the columns that name a link's frequency. */
  public static List<Integer> frequencies(List<String> header) {
    return surest(header, FREQUENCY);
  }

  /** Tells whether a name speaks of a transmission power, in whatever unit. */
  public static boolean suggestsPower(String name) {
    return words(name).matches("(?:.* )?(?:(?:tx)?(?:power|pwr)|eirp|erp|ptx|d ?bm)(?: .*)?");
  }

  /** Tells whether a name speaks of a range. */
  public static boolean suggestsRange(String name) {
    return words(name).matches("(?:.* |tx|comm)?(?:range|radius)(?: \\S{1,2})?");
  }

  /** Tells whether a name is that of another setting. A plain "source" is mostly a credit. */
  public static boolean suggestsSetting(String name) {
    return words(name).matches("alpha|beta|epsilon|is source");
  }

  /** Returns a name as lower-case words without its unit: "posX (m)" is "pos x". */
  private static String words(String name) {
    return name.length() > 80
        ? ""
        : WORD_BREAK
            .matcher(UNIT.matcher(name).replaceAll(""))
            .replaceAll(" ")
            .strip()
            .toLowerCase(Locale.ROOT);
  }

  private static List<Integer> surest(List<String> header, List<Pattern> patterns) {
    return rank(header, patterns).stream()
        .filter(group -> !group.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<List<Integer>> rank(List<String> header, List<Pattern> patterns) {
    List<String> names = header.stream().map(ColumnNames::words).toList();
    return patterns.stream()
        .map(
            name ->
                IntStream.range(0, names.size())
                    .filter(k -> name.matcher(names.get(k)).matches())
                    .boxed()
                    .toList())
        .toList();
  }

  private static List<Pattern> axis(String letter, String words) {
    return patterns(
        letter,
        letter + " ?" + PLACE + "|" + PLACE + " ?" + letter + "|" + words,
        "(?:\\S+ )?" + letter + "(?: \\S+){0,2}");
  }

  private static List<Pattern> patterns(String... names) {
    return Arrays.stream(names).map(Pattern::compile).toList();
  }
}
