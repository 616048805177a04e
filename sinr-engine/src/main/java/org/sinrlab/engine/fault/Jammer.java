package org.sinrlab.engine.fault;

import java.util.List;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * A transmitter that is no station. Its signal interferes and is sensed, but carries no message.
 */
public interface Jammer {
  /** Returns where it stands. */
  Point position();

  /** Returns its power, where a station's is usually 1. */
  double power();

  /**
   * Tells whether it transmits in a round. Rounds ascend, and those in which no station could
   * notice are left out.
   *
   * @param transmitters the stations that transmit in that round
   */
  boolean jams(long round, List<Station> transmitters);

  /**
   * Returns the first round from this one on in which it may transmit although no station does, or
   * {@link Protocol#NEVER}. Carrier sensing notices such rounds.
   */
  default long nextUnprompted(long from) {
    return from;
  }
}
