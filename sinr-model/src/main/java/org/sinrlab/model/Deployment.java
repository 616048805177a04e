package org.sinrlab.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sinrlab.model.internal.ConnectingRange;
import org.sinrlab.model.internal.Flood;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.StationList;
import org.sinrlab.model.internal.Strays;

/**
 * Stations at distinct places, before any range is chosen. Immutable and safe to share.
 *
 * <p>The rest of the API names a station by its <em>index</em>: its rank by ID, from 0. So the
 * order in which stations were given never affects a result.
 */
public final class Deployment {
  private final List<Station> stations;
  private final long[] ids;
  private final Map<Long, String> labels;

  private final Lazy<Double> connectingRange;
  private final Lazy<Deployment> withoutStrays;

  private Deployment(List<Station> stations, Map<Long, String> labels) {
    this.stations = stations;
    this.ids = stations.stream().mapToLong(Station::id).toArray();
    this.labels = labels;

    this.connectingRange = new Lazy<>(() -> ConnectingRange.of(KdTree.of(stations)));
    this.withoutStrays = new Lazy<>(() -> only(Strays.rest(stations)));
  }

  /**
   * Collects stations without labels.
   *
   * @throws InputException if there are none, or two share an ID or a place
   */
  public static Deployment of(Collection<Station> stations) {
    return of(stations, Map.of());
  }

  /**
   * Collects stations, with labels by ID for those that have a name of their own.
   *
   * @throws InputException if there are none, or two share an ID or a place
   */
  public static Deployment of(Collection<Station> stations, Map<Long, String> labels) {
    if (stations.isEmpty()) {
      throw new InputException("a network needs at least one station");
    }
    Map<Point, Station> occupied = new HashMap<>(2 * stations.size());
    List<Station> sorted = inOrderOfId(stations);
    long previousId = 0;
    for (Station station : sorted) {
      if (station.id() == previousId) {
        throw new InputException("two stations have the ID " + previousId);
      }
      previousId = station.id();
      Station other = occupied.put(station.position(), station);
      if (other != null) {
        throw new InputException(
            "stations "
                + other.id()
                + " and "
                + station.id()
                + " are on one spot, where a signal would be infinite; move or remove one");
      }
    }
    return new Deployment(sorted, Collections.unmodifiableMap(new HashMap<>(labels)));
  }

  /** Keeps a list that is in order already, and with it the tree that it may have built. */
  private static StationList inOrderOfId(Collection<Station> stations) {
    List<Station> sorted = stations.stream().sorted(Comparator.comparingLong(Station::id)).toList();
    return stations instanceof StationList list && list.equals(sorted)
        ? list
        : new StationList(sorted);
  }

  /** Returns the number of stations, n. */
  public int size() {
    return ids.length;
  }

  /** Returns the stations by index, which is in order of ID. */
  public List<Station> stations() {
    return stations;
  }

  /** Returns the ID of the station with this index. */
  public long id(int index) {
    return ids[index];
  }

  /** Returns the index of the station with this ID, if there is one. */
  public OptionalInt indexOf(long id) {
    // Most networks number their stations without gaps.
    long guess = id - ids[0];
    int index =
        guess >= 0 && guess < ids.length && ids[(int) guess] == id
            ? (int) guess
            : Arrays.binarySearch(ids, id);
    return index < 0 ? OptionalInt.empty() : OptionalInt.of(index);
  }

  /** Tells whether any station has a label. */
  public boolean hasLabels() {
    return !labels.isEmpty();
  }

  /** Returns the station's label, or its ID in decimal if it has none. */
  public String name(int index) {
    String label = labels.get(ids[index]);
    return label == null ? Long.toString(ids[index]) : label;
  }

  /**
   * Returns the least range at which the communication graph is connected: the longest edge of the
   * Euclidean minimum spanning tree, rounded up to a double. It is 0 for a single station.
   */
  public double connectingRange() {
    return connectingRange.get();
  }

  /**
   * Returns the largest part that a range connects. Of equal parts, it is that with the least ID.
   */
  public Deployment largestPart(double range) {
    return only(Flood.largestComponent(tree(), range));
  }

  /**
   * Returns the stations without the <em>strays</em>, the few that lie far from the rest. The core
   * is the three quarters of the stations that are nearest to their median position, or two thirds
   * of fewer than 12. A stray is cut off from the core by a gap that exceeds both the core's width
   * and ten times its connecting range.
   */
  public Deployment withoutStrays() {
    return withoutStrays.get();
  }

  private Deployment only(BitSet indices) {
    if (indices.cardinality() == size()) {
      return this;
    }
    Map<Long, String> keptLabels = new HashMap<>(labels);
    keptLabels.keySet().removeIf(id -> indexOf(id).stream().noneMatch(indices::get));
    return of(indices.stream().mapToObj(stations::get).toList(), keptLabels);
  }

  KdTree tree() {
    return KdTree.of(stations);
  }
}
