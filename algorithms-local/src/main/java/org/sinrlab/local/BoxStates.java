package org.sinrlab.local;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/** Every station's state, as an observer pieces it together from the reports. */
final class BoxStates {
  private final Network network;
  private final Map<Station, State> states = new HashMap<>();

  BoxStates(Network network) {
    this.network = network;
  }

  /** Takes in a round, and returns the indices of the stations that changed state, by box. */
  Map<Box, List<Integer>> update(Round round) {
    Map<Box, List<Integer>> changed = new LinkedHashMap<>();
    for (Round.Report report : round.reports()) {
      if (report.event() instanceof State state) {
        Station station = network.station(report.station());
        states.put(station, state);
        changed
            .computeIfAbsent(network.grid().box(station.position()), box -> new ArrayList<>())
            .add(report.station());
      }
    }
    return changed;
  }

  /** Returns the stations of a box, but for those that a fault has switched off. */
  static List<Station> living(Box box, Network network, Round round) {
    return network.stationsIn(box).stream()
        .filter(station -> !round.isOff(network.deployment().indexOf(station.id()).orElseThrow()))
        .toList();
  }

  State of(Station station) {
    return states.getOrDefault(station, State.ASLEEP);
  }
}
