package org.sinrlab.engine.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * Follows a station's trouble back through a finished run: past silent neighbours to where things
 * first went wrong, and along the messages for which it had to wait.
 */
final class Cause {
  /** The search for a culprit gives up after looking at so many links. */
  private static final long MOST_LINKS = 50_000_000;

  private static final int WAITS_SHOWN = 6;

  private final Result result;
  private final Network network;
  private final Wave wave;
  private final Wording wording;

  /** The station where things first went wrong, by index, and what did, for people. */
  record Culprit(int station, String reason) {}

  /** A station was set going in one round, and set the next going, or was done, in another. */
  record Wait(int station, long from, long until) {}

  Cause(Result result, Wave wave, Wording wording) {
    this.result = result;
    this.wave = wave;
    this.wording = wording;
    network = result.scenario().network();
  }

  /** Follows the silent neighbours of a station, those nearest to the source first. */
  Optional<Culprit> behind(int station) {
    Point source = network.station(network.source()).position();
    Queue<Integer> open =
        new PriorityQueue<>(
            Comparator.comparingDouble(k -> source.distanceTo(network.station(k).position())));
    Map<Integer, Integer> steps = new HashMap<>(Map.of(station, 0));
    open.add(station);
    for (long links = 0; !open.isEmpty() && links < MOST_LINKS; ) {
      int at = open.remove();
      int[] around = reaching(at);
      links += network.hasUniformPower() ? around.length : network.size();
      int far = steps.getOrDefault(at, 0);
      Optional<Integer> mute =
          IntStream.of(around)
              .filter(k -> wave.isSilent(k) && !hasAnExcuse(k) && k != station)
              .boxed()
              .min(Comparator.comparingLong(this::setGoing));
      List<Integer> loud = IntStream.of(around).filter(k -> !wave.isSilent(k)).boxed().toList();
      if (mute.isPresent()) {
        return Optional.of(
            new Culprit(mute.get(), who(mute.get(), far + 1) + muteness(mute.get())));
      } else if (!loud.isEmpty()) {
        // If that is the station itself, its nearest miss says it all.
        return Optional.of(
                new Culprit(
                    at,
                    who(at, far)
                        + "heard nothing, although its neighbours transmitted: "
                        + wording.some(loud)))
            .filter(deaf -> at != station);
      }
      IntStream.of(around).filter(k -> steps.putIfAbsent(k, far + 1) == null).forEach(open::add);
    }
    return Optional.empty();
  }

  /** Returns the waits that led up to a station, its own last. That one lasts until it is done. */
  List<Wait> waits(int station, long end) {
    Deque<Wait> chain = new ArrayDeque<>();
    long until = end;
    for (int at = station; ; at = wave.firstSender[at]) {
      boolean byMessage =
          wasSetGoingByAMessage(at)
              && wave.firstHeard[at] <= until
              && (chain.isEmpty() || wave.firstHeard[at] < until);
      chain.addFirst(
          new Wait(at, byMessage ? wave.firstHeard[at] : result.wokeAt(at).orElse(0), until));
      if (!byMessage) {
        return List.copyOf(chain);
      }
      until = wave.firstHeard[at];
    }
  }

  /** Tells the longest of these waits in their order, a line each. */
  String tell(List<Wait> chain) {
    List<Wait> real = chain.stream().filter(each -> each.until > each.from).toList();
    Set<Wait> longest =
        real.stream()
            .sorted(Comparator.comparingLong(each -> each.from - each.until))
            .limit(WAITS_SHOWN)
            .collect(Collectors.toSet());
    List<String> lines = new ArrayList<>();
    for (int k = 0; k < chain.size(); k++) {
      Wait each = chain.get(k);
      if (longest.contains(each)) {
        long first = wave.firstSent[each.station];
        lines.add(
            "%s rounds at station %s, from round %s until %s in round %s%s"
                .formatted(
                    Text.count(each.until - each.from),
                    wording.name(each.station),
                    Text.count(each.from),
                    k + 1 < chain.size()
                        ? "station " + wording.name(chain.get(k + 1).station) + " heard it"
                        : result.doneAt(each.station).orElse(-1) == each.until
                            ? "it was done"
                            : "the run ended",
                    Text.count(each.until),
                    first > 0 && first < each.until
                        ? "; it first transmitted in round " + Text.count(first)
                        : ""));
      }
    }
    long rest =
        real.stream()
            .filter(each -> !longest.contains(each))
            .mapToLong(each -> each.until - each.from)
            .sum();
    if (rest > 0) {
      lines.add(
          "and %s rounds in %s shorter waits"
              .formatted(Text.count(rest), Text.count(real.size() - longest.size())));
    }
    return String.join("\n", lines);
  }

  /** A station cannot be blamed for silence while it sleeps, or has nothing to pass on. */
  private boolean hasAnExcuse(int station) {
    boolean spreads = result.scenario().problem().wake().equals(Wake.SOURCE);
    return result.crashedAt(station).isEmpty()
        && (result.wokeAt(station).isEmpty()
            || (spreads && station != network.source() && wave.firstHeard[station] == 0));
  }

  private boolean wasSetGoingByAMessage(int station) {
    long heard = wave.firstHeard[station];
    return heard > 0
        && (result.wokeAt(station).orElse(-1) == heard
            || result.doneAt(station).orElse(-1) == heard);
  }

  private long setGoing(int station) {
    return wasSetGoingByAMessage(station)
        ? wave.firstHeard[station]
        : result.wokeAt(station).orElse(Long.MAX_VALUE);
  }

  private String who(int station, int hops) {
    return (hops == 1
        ? "its neighbour %s ".formatted(wording.name(station))
        : "station %s, %d silent hops back, ".formatted(wording.name(station), hops));
  }

  private String muteness(int station) {
    OptionalLong crash = result.crashedAt(station);
    String end =
        crash.isPresent()
            ? "crashed in round " + Text.count(crash.getAsLong()) + " before it transmitted"
            : result.hitRoundLimit() ? "had not transmitted by the end" : "never transmitted";
    if (!wasSetGoingByAMessage(station)) {
      return result.wokeAt(station).isEmpty()
          ? end
          : "started in round %s, and %s"
              .formatted(Text.count(Math.max(1, setGoing(station))), end);
    }
    Message message = wave.firstMessage[station];
    String content =
        Message.PLAIN.equals(message) ? "" : " say " + Text.quote(String.valueOf(message));
    return "heard station %s%s in round %s, at hop %d of the wave, and %s"
        .formatted(
            wording.name(wave.firstSender[station]),
            content,
            Text.count(wave.firstHeard[station]),
            waits(station, Long.MAX_VALUE).size() - 1,
            end);
  }

  private int[] reaching(int station) {
    return network.hasUniformPower()
        ? network.neighbors(station)
        : IntStream.range(0, network.size())
            .filter(other -> network.reaches(other, station))
            .toArray();
  }
}
