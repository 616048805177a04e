package org.sinrlab.engine.blocks;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Point;
import org.sinrlab.model.grid.Cell;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * The cells that hold one point, at every depth of the grid. Their indices can have thousands of
 * bits, but an election needs only the last few and the residues. So those are worked out once for
 * a window of 32 depths, and shifted from there.
 */
final class NestedCells {
  private static final int WINDOW = 32;

  private final PivotalGrid grid;
  private final double x;
  private final double y;
  private @Nullable Cell finest;

  /** The window holds the depths after the top, down to the bottom. */
  private int top;

  private int bottom;

  /** The last 64 bits of the indices at the bottom. */
  private long columnBits;

  private long rowBits;

  /** The indices at the top modulo d, where d is 0 until it is first asked for. */
  private int modulus;

  private int columnResidue;
  private int rowResidue;

  NestedCells(PivotalGrid grid, Point point) {
    this.grid = grid;
    x = point.x();
    y = point.y();
  }

  /** Returns the last 32 bits of the column at a depth of at least 1. */
  int column(int depth) {
    moveTo(depth);
    return (int) (columnBits >> (bottom - depth));
  }

  int row(int depth) {
    moveTo(depth);
    return (int) (rowBits >> (bottom - depth));
  }

  /** Returns {@link Cell#dilutionClass} at a depth of at least 1. */
  long dilutionClass(int depth, int d) {
    moveTo(depth);
    if (d != modulus) {
      long both = cell(top).dilutionClass(d);
      modulus = d;
      columnResidue = (int) (both / d);
      rowResidue = (int) (both % d);
    }
    // An index is that of an ancestor, followed by one more bit for each further depth.
    int bits = depth - top;
    long mask = (1L << bits) - 1;
    return (((long) columnResidue << bits) + (column(depth) & mask)) % d * d
        + (((long) rowResidue << bits) + (row(depth) & mask)) % d;
  }

  /**
   * Tells whether another point's cell at a depth has the same parent as this one's, given its
   * {@link #column} and {@link #row}. Those bits tell apart all cells that are near each other.
   * Points of one parent pass the test of distance, even if it is rounded, and points that pass it
   * are at most a few cells apart.
   */
  boolean isSibling(Point other, int depth, int column, int row) {
    if (((column ^ column(depth)) | (row ^ row(depth))) >>> 1 != 0) {
      return false;
    }
    double width = Math.scalb(grid.range(), 1 - depth);
    return Math.abs(other.x() - x) <= width && Math.abs(other.y() - y) <= width;
  }

  private void moveTo(int depth) {
    if (depth <= top || depth > bottom) {
      open(depth);
    }
  }

  private void open(int depth) {
    top = (depth - 1) / WINDOW * WINDOW;
    bottom = finest == null ? depth : Math.max(depth, Math.min(finest.depth(), top + WINDOW));
    Cell cell = cell(bottom);
    columnBits = cell.column().longValue();
    rowBits = cell.row().longValue();
    modulus = 0;
  }

  private Cell cell(int depth) {
    if (finest == null || finest.depth() < depth) {
      finest = grid.cell(new Point(x, y), depth);
    }
    return finest.ancestor(depth);
  }
}
