package org.sinrlab.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.problem.Survivors;
import org.sinrlab.engine.support.Text;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;

/** Says what the faults of a run did to a station, apart from single receptions. */
public final class FaultNotes {
  private static final int RELAYS_SHOWN = 3;

  private final Network network;
  private final Faults faults;
  private final Survivors survivors;
  private final boolean hasSource;

  /** Draws the faults that a run of this scenario meets. */
  public FaultNotes(Scenario scenario) {
    network = scenario.network();
    faults = Faults.of(scenario);
    hasSource = scenario.hasSource();
    survivors = faults.survivors();
  }

  /** Returns what they did to the station itself. */
  public List<String> of(int station) {
    List<String> notes = new ArrayList<>();
    if (crashes(station)) {
      notes.add("it crashed in round " + Text.count(faults.crashRound(station)));
    }
    if (faults.clockLag(station) > 0) {
      notes.add("its count of rounds lags by " + Text.count(faults.clockLag(station)));
    }
    Point believed = faults.identity(station).position();
    if (!believed.equals(network.station(station).position())) {
      notes.add(
          "it believes that it stands at (%s, %s), in box %s"
              .formatted(
                  Text.brief(believed.x()),
                  Text.brief(believed.y()),
                  network.grid().box(believed)));
    }
    return notes;
  }

  /**
   * Returns what crashes did to a station that was not served. Its relays are the neighbours that
   * were served, and those that crashed next to one that was.
   */
  public List<String> ofRelays(int station, Result result) {
    if (!hasSource) {
      return List.of();
    }
    List<Integer> relays =
        around(station)
            .filter(
                k ->
                    result.doneAt(k).isPresent()
                        || (crashes(k)
                            && around(k).anyMatch(other -> result.doneAt(other).isPresent())))
            .boxed()
            .toList();
    List<String> notes = new ArrayList<>();
    relays.stream()
        .filter(this::crashes)
        .limit(RELAYS_SHOWN)
        .forEach(
            k ->
                notes.add(
                    (relays.size() == 1 ? "its only relay" : "a relay")
                        + " crashed in "
                        + when(k)));
    if (network.isReachable(station) && !survivors.isReachable(station)) {
      notes.add("every path from the source to it has a station that crashes");
    }
    return notes;
  }

  private IntStream around(int station) {
    return network.hasUniformPower()
        ? IntStream.of(network.neighbors(station))
        : IntStream.range(0, network.size()).filter(other -> network.reaches(other, station));
  }

  boolean crashes(int station) {
    return faults.crashRound(station) != Protocol.NEVER;
  }

  private String when(int relay) {
    return "round %s (station %d)"
        .formatted(Text.count(faults.crashRound(relay)), network.deployment().id(relay));
  }
}
