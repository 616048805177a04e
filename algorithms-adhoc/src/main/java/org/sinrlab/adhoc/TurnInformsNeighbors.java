package org.sinrlab.adhoc;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/** Once a station of {@link CensusUBr} has had its turn, all its neighbours are informed. */
final class TurnInformsNeighbors implements Invariant {
  @Override
  public String name() {
    return "a turn informs all neighbours";
  }

  @Override
  public Observer watch(Network network, Audit audit) {
    BitSet informed = new BitSet();
    informed.set(network.source());
    return round -> {
      Receptions receptions = round.receptions();
      IntStream.range(0, receptions.size()).map(receptions::receiver).forEach(informed::set);
      round.transmissions().stream()
          .filter(sent -> sent.message() instanceof CensusUBr.Turn)
          .forEach(
              sent ->
                  audit.require(
                      Arrays.stream(network.neighbors(sent.station())).allMatch(informed::get),
                      network.station(sent.station()).id(),
                      () ->
                          "station "
                              + network.station(sent.station()).id()
                              + " has had its turn, but has a neighbour that is not informed"));
    };
  }
}
