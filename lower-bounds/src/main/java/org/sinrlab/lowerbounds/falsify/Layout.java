package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * All that the search chooses of a run. It need not be a valid network yet.
 *
 * @param stations the source first
 * @param idSpace N, unless an ID is larger
 * @param wake who starts unprompted
 */
record Layout(List<Station> stations, long idSpace, Wake wake) {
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
    return new Layout(others, idSpace, wake);
  }

  Layout withIdSpace(long value) {
    return new Layout(stations, value, wake);
  }

  Layout withWake(Wake value) {
    return new Layout(stations, idSpace, value);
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
    return with(
        stations.stream()
            .map(each -> new Station(each.id(), move.apply(each.position())))
            .toList());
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
    return with(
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
