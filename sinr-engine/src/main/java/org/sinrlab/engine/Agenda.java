package org.sinrlab.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.TreeMap;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * Each station's next round of action. The stations of one round form a linked list, so moving one
 * costs little however many wait, and memory is linear in the stations however often they change
 * their plans. The lists of the coming rounds hang on a wheel, where finding one takes no search,
 * and those of later rounds in a sorted map.
 */
final class Agenda {
  private static final int NONE = -1;
  private static final int LARGEST_WHEEL = 1 << 12;
  private static final long UNKNOWN = -1;

  /** What stands in place of the previous station before the first of a list. */
  private static final int ON_WHEEL = -1;

  private static final int IN_MAP = -2;

  private final long[] roundOf;
  private final int[] next;
  private final int[] previous;

  /** The first station of round r, at r modulo the length, for the rounds from {@link #now} on. */
  private final int[] wheel;

  /** A bit for each place of the wheel that has a station. */
  private final long[] occupied;

  private final TreeMap<Long, int[]> later = new TreeMap<>();
  private final BitSet sorter = new BitSet();
  private int[] taken = new int[16];
  private long now;
  private long firstLater = Protocol.NEVER;
  private long first = Protocol.NEVER;

  Agenda(int stations) {
    roundOf = new long[stations];
    Arrays.fill(roundOf, Protocol.NEVER);
    next = new int[stations];
    previous = new int[stations];
    wheel =
        new int
            [Long.SIZE
                * Math.min(LARGEST_WHEEL / Long.SIZE, Integer.highestOneBit(stations / 4 + 1))];
    Arrays.fill(wheel, NONE);
    occupied = new long[wheel.length / Long.SIZE];
  }

  /** Returns the earliest round of any station, or {@link Protocol#NEVER}. */
  long firstRound() {
    if (first == UNKNOWN) {
      first = Math.min(firstOnWheel(), firstLater);
    }
    return first;
  }

  /**
   * Takes the stations of the earliest round off the agenda, and returns them in order of index.
   */
  int[] takeFirst() {
    long round = firstRound();
    int count = 0;
    if (isNear(round)) {
      count = take(wheel[place(round)], count);
      setHead(round, NONE);
    }
    if (round == firstLater) {
      count = take(Objects.requireNonNull(later.get(round))[0], count);
      forget(round);
    }
    now = Math.max(now, round);
    first = UNKNOWN;
    return sorted(count);
  }

  /** Moves a station to a round, or off the agenda if that is {@link Protocol#NEVER}. */
  void set(int station, long round) {
    if (round != roundOf[station]) {
      move(station, round);
    }
  }

  private void move(int station, long round) {
    if (roundOf[station] != Protocol.NEVER) {
      unlink(station);
    }
    roundOf[station] = round;
    if (round == Protocol.NEVER) {
      return;
    }
    first = Math.min(first, round);
    if (isNear(round)) {
      link(station, ON_WHEEL, wheel[place(round)]);
      setHead(round, station);
    } else {
      int[] head = later.computeIfAbsent(round, key -> new int[] {NONE});
      link(station, IN_MAP, head[0]);
      head[0] = station;
      firstLater = Math.min(firstLater, round);
    }
  }

  private void link(int station, int home, int head) {
    previous[station] = home;
    next[station] = head;
    if (head != NONE) {
      previous[head] = station;
    }
  }

  private void unlink(int station) {
    long round = roundOf[station];
    int before = previous[station];
    int after = next[station];
    if (after != NONE) {
      previous[after] = before;
    }
    if (before == ON_WHEEL) {
      setHead(round, after);
    } else if (before != IN_MAP) {
      next[before] = after;
    } else if (after == NONE) {
      forget(round);
    } else {
      Objects.requireNonNull(later.get(round))[0] = after;
    }
    first = round == first ? UNKNOWN : first;
  }

  private boolean isNear(long round) {
    return round >= now && round - now < wheel.length;
  }

  private int place(long round) {
    return (int) round & (wheel.length - 1);
  }

  private void setHead(long round, int station) {
    int place = place(round);
    wheel[place] = station;
    long bit = 1L << place;
    occupied[place >> 6] =
        station == NONE ? occupied[place >> 6] & ~bit : occupied[place >> 6] | bit;
  }

  private void forget(long round) {
    later.remove(round);
    firstLater = later.isEmpty() ? Protocol.NEVER : later.firstKey();
  }

  /** Goes once round the wheel, and so comes to the first word twice. */
  private long firstOnWheel() {
    int word = place(now) >> 6;
    long bits = occupied[word] & (-1L << place(now));
    for (int step = 0; step < occupied.length && bits == 0; step++) {
      word = (word + 1) & (occupied.length - 1);
      bits = occupied[word];
    }
    return bits == 0
        ? Protocol.NEVER
        : roundOf[wheel[(word << 6) | Long.numberOfTrailingZeros(bits)]];
  }

  /** Appends a list to those taken, and returns how many they now are. */
  private int take(int head, int before) {
    int count = before;
    for (int station = head; station != NONE; station = next[station]) {
      if (count == taken.length) {
        taken = Arrays.copyOf(taken, 2 * count);
      }
      taken[count++] = station;
      roundOf[station] = Protocol.NEVER;
    }
    return count;
  }

  private int[] sorted(int count) {
    int[] due = new int[count];
    if (count < Math.max(Long.SIZE, next.length / 512)) {
      // A list grows at its head, so backwards it is often in order already.
      for (int k = 0; k < count; k++) {
        due[k] = taken[count - 1 - k];
      }
      Arrays.sort(due);
      return due;
    }
    sorter.clear();
    for (int k = 0; k < count; k++) {
      sorter.set(taken[k]);
    }
    for (int k = 0; k < count; k++) {
      due[k] = sorter.nextSetBit(k == 0 ? 0 : due[k - 1] + 1);
    }
    return due;
  }
}
