package org.sinrlab.formats.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.formats.Field;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.InputException;

/** Which column of a table holds what: by the user's choice, by the header, or by the values. */
final class Columns {
  private static final Pattern UNIT = Pattern.compile("[(\\[][^)\\]]{0,30}[)\\]]");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final String PLACE = "(?:pos|position|coord|coordinate|loc|location|point|utm)";
  private static final String PREFIXED = "(?:.* )?";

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
              "name|(?:node|station|sensor|site) ?name",
              "label",
              "index|idx|no|nr"),
          Role.LABEL,
          patterns("label"),
          Role.POWER,
          patterns("relative power"));

  private final Map<Role, Integer> places = new EnumMap<>(Role.class);
  private final TextFile file;
  private final Survey survey;
  private final Field where;
  private final List<String> header;
  private final int width;

  /**
   * Works out the columns.
   *
   * @param header the names, or empty if there are none
   * @param sample some rows of the table, which is {@code width} fields wide
   */
  Columns(
      TextFile file,
      Survey survey,
      Field where,
      List<String> header,
      List<List<String>> sample,
      int width) {
    this.file = file;
    this.survey = survey;
    this.where = where;
    this.header = header;
    this.width = width;
    ColumnChoice choice =
        survey.columns().map(ColumnChoice::parse).orElse(new ColumnChoice(List.of(), Map.of()));
    if (!choice.inOrder().isEmpty()) {
      takeInOrder(choice.inOrder());
    } else if (!header.isEmpty() || !choice.byRole().isEmpty()) {
      choice.byRole().forEach((role, column) -> places.put(role, locate(column)));
      takeFromHeader();
    } else {
      guess(sample);
    }
    if (!isGeographic() && !(has(Role.X) && has(Role.Y))) {
      throw unclear(
          "found no pair of coordinate columns"
              + (header.isEmpty() ? "" : " among " + Numbers.quote(String.join(", ", header))));
    }
  }

  /** Tells whether these fields name a pair of coordinates. */
  static boolean isHeader(List<String> fields) {
    return fields.size() > 1
        && Delimiter.numbers(fields) < 2
        && (namesPair(fields, Role.X, Role.Y) || namesPair(fields, Role.LAT, Role.LON));
  }

  boolean isGeographic() {
    return has(Role.LAT) && has(Role.LON);
  }

  /** Returns how many fields a row needs to hold every column that is read. */
  int needed() {
    return Collections.max(places.values()) + 1;
  }

  @Nullable Field field(Role role, List<String> row, int line) {
    int place = places.getOrDefault(role, -1);
    return place < 0
        ? null
        : new Field(
            role == Role.LABEL ? row.get(place) : TableFormat.trim(row.get(place)),
            line,
            place + 1);
  }

  private boolean has(Role role) {
    return places.getOrDefault(role, -1) >= 0;
  }

  private void takeInOrder(List<Role> roles) {
    if (roles.size() != width) {
      throw unclear("the table has " + width + " columns, but --columns lists " + roles.size());
    }
    IntStream.range(0, width).forEach(k -> places.put(roles.get(k), k));
  }

  /** Returns the place of a column given by name or number, or -1 for "none". */
  private int locate(String column) {
    OptionalInt named =
        IntStream.range(0, header.size())
            .filter(k -> header.get(k).equalsIgnoreCase(column))
            .findFirst();
    long number = Numbers.whole(column).orElse(0);
    if (named.isEmpty() && (number < 1 || number > width) && !column.equals("none")) {
      throw unclear(
          "there is no column "
              + Numbers.quote(column)
              + (header.isEmpty() ? "" : " among " + String.join(", ", header)));
    }
    return named.orElse((int) number - 1);
  }

  private void takeFromHeader() {
    boolean planar = places.containsKey(Role.X) || places.containsKey(Role.Y);
    boolean chosen = planar || places.containsKey(Role.LAT) || places.containsKey(Role.LON);
    boolean degrees = chosen ? !planar : namesPair(header, Role.LAT, Role.LON);
    if (!chosen && degrees && namesPair(header, Role.X, Role.Y)) {
      survey.warn(
          "it has both kinds of coordinates, and latitude and longitude are used; for the others use --columns x=NAME,y=NAME");
    }
    for (Role role :
        List.of(
            degrees ? Role.LON : Role.X,
            degrees ? Role.LAT : Role.Y,
            Role.ID,
            Role.LABEL,
            Role.POWER,
            Role.Z)) {
      List<Integer> found =
          matches(header, role).stream().filter(k -> !places.containsValue(k)).toList();
      if (!places.containsKey(role) && found.size() > 1 && role != Role.Z) {
        throw unclear(
            "the "
                + role.word()
                + " could be any of the columns "
                + found.stream().map(header::get).toList());
      }
      if (!found.isEmpty()) {
        places.putIfAbsent(role, found.get(0));
      }
    }
  }

  private void guess(List<List<String>> sample) {

    boolean startsWithIds =
        sample.stream()
            .map(row -> row.get(0))
            .noneMatch(text -> Numbers.isNumber(text) && Numbers.parse(text) % 1 != 0);
    boolean endsWithText =
        sample.stream()
            .map(row -> row.get(width - 1))
            .noneMatch(text -> Numbers.isNumber(text) || text.isEmpty());

    if (width > 4 || (width == 4 && !startsWithIds)) {
      throw unclear("the table has " + width + " columns and no header");
    }
    List<Role> roles = new ArrayList<>(List.of(Role.X, Role.Y));
    if (width == 4 || (width == 3 && startsWithIds && !endsWithText)) {
      roles.add(0, Role.ID);
    }
    // Two columns that start with whole numbers could be id,x,y that has lost its y.
    boolean plain = roles.size() == width && (width == 3 || !startsWithIds);
    if (roles.size() < width) {
      roles.add(!endsWithText ? Role.Z : width == 3 ? Role.ID : Role.LABEL);
    }
    takeInOrder(roles);
    if (!plain) {
      survey.warn(
          "there is no header, so the columns are taken as "
              + roles.stream().map(Role::word).collect(Collectors.joining(","))
              + "; --columns chooses others");
    }
  }

  private InputException unclear(String problem) {
    return file.error(where, problem + "; " + ColumnChoice.USAGE);
  }

  private static boolean namesPair(List<String> fields, Role first, Role second) {
    List<Integer> firsts = matches(fields, first);
    List<Integer> seconds = matches(fields, second);
    return !firsts.isEmpty() && !seconds.isEmpty() && !firsts.equals(seconds);
  }

  /** Returns the places of the columns that bear the role's surest name among those present. */
  private static List<Integer> matches(List<String> fields, Role role) {
    List<String> names =
        fields.stream()
            .map(
                field ->
                    field.length() > 80
                        ? ""
                        : WORD_BREAK
                            .matcher(UNIT.matcher(field).replaceAll(""))
                            .replaceAll(" ")
                            .strip()
                            .toLowerCase(Locale.ROOT))
            .toList();
    return NAMES.getOrDefault(role, List.of()).stream()
        .map(
            name ->
                IntStream.range(0, names.size())
                    .filter(k -> name.matcher(names.get(k)).matches())
                    .boxed()
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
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
