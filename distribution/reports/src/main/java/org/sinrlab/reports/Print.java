package org.sinrlab.reports;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;

/**
 * The measures and the type that all figures share. A figure is as wide as a column of a paper, and
 * is drawn in units of a quarter of a point.
 */
final class Print {
  static final int UNITS_PER_POINT = 4;

  /** Just under the column of LaTeX's article in two columns, the narrowest in common use. */
  static final int WIDTH = 228 * UNITS_PER_POINT;

  static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 8 * UNITS_PER_POINT);
  static final Font SMALL = FONT.deriveFont(7f * UNITS_PER_POINT);
  static final Font BOLD = FONT.deriveFont(Font.BOLD);

  /** The distance between lines of text. */
  static final int LINE = 38;

  private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

  private Print() {}

  static double width(String text, Font font) {
    return font.getStringBounds(text, CONTEXT).getWidth();
  }

  /** Returns a pen, which draws dashes and gaps of these lengths if there are any. */
  static BasicStroke pen(double width, float... dashes) {
    return new BasicStroke(
        (float) width,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes.length == 0 ? null : dashes,
        0);
  }

  /**
   * Writes a text as outlines, so that a file needs no font.
   *
   * @param y the height of the middle of a digit
   * @param anchor the share of the text that stands left of x
   */
  static void write(
      Graphics2D graphics, String text, Font font, double x, double y, double anchor) {
    if (!text.isEmpty()) {
      AffineTransform place =
          AffineTransform.getTranslateInstance(
              x - anchor * width(text, font), y + 0.36 * font.getSize2D());
      graphics.fill(new TextLayout(text, font, CONTEXT).getOutline(place));
    }
  }

  /** Breaks a text into lines: between words, and within one only if it is too long by itself. */
  static List<String> wrap(String text, Font font, double room) {
    List<String> lines = new ArrayList<>();
    String rest = text.strip();
    while (!rest.isEmpty()) {
      int end = rest.offsetByCodePoints(0, 1);
      while (end < rest.length()
          && width(rest.substring(0, rest.offsetByCodePoints(end, 1)), font) <= room) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int space = rest.lastIndexOf(' ', end);
      end = end < rest.length() && space > 0 ? space : end;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    return lines;
  }
}
