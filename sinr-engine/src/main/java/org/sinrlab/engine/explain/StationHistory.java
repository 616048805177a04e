package org.sinrlab.engine.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Receptions;

/** Follows one station through a run: what it could have heard, what it sent and what it said. */
final class StationHistory {
  private static final int DEEDS_KEPT = 1000;

  /** The rounds in which it listened and somebody in earshot transmitted, in order. */
  final List<Attempt> attempts = new ArrayList<>();

  /** The first of its own transmissions and reports, in order. */
  final List<Deed> deeds = new ArrayList<>();

  /** The stations in its range that have not heard it yet. */
  final BitSet unreached = new BitSet();

  long transmissions;
  long lastRound;

  private final Network network;
  private final int station;
  private final LongPredicate wanted;
  private final Map<Integer, Sender> senders = new HashMap<>();

  /** Something that the station did, in words. */
  record Deed(long round, String what, String activity) {}

  /** What became of another station's transmissions here. */
  static final class Sender {
    long sent;
    long heard;
    long whileTransmitting;
    @Nullable Attempt nearestMiss;
  }

  /** Prepares to follow a station, and to keep the details of the wanted rounds. */
  StationHistory(Network network, int station, LongPredicate wanted) {
    this.network = network;
    this.station = station;
    this.wanted = wanted;
    Arrays.stream(network.neighbors(station)).forEach(unreached::set);
  }

  void add(Round round) {
    lastRound = round.number();
    Earshot.of(network, round, round.air(), station).ifPresent(this::noteAttempts);
    List<Round.Transmission> sent = round.transmissions();
    for (int k = 0; k < sent.size(); k++) {
      if (sent.get(k).station() == station) {
        noteTransmission(round, sent.get(k), round.power(k));
      }
    }
    if (isTold(round, Feedback.BUSY) && keeps(round)) {
      note(round, "senses a busy channel" + round.air().map(this::total).orElse(""));
    }
    for (Round.Report report : round.reports()) {
      if (report.station() == station) {
        note(round, describe(report.event()));
      }
    }
  }

  Sender sender(int index) {
    return senders.computeIfAbsent(index, key -> new Sender());
  }

  /** Returns the stations that have it in range, ascending. */
  IntStream neighbors() {
    return IntStream.range(0, network.size()).filter(other -> network.reaches(other, station));
  }

  /** Returns the stations that it heard although it is not in their range, ascending. */
  IntStream heardFromAfar() {
    return senders.keySet().stream()
        .mapToInt(k -> k)
        .filter(other -> sender(other).heard > 0 && !network.reaches(other, station))
        .sorted();
  }

  /** Returns the lost transmission that came nearest, from a sender never heard if any is. */
  Optional<Attempt> nearestMiss() {
    boolean someUnheard = senders.values().stream().anyMatch(StationHistory::wasOnlyLost);
    return senders.values().stream()
        .filter(sender -> !someUnheard || wasOnlyLost(sender))
        .flatMap(sender -> Stream.ofNullable(sender.nearestMiss))
        .max(
            Comparator.<Attempt>comparingDouble(attempt -> attempt.closeness)
                .thenComparing(Attempt::sender, Comparator.reverseOrder()));
  }

  private static boolean wasOnlyLost(Sender sender) {
    return sender.heard == 0 && sender.nearestMiss != null;
  }

  private void noteTransmission(Round round, Round.Transmission own, double power) {
    transmissions++;
    Receptions heard = round.receptions();
    int listeners = 0;
    for (int k = 0; k < heard.size(); k++) {
      if (heard.sender(k) == station) {
        unreached.clear(heard.receiver(k));
        listeners++;
      }
    }
    for (Round.Transmission sent : round.transmissions()) {
      if (network.reaches(sent.station(), station)) {
        sender(sent.station()).sent++;
        sender(sent.station()).whileTransmitting++;
      }
    }
    String content = own.message().equals(Message.PLAIN) ? "" : " " + own.message();
    String at = power == 1 ? "" : " at power " + Text.brief(power);
    String acknowledged = isTold(round, Feedback.ACKNOWLEDGED) ? "; that is acknowledged" : "";
    note(round, "transmits" + content + at + ", and is heard by " + listeners + acknowledged);
  }

  private boolean isTold(Round round, Feedback feedback) {
    return round.told(feedback).anyMatch(told -> told == station);
  }

  private String total(Air air) {
    return ": the signals add up to "
        + Attempt.figure(air.at(station).total(), 4)
        + " times the noise";
  }

  private boolean keeps(Round round) {
    return deeds.size() < DEEDS_KEPT && wanted.test(round.number());
  }

  private void noteAttempts(Earshot earshot) {
    int favourite = earshot.favourite();
    if (wanted.test(earshot.round.number())) {
      attempts.add(new Attempt(earshot, favourite));
    }
    for (int index : earshot.senders) {
      Sender sender = sender(index);
      sender.sent++;
      Attempt before = sender.nearestMiss;
      if (index == earshot.heardFrom) {
        sender.heard++;
      } else if ((sender.heard == 0 || index == favourite)
          && (before == null || earshot.closeness(index) > before.closeness)) {
        sender.nearestMiss = new Attempt(earshot, index);
      }
    }
  }

  private void note(Round round, String what) {
    if (keeps(round)) {
      deeds.add(new Deed(round.number(), what, round.activity()));
    }
  }

  private static String describe(Event event) {
    return event instanceof Output output
        ? "puts out " + output.value()
        : event.state().map(state -> "becomes " + state).orElseGet(() -> "reports " + event);
  }
}
