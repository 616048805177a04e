package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.SinrChannel;

/**
 * The family of the Ω(DΔ) bound (Theorem 7 and Corollary 4 of the paper).
 *
 * <p>A gadget's middle is a row of Δ stations, γ above its entry. Its exit stands exactly one range
 * above one of them, the hidden place, and is out of range of the rest. No round in which more than
 * c = ⌈2^(α/2)⌉ of the row transmit informs any such exit, so each round rules out at most c
 * places.
 *
 * <p>Coordinates are multiples of 2^-28, so sums are exact and all members have the same
 * granularity.
 */
public final class Fan extends Chain {
  private static final double QUANTUM = 0x1p-28;
  private static final double GAMMA = Math.floor(Math.sqrt(0.5) / QUANTUM) * QUANTUM;

  final int degree;
  private final double spacing;

  private Fan(Physics physics, int gadgets, int degree, double spacing, long idSpace) {
    super(physics, gadgets, size(gadgets, degree), idSpace);
    this.degree = degree;
    this.spacing = spacing;
  }

  /** Returns the family with Δ stations in each row. Its largest degree is Δ + 1. */
  public static Fan ofDegree(Physics physics, int gadgets, int degree) {
    if (degree < 1) {
      throw new InputException("a fan needs a degree of at least 1, not " + degree);
    }
    return new Fan(
        physics,
        gadgets,
        degree,
        Math.floor(GAMMA / degree / QUANTUM) * QUANTUM,
        size(gadgets, degree));
  }

  /** Returns the family with the widest rows that a granularity of at most g allows: Δ = ⌊γg⌋. */
  public static Fan ofGranularity(Physics physics, int gadgets, double granularity) {
    if (!(granularity >= 4 && granularity <= 1e7)) {
      throw new InputException("a fan's granularity must be from 4 to 1e7, not " + granularity);
    }
    double spacing = Math.ceil(1 / granularity / QUANTUM) * QUANTUM;
    int degree = (int) (GAMMA / spacing);
    return new Fan(physics, gadgets, degree, spacing, size(gadgets, degree));
  }

  /** Returns the same family with a larger ID space. The IDs stay 1 to n, along the chain. */
  public Fan withIdSpace(long newIdSpace) {
    return new Fan(physics, gadgets, degree, spacing, newIdSpace);
  }

  /** Returns the member with these hidden places, one for each gadget, from 0 to Δ − 1. */
  public Network network(int... places) {
    if (places.length != gadgets
        || Arrays.stream(places).anyMatch(place -> place < 0 || place >= degree)) {
      throw new InputException(
          "a fan needs "
              + gadgets
              + " places from 0 to "
              + (degree - 1)
              + ", not "
              + Arrays.toString(places));
    }
    List<GadgetLayout> layouts = layouts(places);
    Network network = network(stations(layouts));
    Channel channel = new SinrChannel(network);
    requireChain(network, channel, layouts);
    for (GadgetLayout layout : layouts) {
      if (degree > crowd()) {
        // If the farthest c others drown the bridge, any c others do.
        Comparator<Station> farthestFirst =
            (a, b) -> layout.exit().position().compareDistances(b.position(), a.position());
        Stream<Station> others = layout.middle().stream().sorted(farthestFirst).limit(crowd());
        requireHeard(
            network,
            channel,
            Stream.concat(others, layout.bridges().stream()).toList(),
            heard -> !heard.contains(layout.exit()));
      }
    }
    return network;
  }

  @Override
  public Network random(long seed) {
    return network(new SplittableRandom(seed).ints(gadgets, 0, degree).toArray());
  }

  @Override
  String name() {
    return "fan";
  }

  /** Returns c, the most stations of a row that can transmit together and still inform an exit. */
  int crowd() {
    return (int) Math.ceil(StrictMath.pow(2, physics.alpha() / 2));
  }

  /** The rounds for which a gadget holds any deterministic algorithm. */
  long promisedDelay() {
    return Math.max(0, degree / crowd() - 1);
  }

  /** The mean of the rounds to a random place, if each round reaches c new ones: about Δ / 2c. */
  double expectedDelay() {
    return IntStream.range(0, degree)
        .mapToLong(place -> place / crowd() + 1L)
        .average()
        .orElseThrow();
  }

  List<GadgetLayout> layouts(int[] places) {
    List<GadgetLayout> layouts = new ArrayList<>();
    Station entry = new Station(1, 0, 0);
    for (int place : places) {
      Station from = entry;
      List<Station> row =
          IntStream.range(0, degree)
              .mapToObj(
                  i ->
                      new Station(
                          from.id() + 1 + i,
                          from.position().x() + i * spacing,
                          from.position().y() + GAMMA))
              .toList();
      entry = exit(row.get(place), from.id() + degree + 1);
      layouts.add(new GadgetLayout(from, row, List.of(row.get(place)), entry));
    }
    return layouts;
  }

  static Station exit(Station bridge, long id) {
    return new Station(id, bridge.position().x(), bridge.position().y() + 1);
  }

  private static long size(int gadgets, int degree) {
    return gadgets * (degree + 1L) + 1;
  }
}
