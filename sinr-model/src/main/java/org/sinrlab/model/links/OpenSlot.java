package org.sinrlab.model.links;

/**
 * A slot that fills link by link. Candidates are named by their place in the list that opened it.
 */
interface OpenSlot {
  /**
   * Takes a candidate in if it fits, as the first always does. It shares no station with a member.
   */
  boolean add(int candidate);

  /**
   * Tells whether a member surely succeeds, now that all are in. By default none has been let down.
   */
  default boolean holds(int member) {
    return true;
  }
}
