package org.sinrlab.local;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/** What is sent in a {@link BoxSlot} is decoded by every neighbour of the sender. */
final class HeardByAllNeighbors implements Invariant {
  private final Predicate<Message> sentInSlot;

  HeardByAllNeighbors(Predicate<Message> sentInSlot) {
    this.sentInSlot = sentInSlot;
  }

  @Override
  public String name() {
    return "heard by all neighbours";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    return round -> {
      Map<Integer, Integer> heardFrom = new HashMap<>();
      Receptions receptions = round.receptions();
      for (int k = 0; k < receptions.size(); k++) {
        heardFrom.put(receptions.receiver(k), receptions.sender(k));
      }
      for (Round.Transmission sent : round.transmissions()) {
        if (sentInSlot.test(sent.message())) {
          OptionalInt deaf =
              Arrays.stream(network.neighbors(sent.station()))
                  .filter(neighbor -> !round.isOff(neighbor))
                  .filter(neighbor -> heardFrom.getOrDefault(neighbor, -1) != sent.station())
                  .findFirst();
          audit.require(
              deaf.isEmpty(),
              network.station(deaf.orElse(sent.station())).id(),
              () ->
                  "station "
                      + network.station(deaf.orElseThrow()).id()
                      + " did not hear its neighbour "
                      + network.station(sent.station()).id());
        }
      }
    };
  }
}
