package org.sinrlab.model;

/**
 * A station's identity: all that it knows of itself, and what others learn when they hear it.
 *
 * @param id unique in its network, at least 1
 * @param position where it stands
 */
public record Station(long id, Point position) {
  /** Checks the ID. */
  public Station {
    if (id < 1) {
      throw new InputException("a station's ID must be at least 1, not " + id);
    }
  }

  /** Creates the station at (x, y). */
  public Station(long id, double x, double y) {
    this(id, new Point(x, y));
  }
}
