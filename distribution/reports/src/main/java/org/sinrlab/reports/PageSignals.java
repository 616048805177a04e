package org.sinrlab.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.explain.Attempt;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/**
 * What a page is told of the air: each listener's SINR, the reception zones and the nearest misses.
 * The page's scripts only show these. They get the room that the rounds leave, and a bounded amount
 * of work, so the most crowded rounds of a large run go without.
 */
final class PageSignals {
  /** In signals that are worked out, for the SINR and again for the zones. */
  private static final long WORK = 60_000_000;

  /** What asking the air once costs besides the signals, in the same unit. */
  private static final int OVERHEAD = 12;

  private static final int MISSES_EXPLAINED = 100;

  /** A radius as a share of the longest, from nothing to all of it. */
  private static final String DIGITS =
      "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_";

  private final Network network;
  private final Window window;
  private final List<Frame> frames;
  private final Set<Long> urgent = new HashSet<>();
  private long room;

  /** Prepares to fill so many bytes, beginning with one round that the reader will look at. */
  PageSignals(Network network, Window window, List<Frame> frames, long opening, long room) {
    this.network = network;
    this.window = window;
    this.frames = frames;
    this.room = room;
    urgent.add(opening);
  }

  /** Returns the JSON fields, with the nearest misses of the first of these stations. */
  Map<String, Object> fields(IntStream missed) {
    Map<String, Object> fields = new LinkedHashMap<>();
    List<List<Object>> misses = new ArrayList<>();
    missed
        .filter(station -> window.place(station) >= 0)
        .limit(MISSES_EXPLAINED)
        .forEach(station -> nearestMiss(station).ifPresent(misses::add));
    fields.put("nearestMisses", misses);
    fields.put("hasSignals", frames.stream().anyMatch(frame -> frame.air().isPresent()));
    List<Frame> aired = frames.stream().filter(frame -> frame.air().isPresent()).toList();
    long reserved = room / 3;
    room -= reserved;
    fields.put("attempts", afford(aired, frame -> 2 * frame.listeners().length, this::attempts));
    room += reserved;
    Point anywhere = network.station(0).position();
    List<Frame> zoned =
        aired.stream().filter(frame -> frame.air().orElseThrow().at(anywhere).isPresent()).toList();
    fields.put(
        "zones", afford(zoned, frame -> ZoneOutline.RAYS * frame.senders().length, this::zones));
    fields.put("digits", DIGITS);
    fields.put("hasZones", !zoned.isEmpty());
    return fields;
  }

  private Optional<List<Object>> nearestMiss(int station) {
    Explanation explanation = new Explanation(network, station, round -> false);
    frames.stream().filter(frame -> frame.isListener(station)).forEach(explanation::onRound);
    Optional<Attempt> miss = explanation.nearestMiss();
    miss.ifPresent(each -> urgent.add(each.round()));
    return miss.map(
        each ->
            List.of(
                window.place(station),
                Long.toString(each.round()),
                Long.toString(network.station(each.sender()).id()),
                each.sinrText(),
                each.mishap()));
  }

  /** Returns a text for each round that can be afforded: the urgent ones, then the cheapest. */
  private Map<Long, String> afford(
      List<Frame> wanted, ToIntFunction<Frame> questions, Function<Frame, String> writer) {
    Map<Frame, Long> costs = new LinkedHashMap<>();
    for (Frame frame : wanted) {
      long each = frame.transmissions().size() + (long) OVERHEAD;
      costs.put(frame, questions.applyAsInt(frame) * each);
    }
    Map<Long, String> texts = new TreeMap<>();
    long work = 0;
    Comparator<Frame> order = Comparator.comparing(frame -> !urgent.contains(frame.number()));
    for (Frame frame : wanted.stream().sorted(order.thenComparing(costs::get)).toList()) {
      long cost = costs.getOrDefault(frame, 0L);
      if (work + cost > WORK) {
        continue;
      }
      work += cost;
      String text = writer.apply(frame);
      long bytes = text.length() + Long.toString(frame.number()).length() + 6L;
      if (bytes > room) {
        break;
      }
      room -= bytes;
      texts.put(frame.number(), text);
    }
    return texts;
  }

  /**
   * Lists, for each of the frame's listeners, the SINR, the sender and the interferers. The last
   * two count among the frame's senders, and a signal that is too weak in any case is marked by w,
   * and one that only a jammer drowned by j.
   */
  private String attempts(Frame frame) {
    int[] senders = frame.senders();
    return Arrays.stream(frame.listeners())
        .mapToObj(listener -> Attempt.at(network, frame, listener).orElseThrow())
        .map(
            attempt ->
                attempt.sinrText()
                    + (attempt.isTooWeak() ? "w" : attempt.isJammed() ? "j" : "")
                    + Stream.concat(Stream.of(attempt.sender()), attempt.interferers().stream())
                        .map(station -> " " + Math.max(-1, Arrays.binarySearch(senders, station)))
                        .collect(Collectors.joining()))
        .collect(Collectors.joining(";"));
  }

  /** Lists each sender's longest radius, and unless the zone is a disc a digit for every ray. */
  private String zones(Frame frame) {
    StringJoiner zones = new StringJoiner(";");
    for (int sender : frame.senders()) {
      double[] radii = ZoneOutline.radii(network, frame.air().orElseThrow(), sender);
      double longest = Arrays.stream(radii).max().orElseThrow();
      StringBuilder shares = new StringBuilder();
      for (double radius : radii) {
        shares.append(DIGITS.charAt((int) Math.round(radius / longest * (DIGITS.length() - 1))));
      }
      boolean round = shares.chars().distinct().count() == 1;
      zones.add(String.format(Locale.ROOT, "%.4g", longest) + (round ? "" : " " + shares));
    }
    return zones.toString();
  }
}
