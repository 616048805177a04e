package org.sinrlab.model.family;

import java.util.ArrayList;
import java.util.List;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Station;

/** Stations at equal steps in rows, numbered row by row from the origin. */
public final class Lattice {
  private Lattice() {}

  /**
   * Places n stations, {@code columns} to a row. Each coordinate is a multiple of the spacing,
   * rounded to a double, so only a spacing such as 0.5 or 0.75 makes all steps exactly equal.
   *
   * @throws InputException unless they are connected at range 1
   */
  public static Deployment generate(int n, int columns, double spacing) {
    if (columns < 1 || !(spacing > 0)) {
      throw new InputException(
          "a lattice needs columns and a spacing above 0, not " + columns + " and " + spacing);
    }
    List<Station> stations = new ArrayList<>();
    for (int k = 0; k < n; k++) {
      int row = k / columns;
      Station station = new Station(k + 1L, k % columns * spacing, row * spacing);
      if (k > 0
          && !station
              .position()
              .isWithin(1, stations.get(row == 0 ? k - 1 : k - columns).position())) {
        throw new InputException(
            "a spacing of " + spacing + " leaves stations out of range; choose a smaller one");
      }
      stations.add(station);
    }
    return Deployment.of(stations);
  }
}
