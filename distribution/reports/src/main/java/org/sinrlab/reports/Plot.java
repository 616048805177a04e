package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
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
    boolean logX = categories.isEmpty() && xs[0] > 0 && xs[xs.length - 1] > WIDE * xs[0];
    boolean logY = ys[0] > 0 && ys[ys.length - 1] > WIDE * ys[0];
    // A logarithmic x axis is drawn as a linear one of log₂ x, whose ticks suit doubling sizes.
    DoubleUnaryOperator place = x -> logX ? Math.log(x) / Math.log(2) : x;
    chart.getStyler().setYAxisLogarithmic(logY).setMarkerSize(8);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(Plot::tick);
    chart.getStyler().setxAxisTickLabelsFormattingFunction(x -> label(x, logX));
    if (!logY) {
      chart.getStyler().setYAxisMin(Math.min(0, ys[0]));
    }
    if (logX) {
      chart.setXAxisTitle(xLabel + " (logarithmic)");
    }
    List<String> owners = curves.keySet().stream().map(Curve::owner).distinct().toList();
    Function<Curve, Color> colour =
        curve -> Palette.SERIES.get(owners.indexOf(curve.owner) % Palette.SERIES.size());
    curves.forEach(
        (curve, points) -> {
          XYSeries series =
              chart.addSeries(
                  curve.name,
                  points.keySet().stream().mapToDouble(place::applyAsDouble).toArray(),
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
        y -> chart.getScreenYFromChart(Math.max(logY ? ys[0] : 0, Math.min(y, ys[ys.length - 1])));
    return Optional.of(
        new Figure(
            chart,
            graphics ->
                drawIntervals(
                    graphics,
                    colour,
                    x -> chart.getScreenXFromChart(place.applyAsDouble(x)),
                    height)));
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

  private String label(double x, boolean logX) {
    boolean whole = Math.abs(x - Math.rint(x)) < 1e-9;
    if (!categories.isEmpty()) {
      return whole && x > -0.5 && x < categories.size() - 0.5
          ? categories.get((int) Math.rint(x))
          : " ";
    }
    return !logX ? tick(x) : whole ? tick(Math.pow(2, Math.rint(x))) : " ";
  }

  /** Returns a number for an axis: 250, 12k, 3M. */
  static String tick(double value) {
    double size = Math.abs(value);
    int thousands = size < 1e4 || size >= 1e15 ? 0 : (int) (Math.log10(size * (1 + 1e-9)) / 3);
    BigDecimal rounded =
        new BigDecimal(value / Math.pow(1000, thousands))
            .round(new MathContext(thousands == 0 ? 5 : 3))
            .stripTrailingZeros();
    return (size >= 1e15 || size < 1e-4 ? rounded.toString() : rounded.toPlainString())
        + List.of("", "k", "M", "G", "T").get(thousands);
  }
}
