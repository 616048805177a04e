package org.sinrlab.model.channel;

import java.util.Optional;
import org.sinrlab.model.Point;

/** The signals of one round, as its channel had them. Immutable. */
@FunctionalInterface
public interface Air {
  /** Returns what arrives at the station with this index, which does not transmit. */
  Arrivals at(int listener);

  /** Returns what arrives at any point, unless signals exist only at stations, as under fading. */
  default Optional<Arrivals> at(Point point) {
    return Optional.empty();
  }
}
