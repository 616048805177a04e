package org.sinrlab.local;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * The rounds that belong to one station when the classes of boxes take the rounds in turn, and the
 * senders of each box take their class's rounds in turn. So a round has at most one sender a box,
 * and all its senders are in boxes of one class.
 *
 * @param offset the rounds are those equal to this modulo the period
 * @param period the number of senders in the box times the number of classes
 */
record BoxSlot(long offset, long period) {
  /** Returns the slot of the sender with this rank, from 0, among those of its box. */
  static BoxSlot of(int rank, int senders, long boxClass, long classes) {
    return new BoxSlot(
        Math.multiplyExact(rank, classes) + boxClass, Math.multiplyExact(senders, classes));
  }

  /** Returns a station's slot under d-dilution, if all of its box send, in order of ID. */
  static BoxSlot amongBoxMates(LocalContext context, int d) {
    List<Station> mates = context.boxMates();
    Station self = context.self();
    return of(
        Collections.binarySearch(mates, self, Comparator.comparingLong(Station::id)),
        mates.size(),
        context.grid().box(self.position()).dilutionClass(d),
        (long) d * d);
  }

  /** Returns the first of these rounds from {@code from} on. */
  long next(long from) {
    return Math.addExact(from, Math.floorMod(offset - from, period));
  }

  /** Returns the most stations in one box. No period is longer than d² times that. */
  static long fullestBox(Network network) {
    return network.deployment().stations().stream()
        .mapToLong(each -> network.stationsIn(network.grid().box(each.position())).size())
        .max()
        .orElseThrow();
  }
}
