package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

/**
 * The networks that a search may try: the connected ones of a range of sizes. If there is but one
 * size, the IDs are those from 1 up.
 *
 * @param idSpace N, if the user has fixed it
 * @param maxId the most that N can be otherwise
 */
record SearchSpace(Physics physics, int minSize, int maxSize, OptionalLong idSpace, long maxId) {
  /** A layout that lies in the space, and its network. */
  record Member(Layout layout, Network network) {}

  /** Returns the part of a layout that its source reaches, if that lies in the space. */
  Optional<Member> admit(Layout layout) {
    if (layout.size() < minSize
        || layout.stations().stream().map(Station::position).distinct().count() < layout.size()) {
      return Optional.empty();
    }
    boolean renumber = minSize == maxSize || layout.largestId() > idSpace.orElse(maxId);
    Layout numbered = renumber ? layout.compacted() : layout;
    Network network =
        Network.of(Deployment.of(numbered.stations()), physics).withSource(numbered.id(0));
    if (network.reachable() < network.size() || network.size() > maxSize) {
      return admit(numbered.with(byHops(network).stream().limit(maxSize).toList()));
    }
    long space = idSpace.orElse(Math.max(Math.min(maxId, numbered.idSpace()), network.idSpace()));
    return Optional.of(new Member(numbered.withIdSpace(space), network.withIdSpace(space)));
  }

  /** Returns the stations that the source reaches, in the order of a breadth-first search. */
  static List<Station> byHops(Network network) {
    List<Integer> order = new ArrayList<>(List.of(network.source()));
    BitSet seen = new BitSet();
    seen.set(network.source());
    for (int next = 0; next < order.size(); next++) {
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
