package org.sinrlab.engine.problem;

/**
 * One thing that is missing from a problem's goal.
 *
 * @param station the index of the station to look into, or {@link #NOBODY}
 * @param reason a clause for people, such as "station 7 was never informed"
 */
public record Miss(int station, String reason) {
  /** Stands for the station when the fault lies with no single one. */
  public static final int NOBODY = -1;
}
