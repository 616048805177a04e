package org.sinrlab.experiments.internal.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinrlab.experiments.internal.store.Row;

/**
 * Judges what local knowledge is worth. Besides the orders of growth, there is a race on one wide
 * fan, in which the fastest algorithm with local knowledge must be well ahead of every ad hoc one.
 *
 * @param growth the rule for the curves that are not part of the race
 */
record GapRule(GrowthRule growth) implements Function<Curves, Assessment> {
  /** Ends the name of a racer with local knowledge. */
  static final String LOCAL = ", local";

  /** Ends the name of an ad hoc racer. */
  static final String AD_HOC = ", ad hoc";

  /** Every ad hoc racer must take at least this many times the rounds of the fastest local one. */
  static final double LEAD = 2;

  @Override
  public Assessment apply(Curves curves) {
    Map<String, List<Row>> others = new LinkedHashMap<>(curves.series());
    others.keySet().removeIf(name -> name.endsWith(LOCAL) || name.endsWith(AD_HOC));
    Assessment orders = growth.apply(new Curves(curves.title(), curves.axis(), others));
    String local = fastest(curves, LOCAL);
    String adHoc = fastest(curves, AD_HOC);
    double lead = mean(curves.rows(adHoc)) / mean(curves.rows(local));
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("algorithm", "mean rounds on the wide fan", "runs", "stopped at the limit"));
    curves.series().keySet().stream()
        .filter(name -> !others.containsKey(name))
        .forEach(name -> table.add(cells(name, curves.rows(name))));
    String race =
        Prose.format(
            "At Δ = %,.0f, %s takes %,.0f rounds. Each of the %d ad hoc algorithms takes at least %s times as many, %s the %.0f required; the least is %s's %,.0f, counting a run that was stopped as its limit.",
            curves.axis().of(curves.rows(local).get(0)),
            local.replace(LOCAL, ""),
            mean(curves.rows(local)),
            curves.series().keySet().stream().filter(name -> name.endsWith(AD_HOC)).count(),
            Prose.twoDigits(lead),
            lead >= LEAD ? "above" : "BELOW",
            LEAD,
            adHoc.replace(AD_HOC, ""),
            mean(curves.rows(adHoc)));
    return new Assessment(
        orders.holds() && lead >= LEAD, race + "\n" + orders.text(), orders.plots(), table);
  }

  private static String fastest(Curves curves, String kind) {
    return curves.series().keySet().stream()
        .filter(name -> name.endsWith(kind))
        .min(Comparator.comparingDouble(name -> mean(curves.rows(name))))
        .orElseThrow();
  }

  /** A run that was stopped would have taken longer, so this errs in the racer's favour. */
  private static double mean(List<Row> runs) {
    return runs.stream()
        .mapToDouble(
            run ->
                Curves.wasStopped(run)
                    ? Long.parseLong(run.spec().text("max-rounds"))
                    : run.rounds())
        .average()
        .orElseThrow();
  }

  private static List<String> cells(String name, List<Row> runs) {
    long stopped = runs.stream().filter(Curves::wasStopped).count();
    return List.of(
        name,
        Prose.format("%s%,.0f", stopped > 0 ? "over " : "", mean(runs)),
        Integer.toString(runs.size()),
        Long.toString(stopped));
  }
}
