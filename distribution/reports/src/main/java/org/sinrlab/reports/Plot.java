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
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Measured curves with their intervals, and dashed bounds in the same colours. */
public final class Plot {
  /** An axis whose values span more than this factor is logarithmic. */
  private static final double WIDE = 12;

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
  private final Map<Curve, NavigableMap<Double, double[]>> curves = new LinkedHashMap<>();

  private record Curve(String owner, String name, boolean dashed) {}

  /** Starts an empty plot. */
  public Plot(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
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
    curves
        .computeIfAbsent(new Curve(series, series, false), curve -> new TreeMap<>())
        .put(x, new double[] {y, low, high});
  }

  /**
   * Adds a point of a bound, which takes the colour of the series, or its own if there is none
   * such.
   */
  public void bound(String series, String name, double x, double y) {
    curves
        .computeIfAbsent(new Curve(series, name, true), curve -> new TreeMap<>())
        .put(x, new double[] {y, y, y});
  }

  /** Returns the figure, unless there is no point to draw. */
  public Optional<Figure> figure() {
    if (curves.isEmpty()) {
      return Optional.empty();
    }
    XYChart chart = Figure.chart(860, 460, title, xLabel, yLabel);
    double[] xs =
        curves.values().stream()
            .flatMap(points -> points.keySet().stream())
            .mapToDouble(x -> x)
            .sorted()
            .distinct()
            .toArray();
    double[] ys =
        curves.values().stream()
            .flatMap(points -> points.values().stream())
            .mapToDouble(point -> point[0])
            .sorted()
            .toArray();
    scaleAxes(chart, xs, ys);
    List<String> owners = curves.keySet().stream().map(Curve::owner).distinct().toList();
    Function<Curve, Color> colour =
        curve -> Palette.SERIES.get(owners.indexOf(curve.owner) % Palette.SERIES.size());
    curves.forEach(
        (curve, points) -> {
          XYSeries series =
              chart.addSeries(
                  curve.name,
                  points.keySet().stream().mapToDouble(x -> x).toArray(),
                  points.values().stream().mapToDouble(point -> point[0]).toArray());
          series.setMarkerColor(colour.apply(curve)).setLineColor(colour.apply(curve));
          series.setLineStyle(
              new BasicStroke(
                  curve.dashed ? 1.4f : 2,
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND,
                  1,
                  curve.dashed ? new float[] {6, 4} : null,
                  0));
          series.setMarker(
              curve.dashed
                  ? points.size() == 1 ? SeriesMarkers.CROSS : SeriesMarkers.NONE
                  : MARKERS.get(owners.indexOf(curve.owner) % MARKERS.size()));
        });
    // An interval is cut off where the plotted values end.
    DoubleUnaryOperator height =
        y ->
            chart.getScreenYFromChart(
                Math.max(
                    chart.getStyler().getYAxisMin(),
                    Math.min(
                        y,
                        Objects.requireNonNullElse(
                            chart.getStyler().getYAxisMax(), ys[ys.length - 1]))));
    return Optional.of(
        new Figure(
            chart,
            graphics -> drawIntervals(graphics, colour, chart::getScreenXFromChart, height)));
  }

  /** Sets the axes for these values, which are sorted. */
  private void scaleAxes(XYChart chart, double[] xs, double[] ys) {
    boolean logX = categories.isEmpty() && xs[0] > 0 && xs[xs.length - 1] > WIDE * xs[0];
    boolean logY = ys[0] > 0 && ys[ys.length - 1] > WIDE * ys[0];
    XYStyler style = chart.getStyler();
    // XChart places the ticks of a custom formatter as if the axis were linear, so only categories
    // get one.
    style.setXAxisLogarithmic(logX).setYAxisLogarithmic(logY).setMarkerSize(8);
    style
        .setXAxisDecimalPattern("#,##0.###")
        .setYAxisDecimalPattern(ys[ys.length - 1] < 1e12 ? "#,##0.###" : "0E0");
    style.setYAxisMin(logY ? decade(ys[0], Math::floor) : Math.min(0, ys[0]));
    if (logY) {
      style.setYAxisMax(decade(ys[ys.length - 1], Math::ceil));
    }
    if (logX) {
      style
          .setXAxisMin(decade(xs[0], Math::floor))
          .setXAxisMax(decade(xs[xs.length - 1], Math::ceil));
    }
    if (!categories.isEmpty()) {
      style.setxAxisTickLabelsFormattingFunction(this::categoryAt);
    }
  }

  private void drawIntervals(
      Graphics2D graphics,
      Function<Curve, Color> colour,
      DoubleUnaryOperator screenX,
      DoubleUnaryOperator screenY) {
    graphics.setStroke(new BasicStroke(1.4f));
    curves.forEach(
        (curve, points) ->
            points.forEach(
                (x, point) -> {
                  if (point[1] < point[2]) {
                    graphics.setColor(colour.apply(curve));
                    graphics.draw(
                        new Line2D.Double(
                            screenX.applyAsDouble(x),
                            screenY.applyAsDouble(point[1]),
                            screenX.applyAsDouble(x),
                            screenY.applyAsDouble(point[2])));
                  }
                }));
  }

  private String categoryAt(double x) {
    long nearest = Math.round(x);
    return Math.abs(x - (double) nearest) < 1e-9 && nearest >= 0 && nearest < categories.size()
        ? categories.get((int) nearest)
        : " ";
  }

  private static double decade(double value, DoubleUnaryOperator rounding) {
    return Math.pow(10, rounding.applyAsDouble(Math.log10(value)));
  }
}
