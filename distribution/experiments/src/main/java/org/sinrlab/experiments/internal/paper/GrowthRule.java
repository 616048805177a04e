package org.sinrlab.experiments.internal.paper;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Plot;

/**
 * Judges each algorithm's rounds, divided by the formula of its theorem. Under an upper bound that
 * ratio may not rise by more than {@link #DRIFT} from any point to a later one, and under a lower
 * bound it may not fall by more. Where there is a control, the hard networks must also cost more.
 *
 * @param orders the order that is claimed for each algorithm
 */
record GrowthRule(Function<String, Order> orders) implements Function<Curves, Assessment> {
  /** Leaves room for lower-order terms and for the noise of a few seeds. */
  static final double DRIFT = 1.5;

  /** At the last point, the rounds must be at least this many times those of the control. */
  static final double LEAD = 1.25;

  @Override
  public Assessment apply(Curves curves) {
    Plot ratios = new Plot(curves.title(), curves.axis().symbol(), "rounds ÷ formula, first = 1");
    List<String> lines = new ArrayList<>();
    boolean holds = true;
    for (String name : curves.series().keySet()) {
      Order order = orders.apply(Curves.algorithm(curves.rows(name).get(0)));
      NavigableMap<Double, Estimate> ratio = curves.curve(name, order::ratio);
      // A control is drawn on the scale of the curve that it belongs to.
      String owner = name.replace(SweepExperiment.CONTROL, "");
      double unit = Curves.first(curves.curve(owner, order::ratio));
      String label = name + " ÷ " + order.formula();
      curves.draw(ratios, name, label, row -> order.ratio(row) / unit);
      if (owner.equals(name)) {
        double drift = drift(ratio, order.isUpper());
        holds &= drift <= DRIFT;
        lines.add(describe(name, order, ratio, drift));
      } else {
        double lead = Curves.last(curves.rounds(owner)) / Curves.last(curves.rounds(name));
        holds &= lead >= LEAD;
        lines.add(describeControl(owner, curves.rounds(name), lead));
      }
    }
    Map<String, Plot> plots = new LinkedHashMap<>();
    plots.put(Assessment.FIGURE, ratios);
    plots.put("rounds", curves.plotOfRounds());
    return new Assessment(holds, range(curves) + String.join("\n", lines), plots, List.of());
  }

  /**
   * Returns the largest factor by which a curve moves the wrong way from a point to a later one.
   */
  static double drift(NavigableMap<Double, Estimate> curve, boolean isUpper) {
    double least = Double.POSITIVE_INFINITY;
    double drift = 1;
    for (Estimate point : curve.values()) {
      double value = isUpper ? point.mean() : 1 / point.mean();
      least = Math.min(least, value);
      drift = Math.max(drift, value / least);
    }
    return drift;
  }

  private static String range(Curves curves) {
    DoubleSummaryStatistics xs = curves.rows().mapToDouble(curves.axis()::of).summaryStatistics();
    return Prose.format(
        "From %s = %,.0f to %,.0f:\n", curves.axis().symbol(), xs.getMin(), xs.getMax());
  }

  private static String describe(
      String name, Order order, NavigableMap<Double, Estimate> ratio, double drift) {
    return Prose.format(
        "%s: rounds ÷ %s go from %s to %s; the largest %s is %.2f-fold, %s the limit of %.1f.",
        name,
        order.formula(),
        Prose.twoDigits(Curves.first(ratio)),
        Prose.twoDigits(Curves.last(ratio)),
        order.isUpper() ? "rise" : "fall",
        drift,
        drift <= DRIFT ? "within" : "ABOVE",
        DRIFT);
  }

  private static String describeControl(
      String name, NavigableMap<Double, Estimate> control, double lead) {
    return Prose.format(
        "%s: the control grows %.1f-fold; at the end the hard networks take %s times its rounds, %s the %.2f required.",
        name,
        Curves.last(control) / Curves.first(control),
        Prose.twoDigits(lead),
        lead >= LEAD ? "above" : "BELOW",
        LEAD);
  }
}
