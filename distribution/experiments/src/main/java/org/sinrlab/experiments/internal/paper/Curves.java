package org.sinrlab.experiments.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Plot;
import org.sinrlab.runs.RunSpec;

/**
 * An experiment's runs, sorted into curves.
 *
 * @param series the runs of each curve, by its name
 */
record Curves(String title, Axis axis, Map<String, List<Row>> series) {
  static String algorithm(Row row) {
    return row.spec().text("algorithm");
  }

  /** Tells whether a run sets its own dilution, and so has no guarantee. */
  static boolean isOverridden(Row row) {
    return row.spec().has(RunSpec.SET + "dilution");
  }

  /** Tells whether a run was still going at a round limit that the experiment had set. */
  static boolean wasStopped(Row row) {
    return row.status().equals(Row.ROUND_LIMIT) && row.spec().has("max-rounds");
  }

  static double parameter(Row row, String name) {
    return row.fields().path("parameters").path(name).asDouble(Double.NaN);
  }

  static double first(NavigableMap<Double, Estimate> curve) {
    return curve.firstEntry().getValue().mean();
  }

  static double last(NavigableMap<Double, Estimate> curve) {
    return curve.lastEntry().getValue().mean();
  }

  Stream<Row> rows() {
    return series.values().stream().flatMap(List::stream);
  }

  List<Row> rows(String name) {
    return Objects.requireNonNull(series.get(name), name);
  }

  /** Returns the runs at the last point of a curve. */
  List<Row> atEnd(String name) {
    double end = rounds(name).lastKey();
    return rows(name).stream().filter(row -> axis.of(row) == end).toList();
  }

  /** Returns the estimate of a value at each point of the axis, over the complete runs. */
  NavigableMap<Double, Estimate> curve(String name, ToDoubleFunction<Row> value) {
    NavigableMap<Double, Estimate> curve = new TreeMap<>();
    rows(name).stream()
        .filter(row -> row.status().equals(Row.COMPLETE) && !Double.isNaN(value.applyAsDouble(row)))
        .collect(Collectors.groupingBy(axis::of))
        .forEach(
            (x, group) -> curve.put(x, Estimate.of(group.stream().mapToDouble(value).toArray())));
    return curve;
  }

  NavigableMap<Double, Estimate> rounds(String name) {
    return curve(name, Row::rounds);
  }

  Plot plot(String yLabel, ToDoubleFunction<Row> value) {
    Plot plot = new Plot(title, axis.symbol(), yLabel);
    for (String name : series.keySet()) {
      draw(plot, name, name, value);
    }
    return plot;
  }

  /**
   * Adds a curve to a plot under a label, and marks the points at which some run is not complete.
   */
  void draw(Plot plot, String name, String label, ToDoubleFunction<Row> value) {
    NavigableMap<Double, Estimate> curve = curve(name, value);
    curve.forEach((x, y) -> plot.measured(label, x, y.mean(), y.low(), y.high()));
    Estimate none = new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    rows(name).stream()
        .filter(row -> !row.status().equals(Row.COMPLETE))
        .mapToDouble(axis::of)
        .distinct()
        .forEach(
            x -> {
              Estimate y = curve.getOrDefault(x, none);
              plot.partial(label, x, y.mean(), y.low(), y.high());
            });
  }

  Plot plotOfRounds() {
    return plot("rounds", Row::rounds);
  }
}
