package org.sinrlab.engine.support;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * A station that runs a program which others share, on a state of its own. It can tell the round
 * loop which receptions do not matter, which a plain {@link Protocol} cannot.
 */
public abstract class ProgramProtocol implements Protocol {
  /** For subclasses. */
  protected ProgramProtocol() {}

  /** Tells whether the other station runs the same program. */
  public abstract boolean sharesProgramWith(Protocol other);

  /** Tells whether no station that runs this program has a use for a message in this round. */
  public abstract boolean programIgnores(long round);

  /** Returns the filters that the station has open in a round, or null if it has none. */
  public abstract @Nullable Ear ear(long round);

  /** Returns a round after this one, before which {@link #ear} changes only with the state. */
  public abstract long sameEarUntil(long round);

  /**
   * Returns a round, from this one on, before which the station has no use for any message, unless
   * it acts. It must have been asked for its next action since its state last changed.
   */
  public abstract long deafUntil(long round);

  /** Acts in the round that {@link #nextAction} gave last, with the state as it was then. */
  public abstract @Nullable Message actAsPlanned(long round);
}
