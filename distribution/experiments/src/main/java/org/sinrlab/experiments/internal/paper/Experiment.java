package org.sinrlab.experiments.internal.paper;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Plot;
import org.sinrlab.runs.RunSpec;

/**
 * One result of the paper: a claim, the runs that test it, how to plot them, and how to judge them.
 *
 * @param plan a sweep's YAML
 * @param series the curve that a run belongs to
 * @param perHop whether rounds and bounds are divided by the eccentricity
 * @param bound the field that is drawn as a dashed line, or nothing
 * @param rule what the runs must show besides completing within every bound
 */
public record Experiment(
    String name,
    String title,
    String claim,
    String plan,
    String xLabel,
    ToDoubleFunction<Row> x,
    Function<Row, String> series,
    boolean perHop,
    String bound,
    Function<Measured, Verdict> rule) {

  /** Tells whether a run sets its own dilution, and so has no guarantee. */
  static boolean isOverridden(Row row) {
    return row.spec().has(RunSpec.SET + "dilution");
  }

  /** A judgement and its grounds. */
  public record Verdict(boolean holds, String text) {}

  /** An experiment's runs. */
  public record Measured(Experiment experiment, List<Row> rows) {
    /** An override gives one run under both kinds of constants, which must not count as two. */
    public Measured {
      rows =
          rows.stream()
              .filter(row -> !(isOverridden(row) && row.spec().text("constants").equals("paper")))
              .toList();
    }

    /** Returns the names of the curves. */
    public List<String> names() {
      return rows.stream().map(experiment.series).distinct().toList();
    }

    /** Returns a curve: the estimate of a value at each x, over the complete runs that have it. */
    public NavigableMap<Double, Estimate> curve(String name, ToDoubleFunction<Row> value) {
      NavigableMap<Double, Estimate> curve = new TreeMap<>();
      rows.stream()
          .filter(
              row ->
                  experiment.series.apply(row).equals(name)
                      && row.status().equals(Row.COMPLETE)
                      && !Double.isNaN(value.applyAsDouble(row)))
          .collect(Collectors.groupingBy(experiment.x::applyAsDouble))
          .forEach(
              (x, group) -> curve.put(x, Estimate.of(group.stream().mapToDouble(value).toArray())));
      return curve;
    }

    /** Returns a curve of rounds, as it is plotted. */
    public NavigableMap<Double, Estimate> rounds(String name) {
      return curve(name, row -> row.rounds() / hops(row));
    }

    /** Returns the plot of rounds beside their bounds. */
    public Plot plot() {
      Plot plot =
          new Plot(
              experiment.title, experiment.xLabel, experiment.perHop ? "rounds per hop" : "rounds");
      for (String name : names()) {
        rounds(name)
            .forEach((x, value) -> plot.measured(name, x, value.mean(), value.low(), value.high()));
        // A lower bound is the same for every algorithm.
        String owner = experiment.bound.equals("bound") ? name : "lower bound";
        String label = owner.equals(name) ? name + ", bound" : owner;
        curve(name, row -> row.number(experiment.bound) / hops(row))
            .forEach((x, value) -> plot.bound(owner, label, x, value.mean()));
      }
      return plot;
    }

    private double hops(Row row) {
      return experiment.perHop ? row.number("eccentricity") : 1;
    }
  }
}
