package org.sinrlab.local;

import java.util.Optional;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.blocks.Election;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Direction;

/** What a station of the generic scheme remembers, and what it works out from its neighbours. */
class BoxStation {
  final LocalContext context;
  final Box box;
  final Election election;

  /** Becomes active at the end of this phase. */
  boolean woken;

  /** Repeats the message for its box in the next round. */
  boolean relaying;

  private State state = State.ASLEEP;

  BoxStation(LocalContext context) {
    this.context = context;
    box = context.grid().box(context.self().position());
    election = new Election(context);
  }

  /** Tells whether its box has not had its turn. */
  public boolean isAsleep() {
    return state == State.ASLEEP;
  }

  /** Tells whether its box passes the message on in this phase. */
  public boolean isActive() {
    return state == State.ACTIVE;
  }

  /** Tells whether its box is done. */
  public boolean isIdle() {
    return state == State.IDLE;
  }

  void enter(State next) {
    state = next;
    woken = false;
    context.report(next);
  }

  Box boxOf(Station other) {
    return context.grid().box(other.position());
  }

  /** Tells whether it has a neighbour in the box that lies in this direction. */
  boolean isConnected(Direction direction) {
    return context.hasNeighborIn(box.plus(direction));
  }

  /** Tells whether it has the least ID among the stations of its box in range of the sender. */
  boolean dominatesBox(Station sender) {
    return context.boxMates().stream()
        .filter(mate -> mate.position().isWithin(context.grid().range(), sender.position()))
        .findFirst()
        .equals(Optional.of(context.self()));
  }
}
