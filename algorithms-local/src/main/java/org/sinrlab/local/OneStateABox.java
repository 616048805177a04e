package org.sinrlab.local;

import java.util.List;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.grid.Box;

/** Invariant (I): the stations of a box are all in the same state. */
final class OneStateABox implements Invariant {
  @Override
  public String name() {
    return "(I) one state a box";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    BoxStates states = new BoxStates(network);
    return round -> {
      for (Box box : states.update(round).keySet()) {
        List<State> present =
            BoxStates.living(box, network, round).stream().map(states::of).distinct().toList();
        audit.require(
            present.size() == 1, () -> "box " + box + " has stations in the states " + present);
      }
    };
  }
}
