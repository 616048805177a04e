package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;

/**
 * A family of networks that are chains of gadgets. In each, an entry station reaches a middle
 * layer, which reaches an exit, and the exit is the next gadget's entry.
 */
public abstract sealed class Chain permits Fan, Twins {
  private static final int MAX_STATIONS = 10_000_000;

  final Physics physics;
  final int gadgets;
  final long idSpace;

  Chain(Physics physics, int gadgets, long stations, long idSpace) {
    if (gadgets < 1 || stations > MAX_STATIONS) {
      throw new InputException(
          "a chain needs at least 1 gadget and at most "
              + MAX_STATIONS
              + " stations, not "
              + gadgets
              + " and "
              + stations);
    }
    if (idSpace < stations) {
      throw new InputException(
          "the ID space must be at least " + stations + ", the number of stations, not " + idSpace);
    }
    this.physics = physics.withRange(1);
    this.gadgets = gadgets;
    this.idSpace = idSpace;
  }

  /**
   * Returns the family that a user describes.
   *
   * @param family fan or twins
   * @param degree a fan's Δ; by default 16, unless a granularity is given
   * @param idSpace by default n for a fan, and for twins 1024 or 4n if that is more
   */
  public static Chain of(
      String family,
      Physics physics,
      int gadgets,
      Optional<Integer> degree,
      Optional<Double> granularity,
      Optional<Long> idSpace) {
    if (family.equals("twins")) {
      if (degree.isPresent() || granularity.isPresent()) {
        throw new InputException("twins have no degree or granularity to choose; set the ID space");
      }
      return new Twins(physics, gadgets, idSpace.orElse(Math.max(1024, 12L * gadgets + 4)));
    }
    if (!family.equals("fan")) {
      throw new InputException("the lower-bound families are fan and twins, not '" + family + "'");
    }
    if (degree.isPresent() && granularity.isPresent()) {
      throw new InputException("give a fan its degree or its granularity, not both");
    }
    Fan fan =
        granularity
            .map(g -> Fan.ofGranularity(physics, gadgets, g))
            .orElseGet(() -> Fan.ofDegree(physics, gadgets, degree.orElse(16)));
    return idSpace.map(fan::withIdSpace).orElse(fan);
  }

  /** Returns a member of the family that the seed picks. */
  public abstract Network random(long seed);

  /** Returns the family's name. */
  abstract String name();

  Network network(List<Station> stations) {
    return Network.of(Deployment.of(stations), physics).withIdSpace(idSpace);
  }

  /**
   * Checks with the exact channel that, when just these transmit, the set of stations that hear is
   * as expected.
   */
  static void requireHeard(
      Network network, Channel channel, List<Station> senders, Predicate<Set<Station>> expected) {
    Receptions heard =
        channel.deliver(1, senders.stream().mapToInt(sender -> index(network, sender)).toArray());
    if (!expected.test(
        IntStream.range(0, heard.size())
            .mapToObj(k -> network.station(heard.receiver(k)))
            .collect(Collectors.toSet()))) {
      throw new InputException(
          "doubles cannot hold this gadget at "
              + network.physics()
              + "; use fewer or smaller gadgets, or milder physics");
    }
  }

  static List<Station> stations(List<GadgetLayout> layouts) {
    List<Station> stations = new ArrayList<>(List.of(layouts.get(0).entry()));
    for (GadgetLayout layout : layouts) {
      stations.addAll(layout.middle());
      stations.add(layout.exit());
    }
    return stations;
  }

  static int index(Network network, Station station) {
    return network.deployment().indexOf(station.id()).orElseThrow();
  }

  /**
   * Checks that each entry and exit, transmitting alone, is heard by just the stations next to it.
   */
  static void requireChain(Network network, Channel channel, List<GadgetLayout> layouts) {
    for (int k = 0; k <= layouts.size(); k++) {
      Set<Station> expected = new HashSet<>(k == 0 ? List.of() : layouts.get(k - 1).bridges());
      expected.addAll(k == layouts.size() ? List.of() : layouts.get(k).middle());
      requireHeard(
          network,
          channel,
          List.of(k == 0 ? layouts.get(0).entry() : layouts.get(k - 1).exit()),
          expected::equals);
    }
  }
}
