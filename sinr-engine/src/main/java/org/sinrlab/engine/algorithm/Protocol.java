package org.sinrlab.engine.algorithm;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Station;

/**
 * The behaviour of one station that is awake. Rounds count from 1.
 *
 * <p>The engine jumps over rounds in which no station acts. That must not matter: calling {@link
 * #act} in a round before the announced one must return null and change nothing that shows.
 */
public interface Protocol {
  /** Returned by {@link #nextAction} when the station will only listen. */
  long NEVER = Long.MAX_VALUE;

  /**
   * Returns the first round from {@code from} on in which the station acts if it hears nothing
   * more, or {@link #NEVER}. It is asked again after each action and each reception.
   */
  long nextAction(long from);

  /** Acts at the start of a round. Returns the message to transmit, or null to listen. */
  @Nullable Message act(long round);

  /**
   * Takes a decoded message, the one that woke the station included. There is no call for a
   * collision or for silence, and none in a round in which the station transmits, but for the
   * {@link Feedback} that it has asked for.
   */
  default void hear(long round, Station sender, Message message) {}
}
