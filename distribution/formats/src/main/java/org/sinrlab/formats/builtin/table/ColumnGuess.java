package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.support.Numbers;

/** Gives roles to columns that have no names, by their values, and says when that is doubtful. */
final class ColumnGuess {
  private final Table table;
  private final TextFile file;
  private final Survey survey;

  /** 1 if the first column holds the rows' names, as R and pandas write them, and otherwise 0. */
  private final int first;

  private final List<ColumnProfile> sampled;

  ColumnGuess(Table table, TextFile file, Survey survey) {
    this.table = table;
    this.file = file;
    this.survey = survey;
    first = !table.header().isEmpty() && table.name(0).isEmpty() ? 1 : 0;
    sampled = ColumnProfile.of(table.width(), table.sample()::forEach);
  }

  /** Returns a role for every column. */
  List<Role> roles() {
    int width = table.width() - first;
    boolean startsWithIds = width > 0 && sampled.get(first).hasNoFractions();
    if (width < 2 || width > 4 || (width == 4 && !startsWithIds)) {
      throw file.error(
          table.where(), "the table has " + table.width() + " columns and no header; " + advice());
    }
    boolean endsWithText =
        table.sample().stream()
            .map(row -> row.value(table.width() - 1))
            .noneMatch(text -> Numbers.isNumber(text) || Cells.isMissing(text));
    List<Role> roles = new ArrayList<>(List.of(Role.X, Role.Y));
    if (width == 4 || (width == 3 && startsWithIds && !endsWithText)) {
      roles.add(0, Role.ID);
    }
    // Two columns that start with whole numbers could be id,x,y that has lost its y.
    boolean plain = roles.size() == width && (width == 3 || !startsWithIds);
    if (roles.size() < width) {
      roles.add(!endsWithText ? Role.Z : width == 3 ? Role.ID : Role.LABEL);
    }
    if (first > 0) {
      boolean areNames = sampled.get(0).isText() && !roles.contains(Role.LABEL);
      roles.add(0, areNames ? Role.LABEL : Role.IGNORED);
    }
    review(roles, plain);
    return roles;
  }

  /** Returns how to choose the columns, with the choice that the values suggest if there is one. */
  String advice() {
    return suggestion(sampled)
        .map(roles -> "the values suggest --columns " + spell(roles))
        .orElse(ColumnChoice.USAGE);
  }

  private void review(List<Role> roles, boolean plain) {
    // The first rows of a lattice keep one coordinate, so only the whole table confirms a doubt.
    List<ColumnProfile> profiles =
        doubt(roles, sampled).isEmpty()
            ? sampled
            : ColumnProfile.of(table.width(), table::forEachRow);
    Optional<String> doubt = doubt(roles, profiles);
    Optional<List<Role>> other =
        suggestion(profiles)
            .filter(suggested -> !suggested.equals(roles))
            .or(() -> heightInstead(roles, profiles));
    String taken = "there is no header, so the columns are taken as " + spell(roles) + "; ";
    String remedy =
        other
            .map(choice -> "the values suggest --columns " + spell(choice))
            .orElseGet(() -> generalRemedy(roles, profiles));
    boolean idsRepeat =
        roles.contains(Role.ID) && !Cells.areDistinct(table.sampleOf(roles.indexOf(Role.ID)));
    boolean flattens =
        roles.contains(Role.Z)
            && profiles.get(roles.indexOf(Role.X)).isConstant()
            && profiles.get(roles.indexOf(Role.Z)).isMeasurement();
    if (other.isPresent() && (idsRepeat || flattens)) {
      throw file.error(
          table.where(),
          taken + "but then " + (idsRepeat ? "IDs repeat" : doubt.orElseThrow()) + "; " + remedy);
    }
    if (doubt.isPresent()) {
      survey.warn(taken + "but then " + doubt.get() + "; " + remedy);
    } else if (!plain) {
      survey.warn(taken + remedy);
    }
  }

  /** Four columns of numbers can be id,x,y,z as well as id,time,x,y. */
  private static String generalRemedy(List<Role> roles, List<ColumnProfile> profiles) {
    return roles.equals(List.of(Role.ID, Role.X, Role.Y, Role.Z)) && profiles.get(3).isMeasurement()
        ? "if the second column is no coordinate, use --columns id,-,x,y"
        : "--columns chooses others";
  }

  private static Optional<String> doubt(List<Role> roles, List<ColumnProfile> profiles) {
    for (Role axis : List.of(Role.X, Role.Y)) {
      if (profiles.get(roles.indexOf(axis)).isConstant()) {
        return Optional.of(axis.word() + " is the same in every row");
      }
    }
    for (Role axis : List.of(Role.X, Role.Y)) {
      if (profiles.get(roles.indexOf(axis)).isCounter()) {
        return Optional.of(axis.word() + " only counts the rows");
      }
    }
    ColumnProfile ids = roles.contains(Role.ID) ? profiles.get(roles.indexOf(Role.ID)) : null;
    return ids != null && ids.isMeasurement() && !ids.isSerial()
        ? Optional.of("the IDs are scattered like a coordinate")
        : Optional.empty();
  }

  /** Takes the first two columns that vary like coordinates, and a column that can be the IDs. */
  private Optional<List<Role>> suggestion(List<ColumnProfile> profiles) {
    List<Integer> measured =
        new ArrayList<>(
            IntStream.range(0, profiles.size())
                .filter(k -> profiles.get(k).isMeasurement())
                .boxed()
                .toList());
    if (measured.size() > 2 && couldBeIds(measured.get(0), profiles)) {
      measured.remove(0);
    }
    if (measured.size() < 2) {
      return Optional.empty();
    }
    List<Role> roles = new ArrayList<>(Collections.nCopies(profiles.size(), Role.IGNORED));
    roles.set(measured.get(0), Role.X);
    roles.set(measured.get(1), Role.Y);
    IntStream.range(0, profiles.size())
        .filter(k -> roles.get(k) == Role.IGNORED && k >= first && couldBeIds(k, profiles))
        .findFirst()
        .ifPresent(k -> roles.set(k, Role.ID));
    int next = measured.get(1) + 1;
    if (next < roles.size() && roles.get(next) == Role.IGNORED) {
      roles.set(next, profiles.get(next).isText() ? Role.LABEL : Role.Z);
    }
    return Optional.of(roles);
  }

  /**
   * Three whole numbers, the last of them constant, are more often x,y,z than a row of stations.
   */
  private static Optional<List<Role>> heightInstead(
      List<Role> roles, List<ColumnProfile> profiles) {
    return roles.equals(List.of(Role.ID, Role.X, Role.Y))
            && profiles.get(2).isConstant()
            && profiles.get(0).isMeasurement()
        ? Optional.of(List.of(Role.X, Role.Y, Role.Z))
        : Optional.empty();
  }

  private boolean couldBeIds(int column, List<ColumnProfile> profiles) {
    ColumnProfile profile = profiles.get(column);
    return (profile.isText() || profile.isSerial()) && Cells.areDistinct(table.sampleOf(column));
  }

  /** Returns the roles as {@code --columns} takes them. */
  static String spell(List<Role> roles) {
    return roles.stream().map(Role::word).collect(Collectors.joining(","));
  }
}
