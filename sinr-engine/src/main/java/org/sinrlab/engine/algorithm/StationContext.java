package org.sinrlab.engine.algorithm;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.PivotalGrid;

/** What one station knows of itself. The engine implements this. */
public interface StationContext {
  /** Returns its ID and position. */
  Station self();

  /** Returns the pivotal grid, which follows from the range. */
  PivotalGrid grid();

  /** Tells whether it is the source. Nobody is, if the problem and the wake-up have none. */
  boolean isSource();

  /**
   * Returns its coins, a stream that depends only on the run's seed and the station's ID.
   *
   * @throws IllegalStateException unless the algorithm {@link Algorithm#isRandomized}
   */
  RandomGenerator random();

  /**
   * From now on, has the station hear {@link Feedback#BUSY} in each round in which it listens and
   * all signals together are at least this many times the noise. Infinity turns that off. A script
   * asks its radio instead.
   *
   * @throws IllegalStateException unless the algorithm declares {@link Ability#SENSING}
   */
  default void sense(double threshold) {
    throw new IllegalStateException("this station has no carrier sensing");
  }

  /** Tells the observers something. Nothing comes back, and no station learns of it. */
  void report(Event event);

  /** Returns what the problem gives this station at the start, if anything. */
  default Optional<Object> input() {
    return Optional.empty();
  }

  /** Puts out its answer, such as a colour, for the judge. A later one replaces it. */
  default void output(Object value) {
    report(new Output(value));
  }

  /** Has something that the station holds, such as a thread, released when the run ends. */
  default void atEnd(Runnable release) {}
}
