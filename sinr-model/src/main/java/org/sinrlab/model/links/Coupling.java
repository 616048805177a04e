package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sinrlab.model.InputException;
import org.sinrlab.model.channel.Link;

/**
 * How links, numbered from 0, disturb each other. With powers p, link i succeeds if
 *
 * <pre>  p(i)  ≥  need(i) + Σ factor(j, i) · p(j).</pre>
 */
abstract class Coupling {
  /** No power is less, so a term that underflows is far below the rounding of the others. */
  static final double WEAKEST = 1e-150;

  /** A sum of terms in doubles is within this share of the truth, with much to spare. */
  static final double MARGIN = 1e-9;

  final List<Link> links;
  final int[] senders;
  final int[] receivers;

  /** By link: the power at which it succeeds alone, rounded. Subclasses fill it. */
  final double[] needs;

  private final IntFunction<String> names;

  Coupling(List<Link> links, int stations, IntFunction<String> names, double beta) {
    if (!(beta >= 1 && beta <= 1e30)) {
      throw new InputException("for links, beta must be from 1 to 1e30, not " + beta);
    }
    this.links = List.copyOf(links);
    this.names = names;
    links.forEach(link -> requireEnds(link, stations, names));
    senders = links.stream().mapToInt(Link::sender).toArray();
    receivers = links.stream().mapToInt(Link::receiver).toArray();
    needs = new double[links.size()];
  }

  /** Returns the power that a link needs for each unit of another's power, rounded. */
  abstract double factor(int from, int on);

  /** Returns a link's linear power to this exponent. */
  abstract double linearPower(int link, double exponent);

  /** Compares the k-th link's SINR with β in real arithmetic. No two links share a station. */
  abstract int compareExactly(int[] set, double[] powers, int k);

  /**
   * Returns an empty slot for these candidates, given the powers of all links.
   *
   * @param reserve the share of its bearable interference that a member of a large slot keeps free
   */
  abstract OpenSlot emptySlot(int[] candidates, double[] powers, double reserve);

  /** Returns the links in an order that keeps those together which disturb each other most. */
  abstract int[] sweep(int[] set);

  /** Says why a link fails alone. */
  abstract String weakness(int link);

  final int size() {
    return senders.length;
  }

  final boolean shareStation(int first, int second) {
    return senders[first] == senders[second]
        || senders[first] == receivers[second]
        || receivers[first] == senders[second]
        || receivers[first] == receivers[second];
  }

  /** Returns the senders and the receivers of these links. */
  final IntStream ends(int[] set) {
    return IntStream.concat(
        Arrays.stream(set).map(link -> senders[link]),
        Arrays.stream(set).map(link -> receivers[link]));
  }

  /** Gives the verdict of {@link #compareExactly}, from doubles where their error allows. */
  final int compare(int[] set, double[] powers, int k) {
    double demand = needs[set[k]];
    for (int other = 0; other < set.length; other++) {
      demand += other == k ? 0 : factor(set[other], set[k]) * powers[other];
    }
    // A term is off by a few roundings for each unit of α, which is at most 100.
    double slack = (set.length + 1000) * 0x1p-52;
    if (demand < powers[k] * (1 - slack)) {
      return 1;
    }
    return demand <= powers[k] * (1 + slack) ? compareExactly(set, powers, k) : -1;
  }

  final boolean allSucceed(int[] set, double[] powers) {
    return IntStream.range(0, set.length).allMatch(k -> compare(set, powers, k) >= 0);
  }

  final String describe(int link) {
    return describe(links.get(link), names);
  }

  static String describe(Link link, IntFunction<String> names) {
    return "the link from station %s to station %s"
        .formatted(names.apply(link.sender()), names.apply(link.receiver()));
  }

  static void requireEnds(Link link, int stations, IntFunction<String> names) {
    if (Math.min(link.sender(), link.receiver()) < 0
        || Math.max(link.sender(), link.receiver()) >= stations) {
      throw new InputException(link + " needs indices of stations, from 0 to " + (stations - 1));
    }
    if (link.sender() == link.receiver()) {
      throw new InputException(describe(link, names) + " needs two different stations");
    }
  }

  /** Returns the links by ascending key. Equal ones keep their order. */
  static int[] sorted(int[] set, IntToDoubleFunction key) {
    return Arrays.stream(set)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(link -> link)
        .toArray();
  }

  /** Rounds to 36 bits, which recovers a value such as 1/8 from a rounded calculation. */
  static double snapped(double value) {
    return Double.longBitsToDouble((Double.doubleToLongBits(value) + 0x8000) & ~0xffffL);
  }
}
