package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * A way to scale a small layout up to any size.
 *
 * @param name what its networks are, for people
 * @param shape the stations for a size, the source first, with IDs that rise along the way
 * @param ids what then becomes of the IDs
 */
record Recipe(String name, IntFunction<List<Station>> shape, Ids ids) {
  private static final double LINK = 0.999;
  private static final int TRIES = 30;

  /** Doubles end at about 2^-1074. */
  private static final double DEEPEST = 1000;

  private static final Layout LONE = path(0.35);

  /** The middle station is the only way on, and has room behind it in its box. */
  private static final Layout THREE = path(-0.1, 0.65, 0.65 + LINK);

  static final Recipe LINE = grown("a line", LONE, 1, false);
  static final Recipe CROWD = grown("one crowded box", LONE, 0, false);
  static final Recipe GATE = grown("a crowd with one way on", THREE, 0, true);

  /** The order and the spacing of the IDs. */
  enum Ids {
    RISING,
    FALLING,
    SHUFFLED,
    SPARSE
  }

  /** Returns those that are tried against any algorithm. */
  static List<Recipe> standard() {
    List<Recipe> all = new ArrayList<>();
    for (Ids ids : Ids.values()) {
      Stream.of(GATE, LINE, CROWD, grown("a chain of crowds", THREE, 0.5, true))
          .forEach(recipe -> all.add(new Recipe(recipe.name, recipe.shape, ids)));
    }
    all.add(grown("three crowds", THREE, 0, false));
    all.add(new Recipe("a lattice", Recipe::lattice, Ids.SHUFFLED));
    all.add(new Recipe("ever closer stations", Recipe::nested, Ids.SHUFFLED));
    return all;
  }

  /** Returns those that scale up a layout which the search has found. */
  static List<Recipe> from(Layout small) {
    return List.of(
        grown("a chain of copies of a small network", small, 1, false),
        grown("a small network with thickened crowds", small, 0, true),
        grown("a chain of thickened copies of a small network", small, 0.5, true));
  }

  /** Returns the layout of about n stations. */
  Layout at(int n) {
    Layout layout = new Layout(shape.apply(n), 1, Map.of()).compacted();
    long size = layout.size();
    List<Long> shuffled = new ArrayList<>(LongStream.rangeClosed(1, size).boxed().toList());
    Collections.shuffle(shuffled, new Random(n));
    return switch (ids) {
      case RISING -> layout;
      case FALLING -> layout.renumbered(place -> size + 1 - layout.id(place));
      case SHUFFLED -> layout.renumbered(shuffled::get);
      case SPARSE -> layout.renumbered(place -> size * layout.id(place));
    };
  }

  @Override
  public String toString() {
    return name
        + (ids == Ids.RISING ? "" : ", with " + ids.name().toLowerCase(Locale.ROOT) + " IDs");
  }

  /**
   * To make a layout k times as large, chains k^length copies of it, and fills up with crowds.
   *
   * @param atRelays whether crowds go only to stations that have both earlier and later neighbours
   */
  private static Recipe grown(String name, Layout small, double length, boolean atRelays) {
    return new Recipe(
        name,
        n -> {
          double times = Math.max(1, (double) n / small.size());
          List<Station> chain = chained(small.compacted(), (int) StrictMath.pow(times, length));
          return thickened(chain, n, atRelays);
        },
        Ids.RISING);
  }

  /** Each copy's source stands one link beyond the farthest station of the copy before. */
  private static List<Station> chained(Layout small, int copies) {
    Point source = small.position(0);
    Point far =
        Collections.max(
            small.stations().stream().map(Station::position).toList(),
            Comparator.comparingDouble(source::distanceTo));
    Point next = Geometry.towards(source, far, source.distanceTo(far) + LINK);
    List<Station> stations = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      for (Station each : small.stations()) {
        Point at =
            Geometry.shifted(
                each.position(), copy * (next.x() - source.x()), copy * (next.y() - source.y()));
        stations.add(new Station((long) copy * small.size() + each.id(), at));
      }
    }
    return stations;
  }

  /**
   * A station's crowd shares its box and comes just before it by ID. Where there is room, it hears
   * the station that first reaches this one, and cannot stand in for it towards the later ones.
   */
  private static List<Station> thickened(List<Station> stations, int n, boolean atRelays) {
    Network network =
        Network.of(Deployment.of(stations), Physics.DEFAULT).withSource(stations.get(0).id());
    List<Station> order = SearchSpace.byHops(network);
    Set<Station> earlier = new HashSet<>();
    List<Host> hosts = new ArrayList<>();
    for (Station station : order) {
      Map<Boolean, List<Station>> around =
          Arrays.stream(network.neighbors(network.deployment().indexOf(station.id()).orElseThrow()))
              .mapToObj(network::station)
              .collect(Collectors.partitioningBy(earlier::contains));
      hosts.add(
          new Host(
              station,
              around.getOrDefault(true, List.of()),
              around.getOrDefault(false, List.of())));
      earlier.add(station);
    }
    List<Host> relays =
        hosts.stream().filter(host -> !host.before.isEmpty() && !host.after.isEmpty()).toList();
    hosts = atRelays && !relays.isEmpty() ? relays : hosts;
    SplittableRandom random = new SplittableRandom(1);
    List<Station> all = new ArrayList<>();
    order.forEach(each -> all.add(new Station((n + 1L) * each.id(), each.position())));
    for (int more = 0; all.size() < n; more++) {
      Host host = hosts.get(more % hosts.size());
      all.add(new Station((n + 1L) * host.station.id() - 1 - more, host.place(random)));
    }
    return all;
  }

  private record Host(Station station, List<Station> before, List<Station> after) {
    Point place(SplittableRandom random) {
      Point at = station.position();
      for (int tried = 0; tried < TRIES; tried++) {
        Point place = Geometry.inBoxOf(at, random);
        if ((before.isEmpty() || reaches(before, place)) && !reaches(after, place)) {
          return place;
        }
      }
      return Geometry.towards(at, Geometry.inBoxOf(at, random), random.nextDouble(1e-4, 1e-3));
    }

    private static boolean reaches(List<Station> some, Point place) {
      return some.stream().anyMatch(each -> each.position().isWithin(1, place));
    }
  }

  private static List<Station> lattice(int n) {
    int width = (int) Math.sqrt(n);
    return IntStream.range(0, n)
        .mapToObj(k -> new Station(k + 1L, LINK * (k % width), LINK * Math.floorDiv(k, width)))
        .toList();
  }

  /** The granularity is exponential in n. The crowd is a relay between two lone stations. */
  private static List<Station> nested(int n) {
    double octaves = Math.min(0.5, DEEPEST / n);
    List<Station> stations =
        new ArrayList<>(List.of(new Station(1, 0.9, 0), new Station(2, -0.99, 0)));
    IntStream.range(2, n)
        .forEach(k -> stations.add(new Station(k + 1L, StrictMath.pow(2, -5 - octaves * k), 0)));
    return stations;
  }

  private static Layout path(double... xs) {
    return new Layout(
        IntStream.range(0, xs.length).mapToObj(k -> new Station(k + 1L, xs[k], 0.35)).toList(),
        1,
        Map.of());
  }
}
