package org.sinrlab.engine.problem;

import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Network;

/**
 * Says which stations start unprompted, and when.
 *
 * <p>A station that has not started is asleep. It never transmits, but it listens, and the first
 * message that it decodes wakes it and is handed to it.
 */
@FunctionalInterface
public interface Wake {
  /** Only the source starts, before round 1. */
  Wake SOURCE = StandardWake.Fixed.SOURCE;

  /** Every station starts in round 1. */
  Wake ALL = StandardWake.Fixed.ALL;

  /** Each station starts in a round from 1 to {@code rounds} that the seed and its ID decide. */
  static Wake within(long rounds) {
    return new StandardWake.Scattered(rounds);
  }

  /**
   * Returns the round at whose beginning the station with this index starts, unless a message wakes
   * it earlier: 0 for before round 1, or {@link Protocol#NEVER}.
   */
  long round(Network network, int station, long seed);
}
