package org.sinrlab.engine.algorithm;

import java.util.List;
import java.util.stream.Stream;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;

/** What one station knows under local knowledge. The engine implements this. */
public interface LocalContext extends StationContext {
  /** Returns its neighbours in the communication graph, in order of ID. Each call searches anew. */
  List<Station> neighbors();

  /** Returns its neighbours in one box, in order of ID, without listing more than are read. */
  Stream<Station> neighborsIn(Box box);

  /** Tells whether it has a neighbour in a box. */
  default boolean hasNeighborIn(Box box) {
    return neighborsIn(box).findAny().isPresent();
  }

  /** Returns the stations of its own box, itself included, in order of ID. All are in range. */
  List<Station> boxMates();
}
