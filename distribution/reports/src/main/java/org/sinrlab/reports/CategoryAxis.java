package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.util.List;
import org.knowm.xchart.XYChart;

/**
 * The names under a plot's groups, a word a line. Category k is centred at x = k. XChart's own axis
 * of categories cannot group points, and naming the ticks of a numeric one can hang it.
 */
final class CategoryAxis {
  private static final int LINE = 15;
  private static final int LEAST_WIDTH = 860;
  private static final int COLUMN = 88;
  private static final int MARGINS = 240;

  private final List<List<String>> names;
  private final String title;

  /** Takes the categories; with none, the axis draws nothing and takes no room. */
  CategoryAxis(List<String> categories, String title) {
    names = categories.stream().map(name -> List.of(name.strip().split(",? +", -1))).toList();
    this.title = title;
  }

  int chartWidth() {
    return Math.max(LEAST_WIDTH, MARGINS + COLUMN * names.size());
  }

  /** Returns the room that it needs under the chart. */
  int height() {
    return names.isEmpty() ? 0 : LINE * (lines() + 2);
  }

  void install(XYChart chart) {
    chart
        .getStyler()
        .setXAxisMin(-0.5)
        .setXAxisMax(names.size() - 0.5)
        .setXAxisTicksVisible(false)
        .setXAxisTitleVisible(false)
        .setPlotGridVerticalLinesVisible(false);
  }

  void draw(Graphics2D graphics, XYChart chart) {
    if (names.isEmpty()) {
      return;
    }
    double top = chart.getScreenYFromChart(chart.getStyler().getYAxisMax());
    double bottom = chart.getScreenYFromChart(chart.getStyler().getYAxisMin());
    double column = chart.getScreenXFromChart(0.5) - chart.getScreenXFromChart(-0.5);
    graphics.setStroke(new BasicStroke(1));
    graphics.setColor(Palette.GREY);
    for (int k = 1; k < names.size(); k++) {
      double x = chart.getScreenXFromChart(k - 0.5);
      graphics.draw(new Line2D.Double(x, top, x, bottom));
    }
    graphics.setColor(Color.BLACK);
    double first = chart.getHeight() + LINE / 2.0;
    Font font = chart.getStyler().getAxisTickLabelsFont();
    for (int k = 0; k < names.size(); k++) {
      for (int line = 0; line < names.get(k).size(); line++) {
        write(
            graphics,
            names.get(k).get(line),
            font,
            chart.getScreenXFromChart(k),
            first + LINE * line,
            column - 4);
      }
    }
    write(
        graphics,
        title,
        chart.getStyler().getAxisTitleFont(),
        chart.getScreenXFromChart((names.size() - 1) / 2.0),
        first + LINE * (lines() + 0.7),
        column * names.size());
  }

  private int lines() {
    return names.stream().mapToInt(List::size).max().orElse(0);
  }

  /** Centres a text, and shrinks it to fit. It is drawn as outlines, like the chart's own. */
  private static void write(
      Graphics2D graphics, String text, Font font, double x, double y, double room) {
    if (!text.isEmpty()) {
      TextLayout layout = new TextLayout(text, font, graphics.getFontRenderContext());
      double scale = Math.min(1, room / layout.getAdvance());
      AffineTransform place =
          AffineTransform.getTranslateInstance(x - scale * layout.getAdvance() / 2, y);
      place.scale(scale, scale);
      graphics.fill(layout.getOutline(place));
    }
  }
}
