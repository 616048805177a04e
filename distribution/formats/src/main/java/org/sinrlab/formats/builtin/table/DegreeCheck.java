package org.sinrlab.formats.builtin.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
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

  void add(String x, String y) {
    if (!ruledOut && !x.isEmpty() && !y.isEmpty()) {
      add(first, Numbers.parse(x));
      add(second, Numbers.parse(y));
    }
  }

  /**
   * Returns the warning, with the choice of columns that reads them as degrees, if they look so.
   */
  Optional<String> warning(Columns columns, boolean latitudeFirstIsUsual) {
    if (!lookLikeDegrees()) {
      return Optional.empty();
    }
    List<String> choices = new ArrayList<>();
    if (reach(second) <= 90) {
      choices.add("--columns " + columns.choiceWith(Role.LON, Role.LAT));
    }
    // In WKT the longitude always comes first.
    if (reach(first) <= 90 && columns.east() != columns.north()) {
      choices.add(
          latitudeFirstIsUsual ? 0 : choices.size(),
          "--columns " + columns.choiceWith(Role.LAT, Role.LON));
    }
    return choices.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the coordinates look like degrees, but are taken as planar; to get metres use "
                + String.join(" or, for the other order, ", choices));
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
