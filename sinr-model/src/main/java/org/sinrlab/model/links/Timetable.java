package org.sinrlab.model.links;

import java.util.List;

/**
 * A schedule in which every link has one slot.
 *
 * @param slots each is feasible
 * @param lowerBound no schedule has fewer slots
 */
public record Timetable(List<Slot> slots, int lowerBound) {
  /** Copies the list. */
  public Timetable {
    slots = List.copyOf(slots);
  }
}
