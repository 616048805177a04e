package org.sinrlab.local;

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
    int[] heardFrom = new int[network.size()];
    long[] heardIn = new long[network.size()];
    return round -> {
      long number = round.number();
      Receptions receptions = round.receptions();
      for (int k = 0; k < receptions.size(); k++) {
        heardFrom[receptions.receiver(k)] = receptions.sender(k);
        heardIn[receptions.receiver(k)] = number;
      }
      for (Round.Transmission sent : round.transmissions()) {
        if (sentInSlot.test(sent.message())) {
          int sender = sent.station();
          int[] neighbors = network.neighbors(sender);
          int k = 0;
          while (k < neighbors.length
              && ((heardIn[neighbors[k]] == number && heardFrom[neighbors[k]] == sender)
                  || round.isOff(neighbors[k]))) {
            k++;
          }
          long culprit = network.station(k < neighbors.length ? neighbors[k] : sender).id();
          audit.require(
              k == neighbors.length,
              culprit,
              () ->
                  "station "
                      + culprit
                      + " did not hear its neighbour "
                      + network.station(sender).id());
        }
      }
    };
  }
}
