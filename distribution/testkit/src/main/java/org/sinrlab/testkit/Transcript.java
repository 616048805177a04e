package org.sinrlab.testkit;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;

/** Who transmitted what in a run, by ID and round. */
final class Transcript implements Observer {
  private final Network network;
  private final Map<Long, NavigableMap<Long, Message>> byStation = new TreeMap<>();

  /** A transmission that one of two runs has and the other lacks. */
  record Difference(long station, long round) {}

  Transcript(Network network) {
    this.network = network;
  }

  @Override
  public void onRound(Round round) {
    for (Round.Transmission sent : round.transmissions()) {
      byStation
          .computeIfAbsent(network.station(sent.station()).id(), id -> new TreeMap<>())
          .put(round.number(), sent.message());
    }
  }

  NavigableMap<Long, Message> of(long id) {
    return byStation.getOrDefault(id, new TreeMap<>());
  }

  long lastRound() {
    return byStation.values().stream().mapToLong(NavigableMap::lastKey).max().orElse(1);
  }

  /** Returns where two runs first part. Receptions follow from transmissions, so these suffice. */
  Optional<Difference> firstDifference(Transcript other) {
    return Stream.concat(missingFrom(other), other.missingFrom(this))
        .min(Comparator.comparingLong(Difference::round));
  }

  private Stream<Difference> missingFrom(Transcript other) {
    return byStation.keySet().stream()
        .flatMap(
            id ->
                of(id).keySet().stream()
                    .filter(round -> !other.of(id).containsKey(round))
                    .limit(1)
                    .map(round -> new Difference(id, round)));
  }
}
