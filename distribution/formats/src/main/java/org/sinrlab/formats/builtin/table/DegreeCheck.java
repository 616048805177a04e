package org.sinrlab.formats.builtin.table;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.sinrlab.formats.internal.ColumnChoice.Role;
import org.sinrlab.formats.support.Numbers;

/**
 * Notices coordinates that were taken as planar but look like degrees. Those fit the globe, have
 * fine fractions, and lie farther from the origin than from each other or else all over the world.
 */
final class DegreeCheck {
  private final DoubleSummaryStatistics first = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics second = new DoubleSummaryStatistics();
  private int fractions;
  private int fineFractions;
  private boolean ruledOut;

  /** Takes a station's coordinates, unless they are the 0,0 of a receiver without a fix. */
  void add(String x, String y) {
    if (!ruledOut
        && !x.isEmpty()
        && !y.isEmpty()
        && (Numbers.parse(x) != 0 || Numbers.parse(y) != 0)) {
      add(first, Numbers.parse(x));
      add(second, Numbers.parse(y));
    }
  }

  /** Returns the warning if they look so. It gives the columns only if their order is certain. */
  Optional<String> warning(Columns columns) {
    boolean eastFirst = reach(second) <= 90;
    // In WKT the longitude always comes first.
    boolean northFirst = reach(first) <= 90 && columns.east() != columns.north();
    if (!lookLikeDegrees() || !(eastFirst || northFirst)) {
      return Optional.empty();
    }
    String choice =
        eastFirst ? columns.choiceWith(Role.LON, Role.LAT) : columns.choiceWith(Role.LAT, Role.LON);
    return Optional.of(
        "the coordinates look like degrees, but are taken as planar; to get metres "
            + (eastFirst && northFirst
                ? "give columns %d and %d the roles lat and lon with --columns; either could be the latitude"
                    .formatted(columns.east() + 1, columns.north() + 1)
                : "use --columns " + choice));
  }

  private boolean lookLikeDegrees() {
    long count = first.getCount();
    if (ruledOut || count < 2) {
      return false;
    }
    double extent = Math.max(first.getMax() - first.getMin(), second.getMax() - second.getMin());
    double offset = Math.max(gapToZero(first), gapToZero(second));
    // A few random points often happen to lie away from the origin, and many do not.
    boolean remote = offset >= 1 && offset >= (count < 10 ? 3 : 0.8) * extent;
    return (fineFractions >= count && (remote || extent > 180))
        || (fractions >= count && offset >= 1 && offset >= 20 * extent);
  }

  private void add(DoubleSummaryStatistics axis, double value) {
    ruledOut |= !(Math.abs(value) <= 180);
    fractions += value % 1 == 0 ? 0 : 1;
    fineFractions += Math.abs(100 * value - Math.rint(100 * value)) > 1e-6 ? 1 : 0;
    axis.accept(value);
  }

  private static double gapToZero(DoubleSummaryStatistics axis) {
    return Math.max(0, Math.max(axis.getMin(), -axis.getMax()));
  }

  private static double reach(DoubleSummaryStatistics axis) {
    return Math.max(-axis.getMin(), axis.getMax());
  }
}
