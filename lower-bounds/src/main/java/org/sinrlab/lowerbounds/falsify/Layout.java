package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * All that the search chooses of a run. It need not be a valid network yet.
 *
 * @param stations the source first
 * @param idSpace N, unless an ID is larger
 * @param choices the value of each {@link Dimension} that is not the user's, sorted by key
 */
record Layout(List<Station> stations, long idSpace, Map<Dimension, String> choices) {
  int size() {
    return stations.size();
  }

  Point position(int place) {
    return stations.get(place).position();
  }

  long id(int place) {
    return stations.get(place).id();
  }

  long largestId() {
    return stations.stream().mapToLong(Station::id).max().orElseThrow();
  }

  /** Returns the least ID that no station has. */
  long freeId() {
    Set<Long> taken = stations.stream().map(Station::id).collect(Collectors.toSet());
    return LongStream.iterate(1, id -> id + 1)
        .filter(id -> !taken.contains(id))
        .findFirst()
        .orElseThrow();
  }

  int placeOf(long id) {
    return IntStream.range(0, size()).filter(place -> id(place) == id).findFirst().orElseThrow();
  }

  Layout with(List<Station> others) {
    return new Layout(others, idSpace, choices);
  }

  Layout withIdSpace(long value) {
    return new Layout(stations, value, choices);
  }

  Layout withChoices(Map<Dimension, String> values) {
    return new Layout(stations, idSpace, values);
  }

  /** Chooses a value for a dimension, or with null the user's. */
  Layout withChoice(Dimension dimension, @Nullable String value) {
    Map<Dimension, String> changed = new TreeMap<>(Comparator.comparing(Dimension::key));
    changed.putAll(choices);
    changed.compute(dimension, (same, before) -> value);
    return withChoices(Collections.unmodifiableMap(changed));
  }

  /** Returns the choices as options of a run. */
  Map<String, String> options() {
    Map<String, String> options = new TreeMap<>();
    choices.forEach((dimension, value) -> options.put(dimension.key(), value));
    return options;
  }

  /** Lets the choices forget the stations that are gone. */
  Layout tidied() {
    return renaming(this::id);
  }

  private Layout renaming(IntToLongFunction idAt) {
    LongUnaryOperator newId =
        old ->
            IntStream.range(0, size())
                .filter(place -> id(place) == old)
                .mapToLong(idAt)
                .findFirst()
                .orElse(0);
    return choosing((dimension, value) -> dimension.renamed(value, newId));
  }

  private Layout choosing(BiFunction<Dimension, String, String> change) {
    Layout changed = this;
    for (Map.Entry<Dimension, String> choice : choices.entrySet()) {
      String value = change.apply(choice.getKey(), choice.getValue());
      changed =
          value.equals(choice.getValue()) ? changed : changed.withChoice(choice.getKey(), value);
    }
    return changed;
  }

  boolean hasDistinctPositions() {
    Set<Point> seen = new HashSet<>(2 * size());
    return stations.stream().allMatch(station -> seen.add(station.position()));
  }

  Layout edited(Consumer<List<Station>> edit) {
    List<Station> copy = new ArrayList<>(stations);
    edit.accept(copy);
    return with(copy);
  }

  Layout moved(int place, Point to) {
    return edited(all -> all.set(place, new Station(id(place), to)));
  }

  /** Moves every station. */
  Layout mapped(UnaryOperator<Point> move) {
    return choosing((dimension, value) -> dimension.moved(value, move))
        .with(
            stations.stream()
                .map(each -> new Station(each.id(), move.apply(each.position())))
                .toList());
  }

  /** Scales it down into a disc of diameter 1, where all stations are in range of each other. */
  Layout onOneHop() {
    Point middle = position(0);
    double radius =
        stations.stream().mapToDouble(each -> each.position().distanceTo(middle)).max().orElse(0);
    double scale = Math.min(1, 0.499 / radius);
    return mapped(at -> new Point(scale * at.x(), scale * at.y()));
  }

  /** Keeps the first half, and gives each a partner in range that has the next ID. */
  Layout inPairs(SplittableRandom random) {
    long[] ids = stations.stream().mapToLong(Station::id).sorted().toArray();
    Layout senders = with(stations.subList(0, size() / 2)).compacted();
    List<Station> paired = new ArrayList<>();
    for (Station sender : senders.stations) {
      int rank = 2 * (int) sender.id() - 2;
      double length = random.nextBoolean() ? Geometry.longLink(random) : Geometry.scale(12, random);
      paired.add(new Station(ids[rank], sender.position()));
      paired.add(new Station(ids[rank + 1], Geometry.around(sender.position(), length, random)));
    }
    return paired.isEmpty() ? this : with(paired);
  }

  Layout plus(Point position) {
    return edited(all -> all.add(new Station(freeId(), position)));
  }

  /** Drops the stations at some places. If the source is one of them, the next takes over. */
  Layout without(IntPredicate dropped) {
    return with(
        IntStream.range(0, size()).filter(dropped.negate()).mapToObj(stations::get).toList());
  }

  Layout withSourceAt(int place) {
    return edited(all -> Collections.swap(all, 0, place));
  }

  /** Gives a station an ID. One that had it gets the station's old ID. */
  Layout withId(int place, long id) {
    return renumbered(at -> at == place ? id : id(at) == id ? id(place) : id(at));
  }

  Layout renumbered(IntToLongFunction idAt) {
    return renaming(idAt)
        .with(
            IntStream.range(0, size())
                .mapToObj(place -> new Station(idAt.applyAsLong(place), position(place)))
                .toList());
  }

  /** Numbers the stations from 1, in the order of their IDs. */
  Layout compacted() {
    long[] sorted = stations.stream().mapToLong(Station::id).sorted().toArray();
    return renumbered(place -> Arrays.binarySearch(sorted, id(place)) + 1L).withIdSpace(1);
  }
}
