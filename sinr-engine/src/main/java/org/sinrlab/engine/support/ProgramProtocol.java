package org.sinrlab.engine.support;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/**
 * A station that runs a program which others share, on a state of its own. It can tell the round
 * loop which receptions do not matter, which a plain {@link Protocol} cannot.
 */
public abstract class ProgramProtocol implements Protocol {
  /** Up to 64 receptions of one round, named from 0. A set of them is a long, with a bit each. */
  public abstract static class Batch {
    /** For subclasses. */
    protected Batch() {}

    /** Notes that these receptions were put to a listener's filter. */
    public abstract void attended(long receptions);

    /** Returns who was heard in a reception. */
    public abstract Station sender(int reception);

    /** Returns what was heard in a reception. */
    public abstract Message message(int reception);
  }

  /** For subclasses. */
  protected ProgramProtocol() {}

  /** Returns this station's state, for {@link #sift}. */
  public abstract Object state();

  /** Tells whether the other station runs the same program. */
  public abstract boolean sharesProgramWith(Protocol other);

  /** Tells whether no station that runs this program has a use for a message in this round. */
  public abstract boolean programIgnores(long round);

  /**
   * Returns those of a set of receptions that would change anything. It changes nothing itself.
   *
   * @param states by reception, of listeners that run this program
   */
  public abstract long sift(long round, long receptions, Object[] states, Batch batch);

  /**
   * Returns a round, from this one on, before which the station has no use for any message, unless
   * it acts. It must have been asked for its next action since its state last changed.
   */
  public abstract long deafUntil(long round);

  /** Acts in the round that {@link #nextAction} gave last, with the state as it was then. */
  public abstract @Nullable Message actAsPlanned(long round);
}
