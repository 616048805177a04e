package org.sinrlab.engine.explain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Arrivals;

/** The transmitters of one round that one listener could have heard. */
final class Earshot {
  /** The signals are rounded, so only one that is this far from the limit is surely beyond it. */
  static final double SURELY = 1 + 1e-9;

  private static final int INTERFERERS_KEPT = 3;

  final Round round;

  /** Whom the listener decoded, or -1. */
  final int heardFrom;

  final @Nullable Arrivals arrivals;

  /** Its neighbours on the air, and whoever else the channel carries that far. */
  final int[] senders;

  /** The jammers on the air, by their indices in the signals. */
  final List<Integer> jammers;

  /** The strongest few stations, or without signals the nearest few in earshot. */
  private final List<Integer> foremost;

  private final int listener;

  private Earshot(Network network, Round round, Optional<Air> air, int listener) {
    this.round = round;
    this.listener = listener;
    heardFrom = round.receptions().heardBy(listener).orElse(-1);
    Arrivals signals = air.map(each -> each.at(listener)).orElse(null);
    arrivals = signals;
    List<Round.Transmission> sent = round.transmissions();
    int[] found = new int[sent.size()];
    int count = 0;
    for (int k = 0; k < found.length; k++) {
      int sender = sent.get(k).station();
      if (sender == heardFrom
          || network.reaches(sender, listener)
          || (signals != null && signals.loudness(sender) > SURELY)) {
        found[count++] = sender;
      }
    }
    senders = Arrays.copyOf(found, count);
    jammers = round.jammers().stream().map(k -> network.size() + k).toList();
    foremost =
        signals != null
            ? signals.strongest(INTERFERERS_KEPT + 1 + jammers.size()).stream()
                .filter(k -> k < network.size())
                .toList()
            : nearest(network, listener, senders);
  }

  /** Returns nothing if the listener is off or itself transmits, or nobody is in earshot. */
  static Optional<Earshot> of(Network network, Round round, Optional<Air> air, int listener) {
    if (round.isOff(listener)) {
      return Optional.empty();
    }
    for (Round.Transmission sent : round.transmissions()) {
      if (sent.station() == listener) {
        return Optional.empty();
      }
    }
    return Optional.of(new Earshot(network, round, air, listener))
        .filter(earshot -> earshot.senders.length > 0);
  }

  /** Returns the sender that was heard, or else the one that came nearest to it. */
  int favourite() {
    return heardFrom >= 0 ? heardFrom : round.dropped().heardBy(listener).orElse(foremost.get(0));
  }

  /** Tells whether a fault dropped the message of a sender that the listener had decoded. */
  boolean wasDropped(int sender) {
    return round.dropped().heardBy(listener).orElse(-1) == sender;
  }

  List<Integer> interferersOf(int sender) {
    return foremost.stream().filter(other -> other != sender).limit(INTERFERERS_KEPT).toList();
  }

  /** Returns a number that is larger the nearer a lost sender came to being heard. */
  double closeness(int sender) {
    if (arrivals == null) {
      return -senders.length;
    }
    double share = arrivals.sinr(sender) / arrivals.beta();
    return arrivals.loudness(sender) < share ? arrivals.loudness(sender) : share;
  }

  private static List<Integer> nearest(Network network, int listener, int[] senders) {
    Point here = network.station(listener).position();
    return Arrays.stream(senders)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> here.distanceTo(network.station(k).position())))
        .limit(INTERFERERS_KEPT + 1)
        .toList();
  }
}
