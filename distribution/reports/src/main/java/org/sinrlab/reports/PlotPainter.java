package org.sinrlab.reports;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Places and draws the points of a plot. Those that would hide each other stand side by side. */
final class PlotPainter {
  private static final double STEP = 2.3 * SeriesStyle.RADIUS;
  private static final int SAMPLE = 76;
  private static final SeriesStyle NEUTRAL = SeriesStyle.BLACK_DISC;

  private final Axes axes;
  private final Map<Curve, List<Point>> curves;
  private final boolean joined;
  private final boolean hasBounds;
  private final Map<Point, Double> shifts = new HashMap<>();

  /** A line of a plot: the measurements of a series, or a bound that belongs to it. */
  record Curve(int series, String name, boolean bound) {
    SeriesStyle style() {
      return new SeriesStyle(series);
    }
  }

  /** A point, whose y is NaN if it has no value, and which is partial if some runs gave none. */
  record Point(Curve curve, double x, double y, double low, double high, boolean partial) {
    boolean isAbsent() {
      return Double.isNaN(y);
    }

    boolean hasInterval() {
      return low < high && Double.isFinite(high - low);
    }
  }

  /** Takes the points, of which those of one curve are in the order of x. */
  PlotPainter(Axes axes, List<Point> points) {
    this.axes = axes;
    joined = !axes.isGrouped();
    curves =
        points.stream()
            .sorted(Comparator.comparingInt(point -> point.curve.series))
            .collect(Collectors.groupingBy(Point::curve, LinkedHashMap::new, Collectors.toList()));
    hasBounds = points.stream().anyMatch(point -> point.curve.bound);
    if (joined) {
      separate(points);
    } else {
      List<Integer> series = curves.keySet().stream().map(Curve::series).distinct().toList();
      double step = Math.min(2 * STEP, 0.85 * (axes.x(1) - axes.x(0)) / series.size());
      for (Point point : points) {
        shifts.put(point, (series.indexOf(point.curve.series) - (series.size() - 1) / 2.0) * step);
      }
    }
  }

  double x(Point point) {
    return axes.x(point.x) + shifts.getOrDefault(point, 0.0);
  }

  /** Returns the key to the curves and to the special marks that occur. */
  Legend legend() {
    Legend legend = new Legend();
    for (Curve curve : curves.keySet()) {
      legend.add(
          curve.name.isBlank() ? "all" : curve.name,
          joined || curve.bound ? SAMPLE : SAMPLE / 2,
          (graphics, x, y) -> {
            if (joined || curve.bound) {
              takePen(graphics, curve);
              graphics.draw(new Line2D.Double(x - SAMPLE / 2.0, y, x + SAMPLE / 2.0, y));
            }
            if (!curve.bound) {
              curve.style().mark(graphics, x, y, false);
            }
          });
    }
    List<Point> points = curves.values().stream().flatMap(List::stream).toList();
    if (points.stream().anyMatch(point -> point.partial && !point.isAbsent())) {
      legend.add(
          "hollow: mean of only some runs", SAMPLE / 2, (g, x, y) -> NEUTRAL.mark(g, x, y, true));
    }
    if (points.stream().anyMatch(Point::isAbsent)) {
      legend.add("crossed out: no complete run", SAMPLE / 2, NEUTRAL::absent);
    }
    return legend;
  }

  void draw(Graphics2D graphics) {
    axes.draw(graphics);
    curves.forEach((curve, points) -> drawLine(graphics, curve, points));
    List<Point> measured =
        curves.values().stream().flatMap(List::stream).filter(point -> !point.curve.bound).toList();
    for (Point point : measured) {
      if (point.hasInterval()) {
        double bottom = axes.y(point.low);
        boolean goesOn = bottom >= axes.area().getMaxY();
        point.curve.style().bar(graphics, x(point), axes.y(point.high), bottom, goesOn);
      }
    }
    for (Point point : measured) {
      if (point.isAbsent()) {
        point.curve.style().absent(graphics, x(point), y(point));
      } else {
        point.curve.style().mark(graphics, x(point), y(point), point.partial);
      }
    }
  }

  /** A line breaks where a value is absent, and a bound that joins nothing is a short dash. */
  private void drawLine(Graphics2D graphics, Curve curve, List<Point> points) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (Point point : points) {
      if (curve.bound && (!joined || points.size() == 1)) {
        path.append(new Line2D.Double(x(point) - STEP, y(point), x(point) + STEP, y(point)), false);
      } else if (drawing && !point.isAbsent()) {
        path.lineTo(x(point), y(point));
      } else {
        path.moveTo(x(point), y(point));
      }
      drawing = joined && !point.isAbsent();
    }
    takePen(graphics, curve);
    graphics.draw(path);
  }

  private void takePen(Graphics2D graphics, Curve curve) {
    graphics.setColor(curve.style().colour());
    graphics.setStroke(curve.bound ? curve.style().boundPen() : curve.style().pen(hasBounds));
  }

  private double y(Point point) {
    return point.isAbsent() ? axes.area().getY() + STEP : axes.y(point.y);
  }

  private double top(Point point) {
    return Math.min(
        y(point) - SeriesStyle.RADIUS, point.hasInterval() ? axes.y(point.high) : y(point));
  }

  private double bottom(Point point) {
    return Math.max(
        y(point) + SeriesStyle.RADIUS, point.hasInterval() ? axes.y(point.low) : y(point));
  }

  /** Spreads the points of one x that overlap, by less than half the way to the next x. */
  private void separate(List<Point> points) {
    TreeMap<Double, List<Point>> columns =
        points.stream()
            .filter(point -> !point.curve.bound)
            .sorted(Comparator.comparingDouble(this::top))
            .collect(
                Collectors.groupingBy(point -> axes.x(point.x), TreeMap::new, Collectors.toList()));
    columns.forEach(
        (x, column) -> {
          double left = x - Objects.requireNonNullElse(columns.lowerKey(x), 0.0);
          double right = Objects.requireNonNullElse(columns.higherKey(x), 2.0 * Print.WIDTH) - x;
          double room = Math.min(4 * STEP, 0.7 * Math.min(left, right));
          List<Point> heap = new ArrayList<>();
          for (Point point : column) {
            if (heap.stream().allMatch(above -> bottom(above) < top(point))) {
              spread(heap, room);
              heap.clear();
            }
            heap.add(point);
          }
          spread(heap, room);
        });
  }

  private void spread(List<Point> heap, double room) {
    heap.sort(Comparator.comparingInt(point -> point.curve.series));
    double step = Math.min(STEP, room / Math.max(1, heap.size()));
    for (int k = 0; k < heap.size(); k++) {
      shifts.put(heap.get(k), (k - (heap.size() - 1) / 2.0) * step);
    }
  }
}
