package org.sinrlab.local;

import java.util.List;
import java.util.Optional;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/**
 * Property (P): when a box's phase ends, all stations of its neighbouring boxes have been woken.
 */
final class NeighborBoxesWoken implements Invariant {
  @Override
  public String name() {
    return "(P) neighbouring boxes woken";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    BoxStates states = new BoxStates(network);
    return round ->
        states
            .update(round)
            .forEach(
                (box, changed) -> {
                  if (states.of(network.station(changed.get(0))) == State.IDLE) {
                    Optional<Station> missed = missedFrom(box, network, states, round);
                    audit.require(
                        missed.isEmpty(),
                        missed.map(Station::id).orElse(0L),
                        () ->
                            "box "
                                + box
                                + " went idle, but station "
                                + missed.orElseThrow().id()
                                + " in a neighbouring box is asleep");
                  }
                });
  }

  private static Optional<Station> missedFrom(
      Box box, Network network, BoxStates states, Round round) {
    for (Direction direction : Direction.ALL) {
      List<Station> beyond = BoxStates.living(box.plus(direction), network, round);
      Optional<Station> asleep =
          beyond.stream().filter(station -> states.of(station) == State.ASLEEP).findFirst();
      if (asleep.isPresent()
          && linked(BoxStates.living(box, network, round), beyond, network).isPresent()) {
        return asleep;
      }
    }
    return Optional.empty();
  }

  /** Returns the least station of a box that has a neighbour in this direction. */
  static Optional<Station> connected(Box box, Direction direction, Network network) {
    return linked(network.stationsIn(box), network.stationsIn(box.plus(direction)), network);
  }

  private static Optional<Station> linked(
      List<Station> here, List<Station> beyond, Network network) {
    return here.stream()
        .filter(
            near ->
                beyond.stream()
                    .anyMatch(far -> network.physics().inRange(near.position(), far.position())))
        .findFirst();
  }
}
