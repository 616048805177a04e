package org.sinrlab.lowerbounds.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;

/** What the stations did in one run, by ID and round. */
final class Transcript implements Observer {
  final Scenario scenario;
  private final Map<Long, NavigableMap<Long, Sent>> byStation = new TreeMap<>();
  private long lastRound = 1;
  private Optional<Result> result = Optional.empty();
  private Optional<Violation> crash = Optional.empty();

  /** A transmission. */
  record Sent(Message message, double power) {}

  /** Where two runs part, and what the station does there in the second. */
  record Difference(long station, long round, String deed) {}

  Transcript(Scenario scenario) {
    this.scenario = scenario;
  }

  @Override
  public void onRound(Round round) {
    lastRound = round.number();
    List<Round.Transmission> sent = round.transmissions();
    for (int k = 0; k < sent.size(); k++) {
      byStation
          .computeIfAbsent(
              scenario.network().station(sent.get(k).station()).id(), id -> new TreeMap<>())
          .put(round.number(), new Sent(sent.get(k).message(), round.power(k)));
    }
  }

  @Override
  public void onFinish(Result finished) {
    result = Optional.of(finished);
  }

  @Override
  public void onCrash(Violation violation, Throwable thrown) {
    crash = Optional.of(violation);
  }

  NavigableMap<Long, Sent> of(long id) {
    return byStation.getOrDefault(id, new TreeMap<>());
  }

  long lastRound() {
    return lastRound;
  }

  Optional<Violation> crash() {
    return crash;
  }

  long wokeAt(int index) {
    return result.map(each -> each.wokeAt(index).orElse(Long.MAX_VALUE)).orElse(0L);
  }

  /**
   * Returns where another run first has other transmitters or powers. Receptions follow from those.
   */
  Optional<Difference> firstDifference(Transcript other) {
    return Stream.of(
            first((id, round) -> !other.of(id).containsKey(round), "no longer transmits"),
            other.first((id, round) -> !of(id).containsKey(round), "now transmits"),
            first(
                (id, round) ->
                    !sent(id, round)
                        .map(Sent::power)
                        .equals(other.sent(id, round).map(Sent::power)),
                "transmits at another power"))
        .flatMap(each -> each)
        .min(Comparator.comparingLong(Difference::round));
  }

  /**
   * Returns where a station first says or puts out something else in another run. Not every object
   * can be compared, so only those count that are equal in a repeat of this run.
   */
  Optional<Difference> firstOtherWord(int index, Transcript repeat, Transcript other) {
    long own = scenario.network().station(index).id();
    Optional<Difference> said =
        first(
                (id, round) -> id == own && changes(each -> each.sent(id, round), repeat, other),
                "sends another message")
            .findFirst();
    return said.or(
        () ->
            changes(each -> each.output(index), repeat, other)
                ? Optional.of(
                    new Difference(
                        own,
                        lastRound,
                        "has put out %s in place of %s"
                            .formatted(
                                other.output(index).orElse("nothing"),
                                output(index).orElse("nothing"))))
                : Optional.empty());
  }

  private boolean changes(
      Function<Transcript, Optional<?>> part, Transcript repeat, Transcript other) {
    return part.apply(this).equals(part.apply(repeat))
        && !part.apply(this).equals(part.apply(other));
  }

  private Optional<Sent> sent(long id, long round) {
    return Optional.ofNullable(of(id).get(round));
  }

  private Optional<Object> output(int index) {
    return result.flatMap(each -> each.output(index));
  }

  private Stream<Difference> first(BiPredicate<Long, Long> differs, String deed) {
    return byStation.keySet().stream()
        .flatMap(
            id ->
                of(id).keySet().stream()
                    .filter(round -> differs.test(id, round))
                    .limit(1)
                    .map(round -> new Difference(id, round, deed)));
  }
}
