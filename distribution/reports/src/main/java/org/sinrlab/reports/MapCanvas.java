package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * Axes at one scale and a legend, over which a map is drawn. Lengths are in ranges, from the
 * source.
 */
final class MapCanvas {
  private static final int AXIS_ROOM = 110;
  private static final int SWATCH = 24;
  private static final Font LABEL = Print.FONT.deriveFont(6f * Print.UNITS_PER_POINT);

  private final Network network;
  private final XYChart chart;
  private final String title;
  private final Legend legend = new Legend();
  private final double[] view = new double[4];

  /** Frames these stations, strays aside, with a margin in ranges. */
  MapCanvas(Network network, String subject, int[] shown, double usualMargin) {
    this.network = network;
    int[] stations = Window.framed(network, shown);
    int strays = shown.length - stations.length;
    title = subject + (strays == 0 ? "" : " (" + strays + " far outside the view)");

    DoubleSummaryStatistics xs = Arrays.stream(stations).mapToDouble(this::x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(stations).mapToDouble(this::y).summaryStatistics();
    // Strays can make the range far longer than the rest is wide.
    double width = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double margin = strays == 0 ? usualMargin : Math.min(usualMargin, width / 10);
    view[0] = (xs.getMin() + xs.getMax()) / 2;
    view[1] = (ys.getMin() + ys.getMax()) / 2;
    view[2] = (xs.getMax() - xs.getMin()) * 0.52 + margin;
    view[3] = (ys.getMax() - ys.getMin()) * 0.52 + margin;
    // A flat network gets a flat figure.
    chart =
        chart(
            (int)
                (AXIS_ROOM
                    + (Print.WIDTH - AXIS_ROOM) * Math.max(0.35, Math.min(1, view[3] / view[2]))));
    chart.setXAxisTitle("x, in ranges from station " + network.station(network.source()).id());
    // XChart draws no axes without a series. This one lies outside the view, and is unevenly
    // spaced, or the ticks would stand on it.
    double[] steps = {100, 101, 103};
    double size = view[2] + view[3];
    chart
        .addSeries(
            "outside",
            Arrays.stream(steps).map(step -> view[0] + step * size).toArray(),
            Arrays.stream(steps).map(step -> view[1] + step * size).toArray())
        .setMarker(SeriesMarkers.NONE)
        .setLineStyle(SeriesLines.NONE);
  }

  private static XYChart chart(int height) {
    XYChart chart = new XYChart(Print.WIDTH, height);

    chart.setYAxisTitle("y, in ranges");
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setLegendVisible(false)
        .setChartTitleVisible(false)
        .setPlotBorderColor(Color.BLACK)
        .setPlotContentSize(1);
    style
        .setAxisTitleFont(Print.FONT)
        .setAxisTickLabelsFont(Print.SMALL)
        .setLocale(Locale.ROOT)
        .setAxisTicksLineVisible(false)
        .setPlotMargin(0)
        .setPlotGridLinesVisible(false)
        .setAxisTickMarkLength(10)
        .setAxisTickMarksStroke(Print.pen(1.6))
        .setAxisTickPadding(8)
        .setAxisTitlePadding(14)
        .setXAxisTickMarkSpacingHint(130)
        .setYAxisTickMarkSpacingHint(100);
    style.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right);
    return chart;
  }

  double x(int station) {
    return (network.station(station).position().x()
            - network.station(network.source()).position().x())
        / network.physics().range();
  }

  double y(int station) {
    return (network.station(station).position().y()
            - network.station(network.source()).position().y())
        / network.physics().range();
  }

  /** Adds an entry to the legend. */
  void legend(String name, Color colour, Marker marker) {
    legend(
        name,
        (graphics, x, y) -> {
          graphics.setColor(colour);
          paint(graphics, marker, x, y, SWATCH - 4);
        });
  }

  void legend(String name, Legend.Swatch swatch) {
    legend.add(name, SWATCH, swatch);
  }

  void legend(String name, Color colour) {
    legend(name, colour, SeriesMarkers.CIRCLE);
  }

  /**
   * Returns the figure. Trial paints find the size of the plot, so that both axes get one scale.
   */
  Figure figure(Consumer<Graphics2D> map) {
    for (int trial = 0; trial < 4; trial++) {
      if (trial > 0) {
        Rectangle2D area = area();
        double perPixel = Math.max(view[2] / area.getWidth(), view[3] / area.getHeight());
        view[2] = perPixel * area.getWidth();
        view[3] = perPixel * area.getHeight();
      }
      chart
          .getStyler()
          .setXAxisMin(view[0] - view[2])
          .setXAxisMax(view[0] + view[2])
          .setYAxisMin(view[1] - view[3])
          .setYAxisMax(view[1] + view[3]);
      chart.paint(
          new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
          chart.getWidth(),
          chart.getHeight());
    }
    return new Figure(
        title,
        chart.getHeight(),
        graphics -> {
          chart.paint(graphics, chart.getWidth(), chart.getHeight());
          graphics.setRenderingHint(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
          graphics.setColor(Color.BLACK);
          graphics.setStroke(Print.pen(1.6));
          graphics.draw(area());
          graphics.setClip(area());
          map.accept(graphics);
        },
        legend);
  }

  Rectangle2D area() {
    double left = chart.getScreenXFromChart(view[0] - view[2]);
    double top = chart.getScreenYFromChart(view[1] + view[3]);
    return new Rectangle2D.Double(
        left,
        top,
        chart.getScreenXFromChart(view[0] + view[2]) - left,
        chart.getScreenYFromChart(view[1] - view[3]) - top);
  }

  double pixelsPerRange() {
    return area().getWidth() / (2 * view[2]);
  }

  /** Returns the place in the network's own coordinates of a point of the picture. */
  Point pointAt(double screenX, double screenY) {
    Point source = network.station(network.source()).position();
    double range = network.physics().range();
    return new Point(
        source.x() + range * chart.getChartXFromCoordinate((int) screenX),
        source.y() + range * chart.getChartYFromCoordinate((int) screenY));
  }

  /** Draws lines between pairs of stations, given one after another. */
  void lines(Graphics2D graphics, int[] pairs, Color colour, double width) {
    Path2D path = new Path2D.Float();
    for (int k = 0; k < pairs.length; k += 2) {
      path.moveTo(screenX(pairs[k]), screenY(pairs[k]));
      path.lineTo(screenX(pairs[k + 1]), screenY(pairs[k + 1]));
    }
    graphics.setColor(colour);
    graphics.setStroke(new BasicStroke((float) width));
    graphics.draw(path);
  }

  /** Draws stations as discs, or in the shape of a legend's marker. */
  void marks(Graphics2D graphics, IntStream stations, Color colour, Marker marker, double size) {
    graphics.setColor(colour);
    stations
        .filter(k -> area().contains(screenX(k), screenY(k)))
        .forEach(
            k -> {
              if (marker.equals(SeriesMarkers.CIRCLE)) {
                Shape disc =
                    new Ellipse2D.Double(screenX(k) - size / 2, screenY(k) - size / 2, size, size);
                graphics.fill(disc);
              } else {
                paint(graphics, marker, screenX(k), screenY(k), size);
              }
            });
  }

  /** Draws stations, each around its place on the screen. */
  void marks(Graphics2D graphics, IntStream stations, Legend.Swatch mark) {
    stations
        .filter(k -> area().contains(screenX(k), screenY(k)))
        .forEach(k -> mark.draw(graphics, screenX(k), screenY(k)));
  }

  /** Writes a text beside each of these stations. */
  void labels(Graphics2D graphics, int[] stations, IntFunction<String> text) {
    graphics.setColor(Color.BLACK);
    Rectangle2D area = area();
    List<Rectangle2D> taken = new ArrayList<>();
    for (int station : stations) {
      taken.add(new Rectangle2D.Double(screenX(station) - 5, screenY(station) - 5, 10, 10));
    }
    for (int station : stations) {
      String label = text.apply(station);
      double width = Print.width(label, LABEL);
      // A label takes the corner at which it covers the least.
      Rectangle2D best =
          IntStream.range(0, 4)
              .mapToObj(
                  corner ->
                      new Rectangle2D.Double(
                          screenX(station) + (corner < 2 ? 9 : -9 - width),
                          screenY(station) + (corner % 2 == 0 ? -26 : 4),
                          width,
                          22))
              .min(
                  Comparator.comparingLong(
                      box ->
                          (area.contains(box) ? 0 : 10)
                              + taken.stream().filter(box::intersects).count()))
              .orElseThrow();
      taken.add(best);
      Print.write(graphics, label, LABEL, best.getX(), best.getCenterY(), 0);
    }
  }

  /** XChart's crosses are a unit thick whatever their size, so a small one is magnified. */
  private static void paint(Graphics2D graphics, Marker marker, double x, double y, double size) {
    Graphics2D magnified = (Graphics2D) graphics.create();
    magnified.translate(x, y);
    magnified.scale(size / 8, size / 8);
    marker.paint(magnified, 0, 0, 8);
    magnified.dispose();
  }

  private double screenX(int station) {
    return Math.rint(100 * chart.getScreenXFromChart(x(station))) / 100;
  }

  private double screenY(int station) {
    return Math.rint(100 * chart.getScreenYFromChart(y(station))) / 100;
  }
}
