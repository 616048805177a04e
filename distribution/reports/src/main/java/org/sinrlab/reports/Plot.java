package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.formats.support.Numbers;

/**
 * Measured points with their intervals, and dashed bounds in the same colours. Over numbers the
 * points of a series are joined. Over categories they stand in groups, and nothing is joined.
 */
public final class Plot {
  /** An axis whose values span more than this factor is logarithmic, unless that was chosen. */
  private static final double WIDE = 12;

  /** The share of a category's width over which its series are spread. */
  private static final double GROUP_WIDTH = 0.7;

  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<String> categories = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();
  private final Map<Curve, NavigableMap<Double, Value>> curves = new LinkedHashMap<>();
  private @Nullable Boolean logX;
  private @Nullable Boolean logY;

  private record Curve(String owner, String name, boolean dashed) {}

  private record Value(double y, double low, double high) {}

  /** Starts an empty plot. */
  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Chooses which axes are logarithmic. One with a value that is not positive stays linear. */
  public void logarithmic(boolean x, boolean y) {
    logX = x;
    logY = y;
  }

  /** Gives a series the next colour even if it gets no point, so that several plots agree. */
  public void series(String name) {
    if (!owners.contains(name)) {
      owners.add(name);
    }
  }

  /** Returns the x of a value that is a word rather than a number. */
  public double category(String name) {
    if (!categories.contains(name)) {
      categories.add(name);
    }
    return categories.indexOf(name);
  }

  /** Adds a measured point. The ends of its interval may be NaN. */
  public void measured(String series, double x, double y, double low, double high) {
    add(new Curve(series, series, false), x, new Value(y, low, high));
  }

  /**
   * Adds a point of a bound, which takes the colour of the series, or its own if there is none
   * such.
   */
  public void bound(String series, String name, double x, double y) {
    add(new Curve(series, name, true), x, new Value(y, y, y));
  }

  /** Returns the figure, unless there is no point to draw. */
  public Optional<Figure> figure() {
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    double[] xs =
        curves.values().stream()
            .flatMapToDouble(points -> points.keySet().stream().mapToDouble(x -> x))
            .sorted()
            .distinct()
            .toArray();
    // A single number has no scale to stand on, so it is drawn as a category.
    boolean single = categories.isEmpty() && xs.length == 1;
    List<String> groups = single ? List.of(Numbers.brief(xs[0])) : List.copyOf(categories);
    CategoryAxis axis = new CategoryAxis(groups, xLabel);
    XYChart chart = Figure.chart(axis.chartWidth(), 460, title, xLabel, yLabel);
    chart.getStyler().setMarkerSize(8);
    scaleY(chart.getStyler());
    if (groups.isEmpty()) {
      scaleX(chart.getStyler(), xs[0], xs[xs.length - 1]);
    } else {
      axis.install(chart);
    }
    Map<Curve, NavigableMap<Double, Value>> placed = new LinkedHashMap<>();
    curves.forEach(
        (curve, points) -> {
          NavigableMap<Double, Value> moved = new TreeMap<>();
          double shift = groups.isEmpty() ? 0 : shift(curve);
          points.forEach((x, value) -> moved.put((single ? 0 : x) + shift, value));
          placed.put(curve, moved);
          addSeries(chart, curve, moved, groups.isEmpty());
        });
    return Optional.of(
        new Figure(
            chart,
            axis.height(),
            graphics -> {
              axis.draw(graphics, chart);
              drawIntervals(graphics, chart, placed);
            }));
  }

  private void add(Curve curve, double x, Value value) {
    series(curve.owner);
    if (Double.isFinite(x) && Double.isFinite(value.y)) {
      curves.computeIfAbsent(curve, key -> new TreeMap<>()).put(x, value);
    }
  }

  private double shift(Curve curve) {
    double step = Math.min(0.14, GROUP_WIDTH / owners.size());
    return (owners.indexOf(curve.owner) - (owners.size() - 1) / 2.0) * step;
  }

  private Color colour(Curve curve) {
    return Palette.SERIES.get(owners.indexOf(curve.owner) % Palette.SERIES.size());
  }

  private void addSeries(
      XYChart chart, Curve curve, NavigableMap<Double, Value> points, boolean joined) {
    XYSeries series =
        chart.addSeries(
            curve.name.isBlank() ? "all" : curve.name,
            points.keySet().stream().mapToDouble(x -> x).toArray(),
            points.values().stream().mapToDouble(Value::y).toArray());
    series.setMarkerColor(colour(curve)).setLineColor(colour(curve));
    series.setLineStyle(
        !joined
            ? SeriesLines.NONE
            : new BasicStroke(
                curve.dashed ? 1.4f : 2,
                BasicStroke.CAP_BUTT,
                BasicStroke.JOIN_ROUND,
                1,
                curve.dashed ? new float[] {6, 4} : null,
                0));
    if (curve.dashed) {
      series.setMarker(joined && points.size() > 1 ? SeriesMarkers.NONE : SeriesMarkers.CROSS);
    } else {
      series.setMarker(MARKERS.get(owners.indexOf(curve.owner) % MARKERS.size()));
    }
  }

  private void scaleX(XYStyler style, double least, double most) {
    boolean log = least > 0 && Objects.requireNonNullElse(logX, most > WIDE * least);
    style
        .setXAxisLogarithmic(log)
        .setXAxisDecimalPattern(pattern(log ? least : most - least, most));
    if (log) {
      style.setXAxisMin(decade(least, Math::floor)).setXAxisMax(decade(most, Math::ceil));
    }
  }

  private void scaleY(XYStyler style) {
    List<Value> values = curves.values().stream().flatMap(each -> each.values().stream()).toList();
    double least = values.stream().mapToDouble(Value::y).min().orElseThrow();
    double most = values.stream().mapToDouble(Value::y).max().orElseThrow();
    boolean log = least > 0 && Objects.requireNonNullElse(logY, most > WIDE * least);
    double bottom = log ? decade(least, Math::floor) : Math.min(0, least);
    double top =
        log
            ? Math.max(10 * bottom, decade(most, Math::ceil))
            : values.stream()
                .mapToDouble(Value::high)
                .filter(Double::isFinite)
                .reduce(most, Math::max);
    top = top > bottom ? top : bottom + 1;
    style.setYAxisLogarithmic(log).setYAxisMin(bottom).setYAxisMax(top);
    style.setYAxisDecimalPattern(pattern(log ? bottom : top - bottom, top));
  }

  /**
   * XChart searches for ever if the labels of its ticks are not distinct, so digits must suffice.
   */
  private static String pattern(double resolution, double largest) {
    return Math.abs(largest) < 1e12 && resolution >= 1e-3 ? "#,##0.######" : "0.###############E0";
  }

  /** An interval is cut off where the axis ends. */
  private void drawIntervals(
      Graphics2D graphics, XYChart chart, Map<Curve, NavigableMap<Double, Value>> placed) {
    XYStyler style = chart.getStyler();
    DoubleUnaryOperator height =
        y ->
            chart.getScreenYFromChart(
                Math.max(style.getYAxisMin(), Math.min(y, style.getYAxisMax())));
    graphics.setStroke(new BasicStroke(1.4f));
    placed.forEach(
        (curve, points) ->
            points.forEach(
                (x, value) -> {
                  if (value.low < value.high) {
                    double at = chart.getScreenXFromChart(x);
                    graphics.setColor(colour(curve));
                    graphics.draw(
                        new Line2D.Double(
                            at,
                            height.applyAsDouble(value.low),
                            at,
                            height.applyAsDouble(value.high)));
                  }
                }));
  }

  private static double decade(double value, DoubleUnaryOperator rounding) {
    return Math.pow(10, rounding.applyAsDouble(Math.log10(value)));
  }
}
