package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.sinrlab.engine.Scenario;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * The runs that a search may try: those on the connected networks of a range of sizes. If there is
 * but one size, the IDs are those from 1 up.
 *
 * @param usual the user's scenario
 * @param dimensions what is varied besides the stations
 * @param idSpace N, if the user has fixed it
 * @param maxId the most that N can be otherwise
 */
record SearchSpace(
    Scenario usual,
    List<Dimension> dimensions,
    int minSize,
    int maxSize,
    OptionalLong idSpace,
    long maxId) {
  /** A layout that lies in the space, and its checked run. */
  record Member(Layout layout, Scenario scenario) {
    static final Comparator<Member> PLAINEST =
        Comparator.comparingInt(member -> member.size() * (1 + member.layout.choices().size()));

    Network network() {
      return scenario.network();
    }

    int size() {
      return layout.size();
    }
  }

  /** Returns how a run differs from the user's in what the network's file does not carry. */
  Map<String, String> options(Scenario run) {
    Map<String, String> options = new TreeMap<>();
    dimensions.forEach(
        each -> each.valueIn(run).ifPresent(value -> options.put(each.key(), value)));
    return options;
  }

  SearchSpace upTo(int stations) {
    return new SearchSpace(usual, dimensions, minSize, stations, idSpace, maxId);
  }

  /** Returns the part with at most so many stations, in which only these are varied. */
  SearchSpace limited(int stations, Set<Dimension> varied) {
    List<Dimension> kept = dimensions.stream().filter(varied::contains).toList();
    return new SearchSpace(usual, kept, 1, stations, idSpace, maxId);
  }

  /** Returns the part of a layout that its source reaches, if that lies in the space. */
  Optional<Member> admit(Layout layout) {
    Physics physics = usual.network().physics();
    for (Map.Entry<Dimension, String> choice : layout.choices().entrySet()) {
      physics = choice.getKey().apply(physics, choice.getValue());
    }
    boolean claimed =
        physics.equals(usual.network().physics()) || usual.algorithm().isClaimedFor(physics);
    return claimed && layout.hasDistinctPositions() ? admit(layout, physics) : Optional.empty();
  }

  private Optional<Member> admit(Layout layout, Physics physics) {
    if (layout.size() < minSize) {
      return Optional.empty();
    }
    boolean renumber = minSize == maxSize || layout.largestId() > idSpace.orElse(maxId);
    Layout numbered = renumber ? layout.compacted() : layout.tidied();
    Network plain = Network.of(Deployment.of(numbered.stations()), physics.withRange(1));
    long space = idSpace.orElse(Math.min(maxId, numbered.idSpace()));
    Network network =
        plain.withSource(numbered.id(0)).withIdSpace(Math.max(space, plain.idSpace()));
    if (network.reachable() < network.size() || network.size() > maxSize) {
      return admit(numbered.with(byHops(network).stream().limit(maxSize).toList()), physics);
    }
    Scenario scenario = usual.withNetwork(network).withChecks(true);
    for (Map.Entry<Dimension, String> choice : numbered.choices().entrySet()) {
      scenario = choice.getKey().apply(scenario, choice.getValue());
    }
    return Optional.of(new Member(numbered.withIdSpace(network.idSpace()), scenario));
  }

  /** Returns the stations that the source reaches, in the order of a breadth-first search. */
  static List<Station> byHops(Network network) {
    List<Integer> order = new ArrayList<>(List.of(network.source()));
    BitSet seen = new BitSet();
    seen.set(network.source());
    for (int next = 0; next < order.size() && order.size() < network.size(); next++) {
      for (int neighbor : network.neighbors(order.get(next))) {
        if (!seen.get(neighbor)) {
          seen.set(neighbor);
          order.add(neighbor);
        }
      }
    }
    return order.stream().map(network::station).toList();
  }
}
