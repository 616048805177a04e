package org.sinrlab.local;

import java.math.BigInteger;
import java.util.List;
import org.sinrlab.model.Station;

/**
 * A square on NoGran's fine grid, with the stations that belong to it. Lengths are in cells of that
 * grid. Other stations may stand inside it too, but a cell's stations always stay together.
 *
 * @param column of its lower left cell
 * @param row of its lower left cell
 * @param side its width and height
 * @param stations in order of ID
 */
public record Square(BigInteger column, BigInteger row, BigInteger side, List<Station> stations) {
  /** Copies the stations. */
  public Square {
    stations = List.copyOf(stations);
  }

  /** Returns the i with 2^(i−1) < stations ≤ 2^i: the phase that handles it, and its colour. */
  public int rank() {
    return NoGran.ceilLog2(stations.size());
  }

  /** Returns the paper's box-distance: the larger of the gaps along the two axes. */
  BigInteger distanceTo(Square other) {
    BigInteger across =
        other.column.subtract(column.add(side)).max(column.subtract(other.column.add(other.side)));
    BigInteger up = other.row.subtract(row.add(side)).max(row.subtract(other.row.add(other.side)));
    return across.max(up).max(BigInteger.ZERO);
  }
}
