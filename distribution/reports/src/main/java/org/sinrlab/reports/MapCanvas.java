package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * Axes at one scale and a legend, over which a map is drawn. Lengths are in ranges, from the
 * source.
 */
final class MapCanvas {
  private final Network network;
  private final XYChart chart;
  private final double[] view = new double[4];

  /** Frames these stations, strays aside, with a margin in ranges. */
  MapCanvas(Network network, String subject, int[] shown, double usualMargin) {
    this.network = network;
    int[] stations = Window.framed(network, shown);
    int strays = shown.length - stations.length;
    String title = subject + (strays == 0 ? "" : " (" + strays + " far outside the view)");
    String unit = ", in ranges from the source";
    chart = Figure.chart(900, 700, title, "x" + unit, "y" + unit);
    chart.getStyler().setPlotGridLinesVisible(false).setPlotContentSize(1);
    chart
        .getStyler()
        .setDefaultSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarkerSize(10);

    DoubleSummaryStatistics xs = Arrays.stream(stations).mapToDouble(this::x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(stations).mapToDouble(this::y).summaryStatistics();
    // Strays can make the range far longer than the rest is wide.
    double width = Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    double margin = strays == 0 ? usualMargin : Math.min(usualMargin, width / 10);
    view[0] = (xs.getMin() + xs.getMax()) / 2;
    view[1] = (ys.getMin() + ys.getMax()) / 2;
    view[2] = (xs.getMax() - xs.getMin()) * 0.52 + margin;
    view[3] = (ys.getMax() - ys.getMin()) * 0.52 + margin;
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

  /** Adds an entry to the legend. Its points lie outside the view. */
  void legend(String name, Color colour, Marker marker) {
    // XChart puts its ticks on values that are equally spaced, so these are not.
    double[] steps = {100, 101, 103};
    double size = view[2] + view[3];
    XYSeries series =
        chart.addSeries(
            name,
            Arrays.stream(steps).map(step -> view[0] + step * size).toArray(),
            Arrays.stream(steps).map(step -> view[1] + step * size).toArray());
    series.setMarker(marker).setMarkerColor(colour);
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
        chart,
        graphics -> {
          graphics.setClip(area());
          map.accept(graphics);
        });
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
                marker.paint(graphics, screenX(k), screenY(k), (int) Math.ceil(size));
              }
            });
  }

  /** Writes a text beside each of these stations. */
  void labels(Graphics2D graphics, int[] stations, IntFunction<String> text) {
    graphics.setColor(Color.BLACK);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
    for (int station : stations) {
      if (!text.apply(station).isEmpty()) {
        graphics.drawString(
            text.apply(station), (float) screenX(station) + 8, (float) screenY(station) - 6);
      }
    }
  }

  private double screenX(int station) {
    return Math.rint(100 * chart.getScreenXFromChart(x(station))) / 100;
  }

  private double screenY(int station) {
    return Math.rint(100 * chart.getScreenYFromChart(y(station))) / 100;
  }
}
