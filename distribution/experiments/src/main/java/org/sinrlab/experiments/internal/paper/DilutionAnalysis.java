package org.sinrlab.experiments.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.runs.RunSpec;

/** What runs show of the dilution constants. */
final class DilutionAnalysis {
  private DilutionAnalysis() {}

  /** Says how the certified dilution grows with n. It has no rule. */
  static Assessment againstSize(Curves curves) {
    List<String> lines = new ArrayList<>();
    for (String name : curves.series().keySet()) {
      NavigableMap<Double, Estimate> curve = curves.curve(name, DilutionAnalysis::pivotal);
      lines.add(
          Prose.format(
              "At %s, the pivotal grid's dilution is %.0f for n = %,.0f and %.0f for n = %,.0f.",
              name, Curves.first(curve), curve.firstKey(), Curves.last(curve), curve.lastKey()));
    }
    return new Assessment(
        true,
        String.join("\n", lines),
        curves.plot("dilution of the pivotal grid", DilutionAnalysis::pivotal));
  }

  /**
   * Requires the tight constants to be faster than the paper's, and some dilution to fail a check,
   * but only below the tight one.
   */
  static Assessment againstThePaper(Curves curves) {
    Map<Integer, Boolean> worked = new TreeMap<>();
    curves
        .rows()
        .filter(Curves::isOverridden)
        .forEach(
            row ->
                worked.merge(
                    Integer.valueOf(row.spec().text(RunSpec.SET + "dilution")),
                    row.status().equals(Row.COMPLETE),
                    Boolean::logicalAnd));
    Map<Boolean, List<Integer>> outcomes =
        worked.keySet().stream()
            .collect(Collectors.partitioningBy(d -> worked.getOrDefault(d, false)));
    List<Integer> failed = outcomes.getOrDefault(false, List.of());
    Row tight = curves.atEnd("tight").get(0);
    double factor = Curves.last(curves.rounds("paper")) / Curves.last(curves.rounds("tight"));
    return new Assessment(
        factor > 1 && !failed.isEmpty() && failed.stream().allMatch(d -> d < pivotal(tight)),
        Prose.format(
            "At n = %,.0f the paper's dilution is %.0f on every grid. The certified ones are %.0f on the pivotal grid and %s on the election grids, from the coarsest on. The paper's take %.1f times the rounds.\nWith one value on every grid, and no guarantee, all checks passed here at %s, and some failed at %s.",
            Axis.SIZE.of(tight),
            pivotal(curves.atEnd("paper").get(0)),
            pivotal(tight),
            listed(tight.fields().at("/parameters/electionDilutions").valueStream().toList()),
            factor,
            listed(outcomes.getOrDefault(true, List.of())),
            listed(failed)),
        curves.plotOfRounds());
  }

  private static double pivotal(Row row) {
    return Curves.parameter(row, "dilution");
  }

  private static String listed(List<?> values) {
    return values.isEmpty()
        ? "none"
        : values.stream().map(Object::toString).collect(Collectors.joining(", "));
  }
}
