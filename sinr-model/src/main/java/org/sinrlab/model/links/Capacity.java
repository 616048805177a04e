package org.sinrlab.model.links;

/**
 * The largest feasible set that was found.
 *
 * @param selected the set, with powers that serve it
 * @param upperBound no feasible set has more links
 */
public record Capacity(Slot selected, int upperBound) {
  /** Returns the number of selected links. */
  public int size() {
    return selected.links().size();
  }

  /** Tells whether it is proved that no feasible set is larger. */
  public boolean isOptimal() {
    return size() == upperBound;
  }
}
