package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Signals;

/** Watches one station through a run: what it could have heard, what it sent and what it said. */
final class StationHistory implements Observer {
  private static final int INTERFERERS_KEPT = 3;
  private static final int DEEDS_KEPT = 1000;

  final Network network;
  final int station;

  /** The rounds in which it listened and a neighbour transmitted, in order. */
  final List<Attempt> attempts = new ArrayList<>();

  /** The first of its own transmissions and reports, in order. */
  final List<Deed> deeds = new ArrayList<>();

  /** What became of each neighbour's transmissions, by the neighbour's index. */
  final Map<Integer, Neighbor> neighbors = new TreeMap<>();

  /** The stations in its range that have not heard it yet. */
  final BitSet unreached = new BitSet();

  long transmissions;
  long lastRound;

  private final LongPredicate wanted;
  private final Point position;
  private final Signals signals;

  /**
   * One sender's try at the station in one round. Stations are named by index.
   *
   * @param heardFrom whom the station decoded, or -1
   * @param interferers the strongest of the other transmitters, strongest first
   * @param others how many other transmitters there were
   */
  record Attempt(
      long round,
      int sender,
      double sinr,
      int heardFrom,
      List<Integer> interferers,
      int others,
      String activity) {}

  /** Something that the station did, in words. */
  record Deed(long round, String what, String activity) {}

  /** The transmissions of a station that has this one in range. */
  static final class Neighbor {
    long sent;
    long heard;
    long whileTransmitting;
    @Nullable Attempt nearestMiss;
  }

  /** Prepares to watch a station, and to keep the details of the wanted rounds. */
  StationHistory(Network network, int station, LongPredicate wanted) {
    this.network = network;
    this.station = station;
    this.wanted = wanted;
    position = network.station(station).position();
    signals = new Signals(network);
    int[] inRange = network.neighbors(station);
    Arrays.stream(inRange).forEach(unreached::set);
    IntStream senders =
        network.hasUniformPower()
            ? Arrays.stream(inRange)
            : IntStream.range(0, network.size())
                .filter(other -> Arrays.binarySearch(network.neighbors(other), station) >= 0);
    senders.forEach(sender -> neighbors.put(sender, new Neighbor()));
  }

  @Override
  public void onRound(Round round) {
    lastRound = round.number();
    int[] onAir = round.transmissions().stream().mapToInt(Round.Transmission::station).toArray();
    int own = Arrays.binarySearch(onAir, station);
    int[] near = Arrays.stream(onAir).filter(neighbors::containsKey).toArray();
    if (own >= 0) {
      noteTransmission(round, round.transmissions().get(own).message(), near);
    } else if (near.length > 0) {
      noteAttempts(round, onAir, near);
    }
    for (Round.Report report : round.reports()) {
      if (report.station() == station) {
        note(round, describe(report.event()));
      }
    }
  }

  /** Returns the lost transmission with the best SINR, from a neighbour never heard if any is. */
  Optional<Attempt> nearestMiss() {
    boolean someUnheard = neighbors.values().stream().anyMatch(StationHistory::wasOnlyLost);
    return neighbors.values().stream()
        .filter(neighbor -> !someUnheard || wasOnlyLost(neighbor))
        .flatMap(neighbor -> Stream.ofNullable(neighbor.nearestMiss))
        .max(Comparator.comparingDouble(Attempt::sinr));
  }

  double distance(int other) {
    return position.distanceTo(network.station(other).position());
  }

  /** Returns the strength here of one station's signal over that of another. */
  double relativeStrength(int other, int sender) {
    return network.power(other)
        / network.power(sender)
        * StrictMath.pow(distance(sender) / distance(other), network.physics().alpha());
  }

  private static boolean wasOnlyLost(Neighbor neighbor) {
    return neighbor.heard == 0 && neighbor.nearestMiss != null;
  }

  private void noteTransmission(Round round, Message message, int[] near) {
    transmissions++;
    Receptions heard = round.receptions();
    int listeners = 0;
    for (int k = 0; k < heard.size(); k++) {
      if (heard.sender(k) == station) {
        unreached.clear(heard.receiver(k));
        listeners++;
      }
    }
    for (int sender : near) {
      Neighbor neighbor = Objects.requireNonNull(neighbors.get(sender));
      neighbor.sent++;
      neighbor.whileTransmitting++;
    }
    String content = message.equals(Message.PLAIN) ? "" : " " + message;
    note(round, "transmits%s, and is heard by %d".formatted(content, listeners));
  }

  private void noteAttempts(Round round, int[] onAir, int[] near) {
    Receptions heard = round.receptions();
    int heardFrom =
        IntStream.range(0, heard.size())
            .filter(k -> heard.receiver(k) == station)
            .map(heard::sender)
            .findFirst()
            .orElse(-1);
    List<Integer> strongest =
        Arrays.stream(onAir).boxed().sorted(this::byStrength).limit(INTERFERERS_KEPT + 1).toList();
    IntFunction<Attempt> attempt =
        sender ->
            new Attempt(
                round.number(),
                sender,
                signals.sinr(sender, position, onAir),
                heardFrom,
                strongest.stream().filter(k -> k != sender).limit(INTERFERERS_KEPT).toList(),
                onAir.length - 1,
                round.activity());
    if (wanted.test(round.number())) {
      attempts.add(attempt.apply(strongest.get(0)));
    }
    for (int sender : near) {
      Neighbor neighbor = Objects.requireNonNull(neighbors.get(sender));
      neighbor.sent++;
      if (sender == heardFrom) {
        neighbor.heard++;
      } else if (neighbor.heard == 0 || sender == strongest.get(0)) {
        Attempt lost = attempt.apply(sender);
        Attempt before = neighbor.nearestMiss;
        neighbor.nearestMiss = before == null || lost.sinr > before.sinr ? lost : before;
      }
    }
  }

  /** Equal powers are compared by exact distances, since their signals can round alike. */
  private int byStrength(int first, int second) {
    return network.power(first) == network.power(second)
        ? position.compareDistances(
            network.station(first).position(), network.station(second).position())
        : Double.compare(1, relativeStrength(first, second));
  }

  private void note(Round round, String what) {
    if (deeds.size() < DEEDS_KEPT && wanted.test(round.number())) {
      deeds.add(new Deed(round.number(), what, round.activity()));
    }
  }

  private static String describe(Event event) {
    return event instanceof Output output
        ? "puts out " + output.value()
        : event.state().map(state -> "becomes " + state).orElseGet(() -> "reports " + event);
  }
}
