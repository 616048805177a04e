package org.sinrlab.engine.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.TreeMap;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * Each station's next round of action. The stations of one round form a linked list, so moving one
 * costs little however many wait, and memory is linear in the stations however often they change
 * their plans. The lists of the coming rounds hang on a wheel, where finding one takes no search,
 * and those of later rounds in a sorted map.
 */
public final class Agenda {
  private static final int NONE = -1;
  private static final int LARGEST_WHEEL = 1 << 12;
  private static final long UNKNOWN = -1;

  /** What stands in place of the previous station before the first of a list. */
  private static final int ON_WHEEL = -1;

  private static final int IN_MAP = -2;

  private final Seating seating;

  /** By seat, and the lists hold seats too. */
  private final long[] roundOf;

  private final int[] next;
  private final int[] previous;

  /** The first station of round r, at r modulo the length, for the rounds from {@link #now} on. */
  private final int[] wheel;

  /** A bit for each place of the wheel that has a station. */
  private final long[] occupied;

  private final TreeMap<Long, int[]> later = new TreeMap<>();
  private int[] taken = new int[16];
  private long now;
  private long firstLater = Protocol.NEVER;
  private long first = Protocol.NEVER;

  /** Creates an empty agenda. */
  public Agenda(Seating seating) {
    this.seating = seating;
    int stations = seating.limit();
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
  public long firstRound() {
    if (first == UNKNOWN) {
      first = Math.min(firstOnWheel(), firstLater);
    }
    return first;
  }

  /**
   * Takes the stations of the earliest round off the agenda, and returns them in order of index.
   */
  public int[] takeFirst() {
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
    return seating.stationsIn(taken, count);
  }

  /** Moves a station to a round, or off the agenda if that is {@link Protocol#NEVER}. */
  public void set(int station, long round) {
    if (round != roundOf[seating.find(station)]) {
      move(seating.seat(station), round);
    }
  }

  private void move(int seat, long round) {
    if (roundOf[seat] != Protocol.NEVER) {
      unlink(seat);
    }
    roundOf[seat] = round;
    if (round == Protocol.NEVER) {
      return;
    }
    first = Math.min(first, round);
    if (isNear(round)) {
      link(seat, ON_WHEEL, wheel[place(round)]);
      setHead(round, seat);
    } else {
      int[] head = later.computeIfAbsent(round, key -> new int[] {NONE});
      link(seat, IN_MAP, head[0]);
      head[0] = seat;
      firstLater = Math.min(firstLater, round);
    }
  }

  private void link(int seat, int home, int head) {
    previous[seat] = home;
    next[seat] = head;
    if (head != NONE) {
      previous[head] = seat;
    }
  }

  private void unlink(int seat) {
    long round = roundOf[seat];
    int before = previous[seat];
    int after = next[seat];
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

  private void setHead(long round, int seat) {
    int place = place(round);
    wheel[place] = seat;
    long bit = 1L << place;
    occupied[place >> 6] = seat == NONE ? occupied[place >> 6] & ~bit : occupied[place >> 6] | bit;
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
    for (int seat = head; seat != NONE; seat = next[seat]) {
      if (count == taken.length) {
        taken = Arrays.copyOf(taken, 2 * count);
      }
      taken[count++] = seat;
      roundOf[seat] = Protocol.NEVER;
    }
    return count;
  }
}
