package org.sinrlab.engine;

import java.util.Arrays;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * Each station's next round of action, in an indexed binary heap. Stations with the same round come
 * out in order of index. Memory is linear in the stations, however often they change their plans.
 */
final class Agenda {
  private final long[] rounds;
  private final int[] heap;
  private final int[] places;
  private int size;

  Agenda(int stations) {
    rounds = new long[stations];
    Arrays.fill(rounds, Protocol.NEVER);
    heap = new int[stations];
    places = new int[stations];
  }

  /** Returns the earliest round of any station, or {@link Protocol#NEVER}. */
  long firstRound() {
    return size == 0 ? Protocol.NEVER : rounds[heap[0]];
  }

  /** Returns the first station of the earliest round. */
  int firstStation() {
    return heap[0];
  }

  /** Moves a station to a round, or off the agenda if that is {@link Protocol#NEVER}. */
  void set(int station, long round) {
    long old = rounds[station];
    if (old == round) {
      return;
    }
    rounds[station] = round;
    if (old == Protocol.NEVER) {
      settle(station, size++);
    } else if (round != Protocol.NEVER) {
      settle(station, places[station]);
    } else if (heap[--size] != station) {
      settle(heap[size], places[station]);
    }
  }

  /** Puts a station into the hole at {@code start}, moving the hole up or down as needed. */
  private void settle(int station, int start) {
    int hole = start;
    while (hole > 0 && precedes(station, heap[(hole - 1) / 2])) {
      put(heap[(hole - 1) / 2], hole);
      hole = (hole - 1) / 2;
    }
    for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && precedes(heap[child + 1], heap[child])) {
        child++;
      }
      if (!precedes(heap[child], station)) {
        break;
      }
      put(heap[child], hole);
      hole = child;
    }
    put(station, hole);
  }

  private void put(int station, int place) {
    heap[place] = station;
    places[station] = place;
  }

  private boolean precedes(int first, int second) {
    return rounds[first] < rounds[second] || (rounds[first] == rounds[second] && first < second);
  }
}
