package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A feasible set with its powers.
 *
 * @param links their numbers
 * @param powers one for each
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and not changed.
record Served(int[] links, double[] powers) {
  static final Served NOTHING = new Served(new int[0], new double[0]);

  /** Gives each link its entry of a table of all links' powers. */
  static Served at(int[] links, double[] byLink) {
    return new Served(links, Arrays.stream(links).mapToDouble(link -> byLink[link]).toArray());
  }

  int size() {
    return links.length;
  }

  /** Returns the larger of the two, and this one in a tie. */
  Served orLarger(Served other) {
    return other.size() > size() ? other : this;
  }

  Slot slot(Coupling coupling) {
    int[] order = Coupling.sorted(IntStream.range(0, size()).toArray(), k -> links[k]);
    return new Slot(
        Arrays.stream(order).mapToObj(k -> coupling.links.get(links[k])).toList(),
        Arrays.stream(order).mapToObj(k -> powers[k]).toList());
  }
}
