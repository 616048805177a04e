package org.sinrlab.reports;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;

/**
 * The key under a figure. Its entries flow in rows, so that it takes none of the figure's width.
 */
final class Legend {
  private static final int EDGE = 8;
  private static final int GAP = 30;
  private static final int INDENT = 10;

  private final List<Entry> entries = new ArrayList<>();
  private double right = Print.WIDTH;
  private int rows;

  /** A sample of what an entry stands for. */
  interface Swatch {
    /** Draws it around a centre. */
    void draw(Graphics2D graphics, double x, double y);
  }

  private record Entry(List<String> lines, Swatch swatch, int room, double x, int row) {}

  /** Adds an entry whose swatch is this wide. */
  void add(String name, int room, Swatch swatch) {
    List<String> lines = Print.wrap(name, Print.SMALL, Print.WIDTH - 2 * EDGE - room - INDENT);
    double width = room + INDENT + Print.width(name, Print.SMALL);
    if (right + width > Print.WIDTH - EDGE) {
      right = EDGE;
      rows++;
    }
    entries.add(new Entry(lines, swatch, room, right, rows - 1));
    right += width + GAP;
    rows += Math.max(0, lines.size() - 1);
  }

  int height() {
    return rows == 0 ? 0 : rows * Print.LINE + EDGE;
  }

  void draw(Graphics2D graphics, double top) {
    for (Entry entry : entries) {
      double y = top + EDGE + (entry.row + 0.4) * Print.LINE;
      entry.swatch.draw(graphics, entry.x + entry.room / 2.0, y);
      graphics.setColor(Color.BLACK);
      for (String line : entry.lines) {
        Print.write(graphics, line, Print.SMALL, entry.x + entry.room + INDENT, y, 0);
        y += Print.LINE;
      }
    }
  }
}
