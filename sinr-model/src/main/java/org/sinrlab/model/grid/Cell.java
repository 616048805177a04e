package org.sinrlab.model.grid;

import java.math.BigInteger;

/**
 * A square of the grid of side γ / 2^depth.
 *
 * @param depth how often the pivotal grid was halved
 * @param column ⌊x · 2^depth / γ⌋
 * @param row ⌊y · 2^depth / γ⌋
 */
public record Cell(int depth, BigInteger column, BigInteger row) {
  /** Returns the cell that holds this one in a grid of the same or a lesser depth. */
  public Cell ancestor(int coarserDepth) {
    if (coarserDepth < 0 || coarserDepth > depth) {
      throw new IllegalArgumentException(
          "an ancestor's depth must be from 0 to " + depth + ", not " + coarserDepth);
    }
    int levels = depth - coarserDepth;
    return new Cell(coarserDepth, column.shiftRight(levels), row.shiftRight(levels));
  }

  /** Returns the class under d-dilution, from 0 to d² − 1: (column mod d) · d + (row mod d). */
  public long dilutionClass(int d) {
    return residue(column, d) * d + residue(row, d);
  }

  private static long residue(BigInteger index, int d) {
    return index.bitLength() < Long.SIZE
        ? Math.floorMod(index.longValue(), d)
        : index.mod(BigInteger.valueOf(d)).longValue();
  }
}
