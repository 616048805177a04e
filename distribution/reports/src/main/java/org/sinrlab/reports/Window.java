package org.sinrlab.reports;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * The part of a network that pages and figures show: all of it, or the stations nearest to the
 * source.
 *
 * @param stations their indices, ascending
 * @param links pairs of indices, one after another; empty if there are too many to draw
 * @param note what was left out, or nothing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not changed.
record Window(int[] stations, int[] links, String note) {
  private static final int MAX_STATIONS = 20_000;
  private static final long MAX_STATIONS_TIMES_DEGREE = 500_000;

  /** The range of a file that gives none, in connecting ranges. */
  private static final double DEFAULT_RANGE = 1.25;

  static Window of(Network network) {
    Point source = network.station(network.source()).position();
    int[] stations =
        IntStream.range(0, network.size())
            .boxed()
            .sorted(
                Comparator.comparingDouble(k -> source.distanceTo(network.station(k).position())))
            .limit(MAX_STATIONS)
            .mapToInt(k -> k)
            .sorted()
            .toArray();
    String note =
        stations.length < network.size()
            ? "Only the " + MAX_STATIONS + " stations nearest to the source are shown. "
            : "";
    if (framed(network, stations).length < stations.length) {
      note += "Some stations lie far outside the first view. ";
    }
    if ((long) stations.length * network.maxDegree() > MAX_STATIONS_TIMES_DEGREE) {
      return new Window(stations, new int[0], note + "The links are too many to draw. ");
    }
    int[] links =
        Arrays.stream(stations)
            .flatMap(
                k ->
                    Arrays.stream(network.neighbors(k))
                        .filter(
                            other ->
                                (other > k || !network.hasUniformPower())
                                    && Arrays.binarySearch(stations, other) >= 0)
                        .flatMap(other -> IntStream.of(k, other)))
            .toArray();
    return new Window(stations, links, note);
  }

  /**
   * Returns those of these stations that a map should frame: all but the strays. A layout keeps its
   * far stations if a range was chosen that joins them, or if the rest is too small to draw.
   */
  static int[] framed(Network network, int[] stations) {
    Deployment all = network.deployment();
    Deployment rest = all.withoutStrays();
    double range = network.physics().range();
    if (rest.size() == all.size()
        || rest.connectingRange() < 1e-9 * all.connectingRange()
        || (range >= all.connectingRange() && range != DEFAULT_RANGE * all.connectingRange())) {
      return stations;
    }
    int[] near = Arrays.stream(stations).filter(k -> rest.indexOf(all.id(k)).isPresent()).toArray();
    return near.length > 1 ? near : stations;
  }

  /** Returns the places of the stations that a map does not frame. */
  IntStream strays(Network network) {
    int[] framed = framed(network, stations);
    return IntStream.range(0, stations.length)
        .filter(place -> Arrays.binarySearch(framed, stations[place]) < 0);
  }

  /** Returns the places of those of these stations that are in the window. */
  int[] places(IntStream indices) {
    return indices.map(this::place).filter(place -> place >= 0).toArray();
  }

  /** Returns a station's place in the window, or a negative number. */
  int place(int index) {
    return Arrays.binarySearch(stations, index);
  }
}
