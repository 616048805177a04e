package org.sinrlab.local;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/** Every station ends the census with the least connected ID of its box for each direction. */
final class CensusAgreement implements Invariant {
  @Override
  public String name() {
    return "one relay a direction";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    return round -> {
      Map<Box, List<Long>> expected = new HashMap<>();
      round.forEachEvent(
          RelayCensus.Table.class,
          (index, table) ->
              audit.require(
                  table
                      .relays()
                      .equals(expected.computeIfAbsent(table.box(), box -> relays(box, network))),
                  () ->
                      "station "
                          + network.station(index).id()
                          + " has the wrong relays for box "
                          + table.box()));
    };
  }

  private static List<Long> relays(Box box, Network network) {
    return Direction.ALL.stream()
        .map(
            direction ->
                NeighborBoxesWoken.connected(box, direction, network)
                    .map(Station::id)
                    .orElse(Long.MAX_VALUE))
        .toList();
  }
}
