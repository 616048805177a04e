package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * Finds the few stations that lie far from the rest. Every length is measured on the core, the
 * stations nearest to the median position, so strays at several distances cannot hide each other.
 */
public final class Strays {
  /** How many times the core's connecting range a gap must exceed. */
  private static final double GAP = 10;

  private Strays() {}

  /** Returns the indices of the stations that are no strays. */
  public static BitSet rest(List<Station> stations) {
    int n = stations.size();
    Point middle = new Point(median(stations, Point::x), median(stations, Point::y));
    ToDoubleFunction<Station> offset = station -> middle.distanceTo(station.position());
    int mostStrays = n < 12 ? n / 3 : n / 4;
    double radius = stations.stream().mapToDouble(offset).sorted().toArray()[n - mostStrays - 1];
    KdTree tree = KdTree.of(stations);
    BitSet rest = Flood.largestComponent(tree, 2 * radius);
    if (rest.cardinality() == n) {
      return rest;
    }
    List<Station> core =
        stations.stream().filter(station -> offset.applyAsDouble(station) <= radius).toList();
    double gap = GAP * ConnectingRange.of(KdTree.of(core));
    return gap > 2 * radius ? Flood.largestComponent(tree, gap) : rest;
  }

  private static double median(List<Station> stations, ToDoubleFunction<Point> axis) {
    double[] values = stations.stream().map(Station::position).mapToDouble(axis).toArray();
    Arrays.sort(values);
    return values[(values.length - 1) / 2] / 2 + values[values.length / 2] / 2;
  }
}
