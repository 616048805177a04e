package org.sinrlab.engine.blocks;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Point;
import org.sinrlab.model.grid.Cell;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * The cells that hold one point, at every depth of the grid. An election asks for them depth after
 * depth, and their indices can have thousands of bits, so each answer reuses the work of the last.
 */
final class NestedCells {
  /** A residue below 2^31, shifted by fewer bits than this, fits a long. */
  private static final int STRIDE = 32;

  private final PivotalGrid grid;
  private final Point point;
  private @Nullable Cell finest;

  /** A doubling uses two adjacent depths, so one cell of each parity is kept. */
  private @Nullable Cell even;

  private @Nullable Cell odd;
  private @Nullable Residues residues;
  private int classDepth;
  private int classModulus;
  private long knownClass;

  /** The indices modulo d of the cell whose depth is a multiple of the stride. */
  private record Residues(int depth, int d, long column, long row) {}

  NestedCells(PivotalGrid grid, Point point) {
    this.grid = grid;
    this.point = point;
  }

  Cell cell(int depth) {
    Cell cell = (depth & 1) == 0 ? even : odd;
    if (cell == null || cell.depth() != depth) {
      cell = locate(depth);
      if ((depth & 1) == 0) {
        even = cell;
      } else {
        odd = cell;
      }
    }
    return cell;
  }

  /** Returns {@link Cell#dilutionClass} for d = 2. */
  long label(int depth) {
    Cell cell = cell(depth);
    return 2L * (cell.column().intValue() & 1) + (cell.row().intValue() & 1);
  }

  /** Returns {@link Cell#dilutionClass}. */
  long dilutionClass(int depth, int d) {
    if (depth != classDepth || d != classModulus) {
      knownClass = depth < STRIDE ? cell(depth).dilutionClass(d) : deepClass(depth, d);
      classDepth = depth;
      classModulus = d;
    }
    return knownClass;
  }

  /**
   * Tells whether another point may share the cell of this depth, without looking at indices. A
   * cell is narrower than R / 2^depth by far more than a difference is rounded.
   */
  boolean mayShare(Point other, int depth) {
    double width = Math.scalb(grid.range(), -depth);
    return Math.abs(other.x() - point.x()) <= width && Math.abs(other.y() - point.y()) <= width;
  }

  /** An index is that of an ancestor, followed by one more bit for each further depth. */
  private long deepClass(int depth, int d) {
    int bits = depth % STRIDE;
    Cell cell = cell(depth);
    if (residues == null || residues.depth != depth - bits || residues.d != d) {
      long both = cell.ancestor(depth - bits).dilutionClass(d);
      residues = new Residues(depth - bits, d, both / d, both % d);
    }
    long mask = (1L << bits) - 1;
    return ((residues.column << bits) + (cell.column().intValue() & mask)) % d * d
        + ((residues.row << bits) + (cell.row().intValue() & mask)) % d;
  }

  private Cell locate(int depth) {
    if (finest == null || finest.depth() < depth) {
      finest = grid.cell(point, depth);
    }
    return finest.ancestor(depth);
  }
}
