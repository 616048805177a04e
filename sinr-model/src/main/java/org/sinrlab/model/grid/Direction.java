package org.sinrlab.model.grid;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The offset from a box to another that can hold a neighbour of one of its stations.
 *
 * @param columns the change of column, from −2 to 2
 * @param rows the change of row, from −2 to 2
 */
public record Direction(int columns, int rows) {
  /** The 20 directions, ordered by column and then by row: the paper's DIR. */
  public static final List<Direction> ALL =
      IntStream.range(0, 25)
          .filter(k -> canHoldNeighbor(k / 5 - 2, k % 5 - 2))
          .mapToObj(k -> new Direction(k / 5 - 2, k % 5 - 2))
          .toList();

  /** Checks that this is one of the 20. */
  public Direction {
    if (!canHoldNeighbor(columns, rows)) {
      throw new IllegalArgumentException("(" + columns + ", " + rows + ") is not a direction");
    }
  }

  /** The corners (±2, ±2) miss: a whole diagonal lies between, and boxes are half open. */
  private static boolean canHoldNeighbor(int columns, int rows) {
    boolean near = columns >= -2 && columns <= 2 && rows >= -2 && rows <= 2;
    return near && (columns != 0 || rows != 0) && Math.abs(columns * rows) < 4;
  }

  @Override
  public String toString() {
    return "(" + columns + ", " + rows + ")";
  }
}
