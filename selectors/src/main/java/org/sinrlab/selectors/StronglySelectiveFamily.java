package org.sinrlab.selectors;

/**
 * A sequence of subsets of the IDs 1 to N, read as a schedule: an ID transmits in the rounds of the
 * sets that hold it. It is (N, k)-strongly selective if, in any set of at most k IDs, each has a
 * round without the others. Implementations are immutable.
 */
public interface StronglySelectiveFamily {
  /** Returns N. */
  long idSpace();

  /** Returns the number of sets, or rounds. */
  long length();

  /**
   * Returns the first round from {@code from} on in which an ID transmits, or {@link #length} if
   * there is none. Rounds count from 0.
   */
  long nextRound(long id, long from);

  /** Returns the construction and its parameters, for people. */
  default String description() {
    return getClass().getSimpleName();
  }

  /** Returns a bound on the chance that it is not selective: 0 unless it was drawn at random. */
  default double failureProbability() {
    return 0;
  }
}
