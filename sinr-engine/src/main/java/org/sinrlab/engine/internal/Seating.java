package org.sinrlab.engine.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Numbers the stations of a run in the order in which it first has to do with them. That number is
 * a station's <em>seat</em>, by which the run keeps what it knows of it. Stations that wake at
 * about the same time are mostly busy at the same time, so their data then share the processor's
 * cache. In order of ID they would be scattered over all memory.
 */
public final class Seating {
  /** Stands for every station that has no seat yet. Nothing is kept there. */
  static final int NONE = 0;

  private final int[] seats;
  private final int[] stations;
  private final BitSet sorter = new BitSet();
  private int taken;

  /** Prepares seats for so many stations. */
  public Seating(int size) {
    seats = new int[size];
    stations = new int[size + 1];
  }

  /** Returns a number above that of every seat. */
  int limit() {
    return stations.length;
  }

  /** Returns a station's seat, or {@link #NONE}. */
  int find(int station) {
    return seats[station];
  }

  /** Returns a station's seat, and gives it one first if need be. */
  int seat(int station) {
    if (seats[station] == NONE) {
      seats[station] = ++taken;
      stations[taken] = station;
    }
    return seats[station];
  }

  /** Returns the stations in the first {@code count} of some seats, in order of index. */
  int[] stationsIn(int[] some, int count) {
    int[] found = new int[count];
    if (count < Math.max(Long.SIZE, seats.length / 512)) {
      // The agenda's lists grow at their heads, so backwards they are often in order already.
      for (int k = 0; k < count; k++) {
        found[k] = stations[some[count - 1 - k]];
      }
      Arrays.sort(found);
      return found;
    }
    sorter.clear();
    for (int k = 0; k < count; k++) {
      sorter.set(stations[some[k]]);
    }
    for (int k = 0; k < count; k++) {
      found[k] = sorter.nextSetBit(k == 0 ? 0 : found[k - 1] + 1);
    }
    return found;
  }
}
