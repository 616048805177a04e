package org.sinrlab.reports;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The frame of a plot, with its ticks and their labels. Category k is centred at x = k. */
final class Axes {
  private static final Color GRID = new Color(0xe0e0e0);
  private static final int HEIGHT = 480;
  private static final int TICK = 10;

  /** The room between the outermost values and the frame. */
  private static final int INSET = 24;

  private final Scale xScale;
  private final Scale yScale;
  private final List<String> xTitle;
  private final List<String> yTitle;
  private final Rectangle2D area;
  private final double xInset;
  private final double topInset;
  private final double[] yTicks;
  private final double[] xTicks;
  private final List<List<String>> xLabels;
  private final boolean grouped;

  /**
   * Whether the names of the categories are too wide to stand side by side, and so read upwards.
   */
  private final boolean turned;

  /**
   * One axis.
   *
   * @param values the distinct values in order, which become the ticks if they are few
   * @param categories the names of the values, or nothing if they are numbers
   */
  record Axis(String title, Scale scale, List<Double> values, List<String> categories) {}

  /**
   * Lays the frame out.
   *
   * @param headroom whether to keep a row free above the highest value
   */
  Axes(Axis x, String title, Scale scale, boolean headroom) {
    xScale = x.scale;
    yScale = scale;
    grouped = !x.categories.isEmpty();
    xInset = grouped ? 0 : 2 * INSET;
    topInset = headroom ? 2.5 * INSET : INSET;
    yTitle = Print.wrap(title, Print.FONT, HEIGHT);
    double rise = HEIGHT - INSET - topInset;
    yTicks =
        scale.ticks(
            0.8 * INSET / rise,
            ticks ->
                gaps(ticks).allMatch(k -> rise * distance(scale, ticks, k) >= 1.6 * Print.LINE));
    double labels = Arrays.stream(yTicks).map(tick -> width(scale, tick)).max().orElse(0);
    double left = yTitle.size() * Print.LINE + labels + 3 * TICK;
    area = new Rectangle2D.Double(left, INSET / 2.0, Print.WIDTH - left - TICK, HEIGHT);
    xTitle = Print.wrap(x.title, Print.FONT, area.getWidth());
    double column = area.getWidth() / Math.max(1, x.categories.size()) - TICK;
    turned =
        x.categories.stream()
            .flatMap(name -> Arrays.stream(name.split(" ", -1)))
            .anyMatch(word -> Print.width(word, Print.SMALL) > column && x.categories.size() > 1);
    if (grouped) {
      xTicks = IntStream.range(0, x.categories.size()).asDoubleStream().toArray();
      xLabels = x.categories.stream().map(name -> lines(name, column)).toList();
    } else {
      double[] values = x.values.stream().mapToDouble(value -> value).toArray();
      boolean plain = Arrays.stream(values).allMatch(value -> xScale.label(value).length() < 8);
      xTicks = plain && fit(values) ? values : xScale.ticks(0.04, this::fit);
      xLabels = Arrays.stream(xTicks).mapToObj(tick -> List.of(xScale.label(tick))).toList();
    }
  }

  boolean isGrouped() {
    return grouped;
  }

  Rectangle2D area() {
    return area;
  }

  double x(double value) {
    return area.getX() + xInset + xScale.share(value) * (area.getWidth() - 2 * xInset);
  }

  /** Returns a value's height. One that a logarithmic axis lacks lies on the frame. */
  double y(double value) {
    return yScale.holds(value)
        ? area.getMaxY() - INSET - yScale.share(value) * (HEIGHT - INSET - topInset)
        : area.getMaxY();
  }

  int height() {
    return (int) (area.getMaxY() + 2 * TICK + labelHeight() + xTitle.size() * Print.LINE);
  }

  void draw(Graphics2D graphics) {
    graphics.setStroke(Print.pen(1.6));
    for (double tick : yTicks) {
      graphics.setColor(GRID);
      graphics.draw(new Line2D.Double(area.getX(), y(tick), area.getMaxX(), y(tick)));
      graphics.setColor(Color.BLACK);
      graphics.draw(new Line2D.Double(area.getX() - TICK, y(tick), area.getX(), y(tick)));
      Print.write(graphics, yScale.label(tick), Print.SMALL, area.getX() - 1.6 * TICK, y(tick), 1);
    }
    for (int k = 0; k < xTicks.length; k++) {
      drawTick(graphics, xTicks[k], xLabels.get(k));
    }
    graphics.draw(area);
    for (int k = 0; k < xTitle.size(); k++) {
      double y = height() - (xTitle.size() - k - 0.4) * Print.LINE;
      Print.write(graphics, xTitle.get(k), Print.FONT, area.getCenterX(), y, 0.5);
    }
    Graphics2D upwards = upwards(graphics);
    for (int k = 0; k < yTitle.size(); k++) {
      Print.write(
          upwards, yTitle.get(k), Print.FONT, -area.getCenterY(), (k + 0.5) * Print.LINE, 0.5);
    }
    upwards.dispose();
  }

  private void drawTick(Graphics2D graphics, double tick, List<String> lines) {
    double bottom = area.getMaxY();
    if (grouped) {
      graphics.setColor(Palette.GREY);
      graphics.draw(new Line2D.Double(x(tick - 0.5), area.getY(), x(tick - 0.5), bottom));
      graphics.setColor(Color.BLACK);
    } else {
      graphics.draw(new Line2D.Double(x(tick), bottom, x(tick), bottom + TICK));
    }
    for (int k = 0; k < lines.size(); k++) {
      if (turned) {
        Graphics2D upwards = upwards(graphics);
        double across = x(tick) + (k - (lines.size() - 1) / 2.0) * Print.SMALL.getSize();
        Print.write(upwards, lines.get(k), Print.SMALL, -bottom - TICK, across, 1);
        upwards.dispose();
      } else {
        double half = Print.width(lines.get(k), Print.SMALL) / 2;
        double y = bottom + TICK + (k + 0.5) * Print.LINE;
        Print.write(
            graphics, lines.get(k), Print.SMALL, Math.min(x(tick), Print.WIDTH - half), y, 0.5);
      }
    }
  }

  private static Graphics2D upwards(Graphics2D graphics) {
    Graphics2D turned = (Graphics2D) graphics.create();
    turned.rotate(-Math.PI / 2);
    return turned;
  }

  /** Breaks a name so that it fits its column. A turned one gets as many lines as that holds. */
  private List<String> lines(String name, double column) {
    double word =
        Arrays.stream(name.split(" ", -1))
            .mapToDouble(each -> Print.width(each, Print.SMALL))
            .reduce(0, Math::max);
    double length = Math.max(HEIGHT / 2.0, Math.min(word, HEIGHT));
    List<String> lines = Print.wrap(name, Print.SMALL, turned ? length : column);
    int most = turned ? Math.max(1, (int) (column / Print.SMALL.getSize())) : lines.size();
    for (double room = length; lines.size() > most; room *= 1.1) {
      lines = Print.wrap(name, Print.SMALL, room);
    }
    return lines;
  }

  private double labelHeight() {
    return turned
        ? xLabels.stream()
            .flatMap(List::stream)
            .mapToDouble(line -> Print.width(line, Print.SMALL))
            .reduce(0, Math::max)
        : Print.LINE * xLabels.stream().mapToDouble(List::size).reduce(0, Math::max);
  }

  private boolean fit(double[] ticks) {
    return ticks.length <= 9
        && gaps(ticks)
            .allMatch(
                k ->
                    x(ticks[k]) - x(ticks[k - 1])
                        >= (width(xScale, ticks[k]) + width(xScale, ticks[k - 1])) / 2 + 2 * TICK);
  }

  private static IntStream gaps(double[] ticks) {
    return IntStream.range(1, ticks.length);
  }

  private static double distance(Scale scale, double[] ticks, int k) {
    return scale.share(ticks[k]) - scale.share(ticks[k - 1]);
  }

  private static double width(Scale scale, double tick) {
    return Print.width(scale.label(tick), Print.SMALL);
  }
}
