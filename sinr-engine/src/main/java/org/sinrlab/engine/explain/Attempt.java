package org.sinrlab.engine.explain;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Arrivals;

/** One sender's try at one listener in one round. Stations are named by index. Immutable. */
public final class Attempt {
  /** Whom the listener decoded, or -1. */
  final int heardFrom;

  /** How many other transmitters there were. */
  final int others;

  final String activity;
  final double closeness;

  /** The rest are NaN, or empty, where the channel gives no signals. */
  final double sinr;

  final double beta;
  final double loudness;

  /** Each interferer's signal over the sender's. */
  final double[] strengths;

  /** The signal of all jammers together over the sender's. */
  final double jamming;

  /** Whether a fault dropped the message after it was decoded. */
  final boolean dropped;

  private final long round;
  private final int sender;
  private final List<Integer> interferers;

  Attempt(Earshot earshot, int sender) {
    Arrivals arrivals = earshot.arrivals;
    this.sender = sender;
    round = earshot.round.number();
    heardFrom = earshot.heardFrom;
    others = earshot.round.transmissions().size() - 1;
    activity = earshot.round.activity();
    closeness = earshot.closeness(sender);
    interferers = earshot.interferersOf(sender);
    sinr = arrivals == null ? Double.NaN : arrivals.sinr(sender);
    beta = arrivals == null ? Double.NaN : arrivals.beta();
    loudness = arrivals == null ? Double.NaN : arrivals.loudness(sender);
    dropped = earshot.wasDropped(sender);
    jamming =
        arrivals == null
            ? 0
            : earshot.jammers.stream().mapToDouble(k -> arrivals.ratio(k, sender)).sum();
    strengths =
        arrivals == null
            ? new double[0]
            : interferers.stream().mapToDouble(other -> arrivals.ratio(other, sender)).toArray();
  }

  /**
   * Returns the try that a station decoded in a round, or else the strongest. There is none if the
   * station transmitted, or if nobody did whom it could have heard.
   */
  public static Optional<Attempt> at(Network network, Round round, int listener) {
    return Earshot.of(network, round, round.air(), listener)
        .map(earshot -> new Attempt(earshot, earshot.favourite()));
  }

  /** Returns the number of the round. */
  public long round() {
    return round;
  }

  /** Returns the sender. */
  public int sender() {
    return sender;
  }

  /** Returns the strongest few of the other transmitters, strongest first. */
  public List<Integer> interferers() {
    return interferers;
  }

  /**
   * Returns the SINR with as many digits as it takes to tell it from β, or nothing if the channel
   * gives none.
   */
  public String sinrText() {
    if (Double.isNaN(sinr)) {
      return "";
    }
    double gap = Math.abs(sinr / beta - 1);
    return figure(sinr, gap == 0 ? 4 : (int) Math.max(4, 2 - Math.log10(gap)));
  }

  /** Tells whether the signal was below what can be decoded even without interference. */
  public boolean isTooWeak() {
    return heardFrom != sender && loudness * Earshot.SURELY < 1;
  }

  /** Tells whether it would have been heard but for the jammers. */
  public boolean isJammed() {
    return jamming > 0 && sinr < beta && loudness >= 1 && 1 / sinr - jamming <= 1 / beta;
  }

  /** Says what a fault did to it, in a few words, or nothing. */
  public String mishap() {
    if (dropped) {
      return "it was decoded, and a fault dropped it";
    }
    if (jamming == 0 || heardFrom == sender) {
      return "";
    }
    return isJammed()
        ? "the jammer drowned it, with %s times that signal".formatted(figure(jamming, 3))
        : "a jammer added %s times that signal, but it would have been lost anyway"
            .formatted(figure(jamming, 3));
  }

  static String figure(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }
}
