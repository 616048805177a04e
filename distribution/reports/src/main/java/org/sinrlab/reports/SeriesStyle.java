package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;

/**
 * How the k-th series is drawn. Marks and dashes differ too, so that grey print keeps them apart.
 */
record SeriesStyle(int k) {
  /** Half the width of a mark. */
  static final double RADIUS = 9;

  /** The style in which a legend explains what holds for every series. */
  static final SeriesStyle BLACK_DISC = new SeriesStyle(14);

  private static final float[][] DASHES = {{}, {22, 8}, {4, 6}, {22, 6, 4, 6}, {10, 6}};
  private static final int SHAPES = 7;
  private static final double THIN = 2.4;

  Color colour() {
    return Palette.SERIES.get(k % Palette.SERIES.size());
  }

  /** Returns the pen of its line. In a plot with bounds, only those are dashed. */
  BasicStroke pen(boolean solid) {
    return solid ? Print.pen(3.6) : Print.pen(3.6, DASHES[k % DASHES.length]);
  }

  /** Returns the pen of a bound. */
  BasicStroke boundPen() {
    return Print.pen(THIN, DASHES[1 + k % (DASHES.length - 1)]);
  }

  /** Returns the outline of its mark. */
  Shape shape(double x, double y, double radius) {
    return switch (k % SHAPES) {
      case 0 -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
      case 1 -> polygon(x, y, 1.25 * radius, 4, 0.5, 1);
      case 2 -> polygon(x, y, 1.4 * radius, 3, 0, 1);
      case 3 -> polygon(x, y, 1.3 * radius, 4, 0, 1);
      case 4 -> polygon(x, y, 1.4 * radius, 3, 0.5, 1);
      case 5 -> polygon(x, y, 1.5 * radius, 10, 0, 0.5);
      default -> polygon(x, y, 1.4 * radius, 3, 0.75, 1);
    };
  }

  void mark(Graphics2D graphics, double x, double y, boolean hollow) {
    Shape shape = shape(x, y, RADIUS);
    graphics.setColor(hollow ? Color.WHITE : colour());
    graphics.fill(shape);
    graphics.setColor(colour());
    graphics.setStroke(Print.pen(THIN));
    graphics.draw(shape);
  }

  /** Marks a place that has no value: a cross, over its own mark so that grey tells whose it is. */
  void absent(Graphics2D graphics, double x, double y) {
    mark(graphics, x, y, true);
    double arm = 1.6 * RADIUS;
    graphics.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    graphics.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
  }

  /** Draws an interval with caps. If it goes on below the axis, it ends in an arrow. */
  void bar(Graphics2D graphics, double x, double top, double bottom, boolean goesOn) {
    graphics.setColor(colour());
    graphics.setStroke(Print.pen(THIN));
    graphics.draw(new Line2D.Double(x, top, x, bottom));
    graphics.draw(new Line2D.Double(x - RADIUS, top, x + RADIUS, top));
    double wing = goesOn ? bottom - 1.6 * RADIUS : bottom;
    graphics.draw(new Line2D.Double(x - RADIUS, wing, x, bottom));
    graphics.draw(new Line2D.Double(x + RADIUS, wing, x, bottom));
  }

  /** Every second corner is drawn in to a share of the radius, which makes a star. */
  private static Shape polygon(
      double x, double y, double radius, int corners, double turn, double share) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = 2 * Math.PI * (corner + turn) / corners;
      double reach = corner % 2 == 0 ? radius : share * radius;
      if (corner == 0) {
        path.moveTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
      } else {
        path.lineTo(x + reach * Math.sin(angle), y - reach * Math.cos(angle));
      }
    }
    path.closePath();
    return path;
  }
}
