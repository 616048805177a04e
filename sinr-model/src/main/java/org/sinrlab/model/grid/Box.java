package org.sinrlab.model.grid;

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

  @Override
  public String toString() {
    return "(" + column + ", " + row + ")";
  }
}
