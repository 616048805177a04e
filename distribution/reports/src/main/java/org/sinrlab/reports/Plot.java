package org.sinrlab.reports;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.reports.PlotPainter.Curve;
import org.sinrlab.reports.PlotPainter.Point;

/**
 * Measured points with their intervals, and dashed bounds in the same colours. Over numbers the
 * points of a series are joined. Over categories they stand in groups, and nothing is joined. It is
 * drawn for one column of a paper.
 */
public final class Plot {
  /** An axis whose values span more than this factor is logarithmic, unless that was chosen. */
  private static final double WIDE = 12;

  private final String title;
  private final String xLabel;
  private final String yLabel;
  private final List<String> categories = new ArrayList<>();
  private final List<String> owners = new ArrayList<>();
  private final Map<Curve, NavigableMap<Double, Point>> curves = new LinkedHashMap<>();
  private @Nullable Boolean logX;
  private @Nullable Boolean logY;

  private int unplaced;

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

  /** Adds a measured point, in place of any at this x. The ends of its interval may be NaN. */
  public void measured(String series, double x, double y, double low, double high) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      add(series, series, false, x, curve -> new Point(curve, x, y, low, high, false));
    }
  }

  /**
   * Adds a point that rests on only some of its runs, and is drawn hollow. If y is NaN, no run was
   * complete: the line breaks there, and the place is marked above the values.
   */
  public void partial(String series, double x, double y, double low, double high) {
    if (Double.isFinite(x)) {
      double value = Double.isFinite(y) ? y : Double.NaN;
      add(series, series, false, x, curve -> new Point(curve, x, value, low, high, true));
    } else {
      unplaced++;
    }
  }

  /**
   * Adds a point of a bound, which takes the colour of the series, or its own if there is none
   * such.
   */
  public void bound(String series, String name, double x, double y) {
    if (Double.isFinite(x) && Double.isFinite(y)) {
      add(series, name, true, x, curve -> new Point(curve, x, y, y, y, false));
    }
  }

  /** Returns the figure, unless there is no point to draw. */
  public Optional<Figure> figure() {
    List<Point> all = curves.values().stream().flatMap(each -> each.values().stream()).toList();
    if (all.stream().allMatch(Point::isAbsent)) {
      return Optional.empty();
    }
    Axes axes = axes(all);
    PlotPainter painter = new PlotPainter(axes, all);
    Legend legend = painter.legend();
    if (unplaced > 0) {
      legend.add("points left out, as no run gave their x: " + unplaced, 0, (graphics, x, y) -> {});
    }
    return Optional.of(new Figure(title, axes.height(), painter::draw, legend));
  }

  private void add(
      String owner, String name, boolean bound, double x, Function<Curve, Point> point) {
    series(owner);
    Curve curve = new Curve(owners.indexOf(owner), name, bound);
    curves.computeIfAbsent(curve, key -> new TreeMap<>()).put(x, point.apply(curve));
  }

  private Axes axes(List<Point> points) {
    List<Double> xs = points.stream().map(Point::x).sorted().distinct().toList();
    double least = xs.get(0);
    double most = xs.get(xs.size() - 1);
    Axes.Axis axis;
    if (!categories.isEmpty()) {
      axis = new Axes.Axis(xLabel, new Scale(false, -0.5, categories.size() - 0.5), xs, categories);
    } else if (least == most) {
      double half = Math.max(1, Math.abs(least));
      axis = new Axes.Axis(xLabel, new Scale(false, least - half, least + half), xs, List.of());
    } else {
      axis = new Axes.Axis(xLabel, new Scale(isLog(logX, least, most), least, most), xs, List.of());
    }
    return new Axes(axis, yLabel, yScale(points), points.stream().anyMatch(Point::isAbsent));
  }

  /** Holds every interval whole, but for an end that a logarithm cannot show. */
  private Scale yScale(List<Point> points) {
    DoubleSummaryStatistics means =
        points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
    boolean log = isLog(logY, means.getMin(), means.getMax());
    DoubleSummaryStatistics ends =
        points.stream()
            .flatMapToDouble(point -> DoubleStream.of(point.y(), point.low(), point.high()))
            .filter(end -> Double.isFinite(end) && (!log || end > 0))
            .summaryStatistics();
    return new Scale(log, log ? ends.getMin() : Math.min(0, ends.getMin()), ends.getMax());
  }

  private static boolean isLog(@Nullable Boolean chosen, double least, double most) {
    return least > 0 && Objects.requireNonNullElse(chosen, most > WIDE * least);
  }
}
