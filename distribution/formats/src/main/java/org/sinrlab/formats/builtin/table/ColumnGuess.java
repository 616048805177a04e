package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.List;
import org.sinrlab.formats.Survey;
import org.sinrlab.formats.TextFile;
import org.sinrlab.formats.internal.ColumnChoice;
import org.sinrlab.formats.internal.ColumnChoice.Role;

/** Gives two to four nameless columns their usual roles, and says when the values disagree. */
final class ColumnGuess {
  private ColumnGuess() {}

  /** Returns a role for every column. */
  static List<Role> roles(Table table, TextFile file, Survey survey) {
    List<ColumnProfile> profiles = ColumnProfile.of(table.width(), table.sample()::forEach);
    ColumnDisplay display = new ColumnDisplay(table, file);
    // R and pandas write the rows' names in a first column that has no name.
    int first = !table.header().isEmpty() && table.name(0).isEmpty() ? 1 : 0;
    int width = table.width() - first;
    boolean startsWithIds = width > 0 && profiles.get(first).hasNoFractions();
    if (width < 2 || width > 4 || (width == 4 && !startsWithIds)) {
      throw display.refusal("the table has " + table.width() + " columns and no header");
    }
    ColumnProfile last = profiles.get(table.width() - 1);
    boolean endsWithText =
        last.isText() && table.sampleOf(table.width() - 1).size() == table.sample().size();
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
      boolean areNames = profiles.get(0).isText() && !roles.contains(Role.LABEL);
      roles.add(0, areNames ? Role.LABEL : Role.IGNORED);
    }
    String taken = "there is no header, so the columns are taken as " + ColumnChoice.spell(roles);
    if (roles.contains(Role.ID) && !Cells.areDistinct(table.sampleOf(roles.indexOf(Role.ID)))) {
      throw display.refusal(taken + "; but then IDs repeat");
    }
    // The first rows of a lattice keep one coordinate, so only the whole table confirms a doubt.
    if (!doubt(roles, profiles).isEmpty()) {
      profiles = ColumnProfile.of(table.width(), table::forEachRow);
    }
    String doubt = doubt(roles, profiles);
    if (roles.contains(Role.Z)
        && profiles.get(roles.indexOf(Role.X)).isConstant()
        && profiles.get(roles.indexOf(Role.Y)).varies()
        && profiles.get(roles.indexOf(Role.Z)).varies()) {
      throw display.refusal(taken + doubt);
    }
    if (!doubt.isEmpty() || !plain || display.listsLinks()) {
      survey.warn(display.explain(taken + doubt));
    }
    return roles;
  }

  private static String doubt(List<Role> roles, List<ColumnProfile> profiles) {
    for (Role axis : List.of(Role.X, Role.Y)) {
      ColumnProfile values = profiles.get(roles.indexOf(axis));
      if (values.isConstant() || values.isCounter()) {
        return "; but then "
            + axis.word()
            + (values.isConstant() ? " is the same in every row" : " only counts the rows");
      }
    }
    return roles.contains(Role.ID) && profiles.get(roles.indexOf(Role.ID)).isScattered()
        ? "; but then the IDs are scattered like a coordinate"
        : "";
  }
}
