package org.sinrlab.adhoc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinrlab.adhoc.GroupMember.Standing;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/** The variables of all informed stations at the start of one block of SizeUBr, by ID. */
record Groups(Network network, Map<Long, Standing> standings) {
  /** Returns the snapshot in a round, which is empty unless a block starts there. */
  static Groups of(Round round, Network network) {
    Map<Long, Standing> standings = new LinkedHashMap<>();
    round.forEachEvent(
        Standing.class, (index, standing) -> standings.put(network.station(index).id(), standing));
    return new Groups(network, standings);
  }

  Box box(long id) {
    return network
        .grid()
        .box(network.station(network.deployment().indexOf(id).orElseThrow()).position());
  }

  Standing of(long id) {
    return standings.getOrDefault(id, new Standing(true, id, List.of(id)));
  }

  List<Long> leaders() {
    return standings.keySet().stream().filter(id -> of(id).leader()).toList();
  }

  boolean hasCrowdedBox() {
    return leaders().stream().map(this::box).distinct().count() < leaders().size();
  }

  /** Follows the pointers to their root, or as far as a forest could go. */
  long root(long id) {
    long at = id;
    for (int step = 0; step < standings.size() && of(at).master() != at; step++) {
      at = of(at).master();
    }
    return at;
  }

  boolean isConsistent(long id) {
    return of(id).master() == root(id) && of(id).group().equals(of(root(id)).group());
  }

  boolean isPartiallyStable() {
    return !hasCrowdedBox() && !standings.keySet().stream().allMatch(this::isConsistent);
  }

  /**
   * Parts (a) to (c) of the progress function: informed stations, merges, and reached directions.
   */
  long progress() {
    Set<Box> informed = standings.keySet().stream().map(this::box).collect(Collectors.toSet());
    long directions =
        standings.keySet().stream()
            .map(this::box)
            .flatMap(box -> Direction.ALL.stream().map(box::plus))
            .filter(informed::contains)
            .count();
    return standings.size() + (standings.size() - leaders().size()) + directions;
  }
}
