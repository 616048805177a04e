package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.internal.ColumnNames;
import org.sinrlab.formats.support.Numbers;

/**
 * Which column of a table holds what. The user's choice comes first, then what the format defines,
 * then the header's names ({@link ColumnNames}, {@link IdColumn}), and last a guess from the values
 * ({@link ColumnGuess}). Both coordinates are in one column if that holds WKT points.
 */
final class Columns {
  private static final Set<Role> COORDINATES = EnumSet.of(Role.X, Role.Y, Role.LAT, Role.LON);

  /** The names that pandas, R, QGIS and spreadsheets make up for columns. */
  private static final Pattern MADE_UP =
      Pattern.compile("(?i)(?:v|x|var|col|column|field)?[ _.]?(\\d{1,3})");

  private final Map<Role, Integer> places = new EnumMap<>(Role.class);
  private final Table table;
  private final ColumnDisplay display;
  private final ColumnChoice choice;
  private final Survey survey;

  private List<Role> inOrder = List.of();
  private boolean labelsMayBeMissing;

  Columns(Table table, ColumnChoice choice, TextFile file, Survey survey) {
    this.table = table;
    this.choice = choice;
    display = new ColumnDisplay(table, file);
    this.survey = survey;
    choice.byRole().forEach((role, column) -> places.put(role, locate(column)));
    if (!choice.inOrder().isEmpty()) {
      takeInOrder(choice.inOrder());
      return;
    }
    boolean coordinatesChosen = hasAnyCoordinate();
    for (Map.Entry<Role, Integer> known : table.knownRoles().entrySet()) {
      if (!(coordinatesChosen && COORDINATES.contains(known.getKey()))) {
        places.putIfAbsent(known.getKey(), known.getValue());
      }
    }
    boolean named = !table.header().isEmpty() && !areNumbered(table.header());
    if (!takeGeometry() && !named && places.isEmpty()) {
      takeInOrder(ColumnGuess.roles(table, file, survey));
    } else {
      takeCoordinatesByName(coordinatesChosen);
      requireCoordinates();
      takeOthersByName();
    }
  }

  /** Tells whether names only number the columns, as 0, 1 or V1, V2 do, after any unnamed one. */
  static boolean areNumbered(List<String> header) {
    List<String> names = header.stream().dropWhile(String::isEmpty).toList();
    int start = -1;
    for (int k = 0; k < names.size(); k++) {
      Matcher name = MADE_UP.matcher(names.get(k));
      if (!name.matches()) {
        return false;
      }
      int number = Integer.parseInt(name.group(1));
      start = k == 0 ? number : start;
      if (number != start + k || start > (Numbers.isNumber(names.get(k)) ? 0 : 1)) {
        return false;
      }
    }
    return names.size() > 1;
  }

  /** Returns the column that has the role, or -1. */
  int of(Role role) {
    return places.getOrDefault(role, -1);
  }

  /** Returns the column of x or of the longitude. */
  int east() {
    return of(isGeographic() ? Role.LON : Role.X);
  }

  /** Returns the column of y or of the latitude. */
  int north() {
    return of(isGeographic() ? Role.LAT : Role.Y);
  }

  boolean isGeographic() {
    return of(Role.LAT) >= 0 && of(Role.LON) >= 0;
  }

  /** Tells whether a row has both coordinates. */
  boolean isStation(TableRow row) {
    return !Cells.isMissing(row.value(east())) && !Cells.isMissing(row.value(north()));
  }

  /** Tells whether a cell holds a label. NA is one only in a column that is meant for labels. */
  boolean isLabel(String cell) {
    return labelsMayBeMissing ? !Cells.isMissing(cell) : !cell.isEmpty();
  }

  boolean isUsed(int column) {
    return places.containsValue(column);
  }

  /** Returns how many fields a row needs. A name at its end may be left out. */
  int needed() {
    return places.entrySet().stream()
        .filter(place -> place.getKey() != Role.LABEL)
        .mapToInt(place -> place.getValue() + 1)
        .max()
        .orElse(0);
  }

  /** Returns the value of {@code --columns} that gives other roles to the two coordinates. */
  String choiceWith(Role first, Role second) {
    if (inOrder.isEmpty()) {
      Map<Role, String> chosen = new LinkedHashMap<>(choice.byRole());
      chosen.keySet().removeAll(COORDINATES);
      chosen.put(first, table.reference(east()));
      chosen.put(second, table.reference(north()));
      return String.join(
          ",", chosen.keySet().stream().map(role -> role.word() + "=" + chosen.get(role)).toList());
    }
    List<Role> roles = new ArrayList<>(inOrder);
    roles.set(east(), first);
    roles.set(north(), second);
    return ColumnChoice.spell(roles);
  }

  private boolean hasAnyCoordinate() {
    return !Collections.disjoint(places.keySet(), COORDINATES);
  }

  private void takeInOrder(List<Role> roles) {
    if (roles.size() != table.width()) {
      throw display.refusal(
          "the table has " + table.width() + " columns, but --columns lists " + roles.size());
    }
    inOrder = roles;
    IntStream.range(0, roles.size()).forEach(k -> places.put(roles.get(k), k));
    requireCoordinates();
  }

  /** Returns the place of a column given by name or number, or -1 for "none". */
  private int locate(String column) {
    List<String> header = table.header();
    // pandas' "1" is the second column, so the documented meaning of a number comes first there.
    OptionalInt named =
        IntStream.range(0, areNumbered(header) && Numbers.isNumber(column) ? 0 : header.size())
            .filter(k -> header.get(k).equalsIgnoreCase(column))
            .findFirst();
    long number = Numbers.whole(column).orElse(0);
    if (named.isEmpty() && (number < 1 || number > table.width()) && !column.equals("none")) {
      throw display.refusal("there is no column " + Numbers.quote(column));
    }
    return named.orElse((int) number - 1);
  }

  /** Takes a column of WKT points, unless there are other coordinates. */
  private boolean takeGeometry() {
    if (hasAnyCoordinate() || ColumnNames.namesCoordinates(table.header())) {
      return false;
    }
    List<Integer> found =
        IntStream.range(0, table.width())
            .filter(
                k -> table.sampleOf(k).stream().anyMatch(cell -> WktPoint.parse(cell).isPresent()))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      return false;
    }
    int column = found.get(0);
    if (found.size() > 1) {
      String other = table.reference(found.get(1));
      survey.warn(
          "several columns hold points, and the first is used; --columns x=%s,y=%s chooses the next"
              .formatted(other, other));
    }
    places.put(Role.X, column);
    places.put(Role.Y, column);
    if (table.header().isEmpty() && column > 0) {
      places.putIfAbsent(Role.ID, 0);
    }
    return true;
  }

  private void takeCoordinatesByName(boolean coordinatesChosen) {
    List<String> header = table.header();
    boolean planar = places.containsKey(Role.X) || places.containsKey(Role.Y);
    boolean degrees =
        hasAnyCoordinate() ? !planar : ColumnNames.namesPair(header, Role.LAT, Role.LON);
    if (!coordinatesChosen && degrees && ColumnNames.namesPair(header, Role.X, Role.Y)) {
      String x = table.reference(ColumnNames.surest(header, Role.X).get(0));
      String y = table.reference(ColumnNames.surest(header, Role.Y).get(0));
      survey.warn(
          "it has both kinds of coordinates, and latitude and longitude are used; for the others use --columns x=%s,y=%s"
              .formatted(x, y));
    }
    takeByName(degrees ? Role.LON : Role.X);
    takeByName(degrees ? Role.LAT : Role.Y);
  }

  private void takeOthersByName() {
    if (!places.containsKey(Role.ID)) {
      places.put(Role.ID, new IdColumn(table, survey, this::isStation).choose(places.values()));
    }
    takeByName(Role.POWER);
    free(ColumnNames.surest(table.header(), Role.Z)).stream()
        .findFirst()
        .ifPresent(k -> places.putIfAbsent(Role.Z, k));
    if (!places.containsKey(Role.LABEL)) {
      takeLabels();
    }
  }

  private void takeByName(Role role) {
    if (places.containsKey(role)) {
      return;
    }
    List<Integer> found = free(ColumnNames.surest(table.header(), role));
    if (found.size() == 2
        && table.name(found.get(0)).equals("X")
        && table.name(found.get(1)).equals("x")
        && ColumnProfile.of(table.sampleOf(found.get(0))).isCounter()) {
      // R calls the row names X when it reads its own file again.
      found = found.subList(1, 2);
    }
    if (found.size() > 1) {
      throw display.refusal(
          "the %s could be any of the columns %s"
              .formatted(role.word(), found.stream().map(table::name).toList()));
    }
    found.forEach(k -> places.put(role, k));
  }

  /** A column called "label" is the labels. Any other must hold words, as row names may. */
  private void takeLabels() {
    List<List<Integer>> groups = new ArrayList<>(ColumnNames.ranked(table.header(), Role.LABEL));
    if (!table.header().isEmpty() && table.name(0).matches("|Unnamed: 0")) {
      groups.add(List.of(0));
    }
    Stream<Integer> worded =
        groups.stream()
            .flatMap(group -> free(group).stream())
            .filter(k -> table.sampleOf(k).stream().anyMatch(cell -> !Numbers.isNumber(cell)));
    places.put(
        Role.LABEL, Stream.concat(free(groups.get(0)).stream(), worded).findFirst().orElse(-1));
    labelsMayBeMissing = !groups.get(0).contains(of(Role.LABEL));
  }

  private List<Integer> free(List<Integer> columns) {
    return columns.stream().filter(k -> !isUsed(k)).toList();
  }

  private void requireCoordinates() {
    if (east() < 0 || north() < 0) {
      throw display.refusal("found no pair of coordinate columns");
    }
  }
}
