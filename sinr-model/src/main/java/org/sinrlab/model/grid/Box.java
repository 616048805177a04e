package org.sinrlab.model.grid;

import org.jspecify.annotations.Nullable;

/**
 * A square of the pivotal grid.
 *
 * @param column ⌊x / γ⌋
 * @param row ⌊y / γ⌋
 */
public record Box(long column, long row) {
  /** Returns the box that lies in this direction. */
  public Box plus(Direction direction) {
    return new Box(column + direction.columns(), row + direction.rows());
  }

  /** Returns the box from which this one lies in this direction. */
  public Box minus(Direction direction) {
    return new Box(column - direction.columns(), row - direction.rows());
  }

  /** Returns the class under d-dilution, from 0 to d² − 1: (column mod d) · d + (row mod d). */
  public long dilutionClass(int d) {
    return (long) Math.floorMod(column, d) * d + Math.floorMod(row, d);
  }

  /** Scrambled, because the default hash of nearby pairs of small numbers collides all the time. */
  @Override
  public int hashCode() {
    return Long.hashCode((column * 0x9e3779b97f4a7c15L + row) * 0xbf58476d1ce4e5b9L);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box that && column == that.column && row == that.row;
  }

  @Override
  public String toString() {
    return "(" + column + ", " + row + ")";
  }
}
