package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.SinrChannel;

/**
 * The family of the Ω(n log N) bound (Theorem 6 of the paper).
 *
 * <p>A gadget's middle is two stations, so close that their signals differ by less than the noise.
 * When both transmit, nobody hears either, so they learn nothing until one transmits alone.
 * Stations know their coordinates, so each candidate ID has a place of its own in that spot.
 *
 * <p>Entries and exits have the IDs 1 to G + 1. The next IDs, at most 2^18 of them, are the pool
 * from which the twins come.
 */
public final class Twins extends Chain {
  private static final int MAX_POOL = 1 << 18;

  /** Each narrowing divides a spot's width by 2 to this power. */
  private static final int NARROWING_BITS = 12;

  /** The distance along the x axis from an entry to its twins, and from those to the exit. */
  private final double link;

  /** The distance between the places of consecutive candidates. */
  private final double step;

  /** How often the spot of a gadget has been narrowed, for the gadgets where it has. */
  private final Map<Integer, Integer> narrowings;

  /** Creates the family with IDs from 1 to N, which is at least 3 · gadgets + 1. */
  public Twins(Physics physics, int gadgets, long idSpace) {
    this(physics, gadgets, idSpace, Map.of());
  }

  private Twins(Physics physics, int gadgets, long idSpace, Map<Integer, Integer> narrowings) {
    super(physics, gadgets, 3L * gadgets + 1, idSpace);
    this.narrowings = narrowings;
    // With link^α ≥ 3/4, an offset y changes a signal by less than (1 + ε) · β · α · y² noises.
    double slack = Math.scalb(1.0, -Math.getExponent(physics.alpha()) - 3);
    link = 1 - slack;
    double logSpot =
        -(StrictMath.log(4 * physics.alpha())
                + StrictMath.log1p(physics.epsilon())
                + StrictMath.log(physics.beta()))
            / StrictMath.log(4);
    double spot = Math.min(slack, Math.scalb(1.0, (int) Math.floor(logSpot)));
    step = spot / Long.highestOneBit(2 * (lastCandidate() - firstCandidate()) + 1) / 2;
  }

  /**
   * Returns the member with these twins: two distinct IDs of the pool for each gadget, in order.
   */
  public Network network(long... twins) {
    if (twins.length != 2L * gadgets
        || Arrays.stream(twins).anyMatch(id -> id < firstCandidate() || id > lastCandidate())) {
      throw new InputException(
          2 * gadgets
              + " twins with IDs from "
              + firstCandidate()
              + " to "
              + lastCandidate()
              + " are needed, not "
              + Arrays.toString(twins));
    }
    List<GadgetLayout> layouts = layouts(twins);
    Network network = network(stations(layouts));
    Channel channel = new SinrChannel(network);
    requireChain(network, channel, layouts);
    layouts.forEach(layout -> requireHeard(network, channel, layout.middle(), Set::isEmpty));
    return network;
  }

  @Override
  public Network random(long seed) {
    return network(
        new SplittableRandom(seed)
            .longs(firstCandidate(), lastCandidate() + 1)
            .distinct()
            .limit(2L * gadgets)
            .toArray());
  }

  @Override
  String name() {
    return "twins";
  }

  long firstCandidate() {
    return gadgets + 2L;
  }

  long lastCandidate() {
    return Math.min(idSpace, firstCandidate() + Math.max(MAX_POOL, 2L * gadgets + 1) - 1);
  }

  /** Returns the same family with a much smaller spot in one gadget. */
  Twins narrowed(int gadget) {
    Map<Integer, Integer> more = new HashMap<>(narrowings);
    more.merge(gadget, 1, Integer::sum);
    return new Twins(physics, gadgets, idSpace, more);
  }

  int narrowings(int gadget) {
    return narrowings.getOrDefault(gadget, 0);
  }

  /**
   * A narrowed spot leaves out the x axis itself, on which a signal may be exactly at a threshold.
   */
  Station candidate(int gadget, long id) {
    int times = narrowings(gadget);
    long place = id - firstCandidate() + (times == 0 ? 0 : 1);
    return new Station(id, (2 * gadget + 1) * link, (double) place * stepAfter(times));
  }

  private double stepAfter(int times) {
    return Math.scalb(step, -NARROWING_BITS * times);
  }

  /**
   * Returns a station next to the last exit that gives any member the least distance of all
   * members.
   */
  Station pin(long id) {
    int most = narrowings.values().stream().max(Integer::compare).orElse(0);
    return new Station(id, 2 * gadgets * link, stepAfter(most));
  }

  List<GadgetLayout> layouts(long[] twins) {
    List<GadgetLayout> layouts = new ArrayList<>();
    for (int k = 0; 2 * k < twins.length; k++) {
      List<Station> pair = List.of(candidate(k, twins[2 * k]), candidate(k, twins[2 * k + 1]));
      layouts.add(
          new GadgetLayout(
              new Station(k + 1L, 2 * k * link, 0),
              pair,
              pair,
              new Station(k + 2L, (2 * k + 2) * link, 0)));
    }
    return layouts;
  }
}
