package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.internal.KdTree;

/**
 * The receptions of one round as station indices, in order of receiver. Immutable.
 *
 * <p>A sender that is heard by all its neighbours is kept with the channel's own list of them, and
 * such lists are only put in order when somebody asks for the k-th reception.
 */
public final class PackedReceptions {
  private static final int[] NO_SENDERS = {};
  private static final int[][] NO_AUDIENCES = {};
  private static final long[] NO_PAIRS = {};

  /** Each of these is heard by all of its audience, which is ascending. */
  private final int[] senders;

  private final int[][] audiences;

  /** The other receptions, each with the receiver in the high half and the sender in the low. */
  private final long[] others;

  private final int size;

  /** Threads that race for it find the same, and its field is final, so it needs no lock. */
  private @Nullable Ordered ordered;

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the array is not changed.
  private record Ordered(long[] pairs) {
    Ordered {
      for (int k = 1; k < pairs.length; k++) {
        if (pairs[k] >> 32 == pairs[k - 1] >> 32) {
          throw new IllegalArgumentException(
              "the station with index " + (pairs[k] >> 32) + " hears twice in one round");
        }
      }
    }
  }

  private PackedReceptions(long[] sorted) {
    this(NO_SENDERS, NO_AUDIENCES, sorted);
    ordered = new Ordered(sorted);
  }

  private PackedReceptions(int[] senders, int[][] audiences, long[] others) {
    this.senders = senders;
    this.audiences = audiences;
    this.others = others;
    int count = others.length;
    for (int[] audience : audiences) {
      count += audience.length;
    }
    size = count;
  }

  /** Returns the receptions of one sender, by receivers that are ascending and never change. */
  static PackedReceptions of(int[] audience, int sender) {
    return new PackedReceptions(new int[] {sender}, new int[][] {audience}, NO_PAIRS);
  }

  /** Returns the number of receptions. */
  public int size() {
    return size;
  }

  /** Returns the receiver of the k-th reception. */
  public int receiver(int k) {
    return (int) (pairs()[k] >> 32);
  }

  /** Returns the sender of the k-th reception. */
  public int sender(int k) {
    return (int) pairs()[k];
  }

  /**
   * Copies the receptions to the first {@link #size} places of two arrays, in no promised order.
   * Where the order does not matter, this is the faster way to read them all.
   */
  public void copyTo(int[] toReceivers, int[] toSenders) {
    int at = 0;
    for (int k = 0; k < audiences.length; k++) {
      int sender = senders[k];
      for (int receiver : audiences[k]) {
        toReceivers[at] = receiver;
        toSenders[at++] = sender;
      }
    }
    for (long pair : others) {
      toReceivers[at] = (int) (pair >> 32);
      toSenders[at++] = (int) pair;
    }
  }

  private long[] pairs() {
    Ordered known = ordered;
    return known != null ? known.pairs : order();
  }

  private long[] order() {
    long[] pairs = new long[size];
    int at = 0;
    for (int k = 0; k < audiences.length; k++) {
      int sender = senders[k];
      for (int receiver : audiences[k]) {
        pairs[at++] = (long) receiver << 32 | sender;
      }
    }
    System.arraycopy(others, 0, pairs, at, others.length);
    boolean oneList = audiences.length == 1 && others.length == 0;
    Ordered found = new Ordered(oneList ? pairs : PairSorter.sorted(pairs, size));
    ordered = found;
    return found.pairs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackedReceptions that && Arrays.equals(pairs(), that.pairs());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pairs());
  }

  /** Collects receptions in any order. It can be used again after {@link #build}. */
  public static final class Builder {
    private long[] pairs = new long[16];
    private int size;

    /** Records that {@code receiver} hears {@code sender}. */
    public Builder add(int receiver, int sender) {
      if (receiver < 0 || sender < 0) {
        throw new IllegalArgumentException(
            "station indices cannot be negative: " + receiver + " hears " + sender);
      }
      reserve(1);
      pairs[size++] = (long) receiver << 32 | sender;
      return this;
    }

    /** Returns what was added since the last call, in which no receiver may occur twice. */
    public PackedReceptions build() {
      long[] sorted = PairSorter.sorted(pairs, size);
      size = 0;
      return new PackedReceptions(sorted);
    }

    /**
     * The same, together with the first {@code count} of some senders, each heard by an audience
     * that is ascending and never changes.
     */
    PackedReceptions buildWith(int[] senders, int[][] audiences, int count) {
      long[] others = size == 0 ? NO_PAIRS : Arrays.copyOf(pairs, size);
      size = 0;
      int[][] lists = new int[count][];
      System.arraycopy(audiences, 0, lists, 0, count);
      return new PackedReceptions(Arrays.copyOf(senders, count), lists, others);
    }

    /** Makes room for this many more at once. */
    void reserve(int more) {
      if (size + more > pairs.length) {
        pairs = Arrays.copyOf(pairs, Math.max(size + more, 2 * size));
      }
    }

    /** Records that the stations below a node hear a sender, which may be one of them. */
    void addAll(KdTree stations, int node, int sender) {
      reserve(stations.count(node));
      int at = size;
      for (int slot = stations.start(node); slot < stations.end(node); slot++) {
        pairs[at] = (long) stations.index(slot) << 32 | sender;
        at += stations.index(slot) == sender ? 0 : 1;
      }
      size = at;
    }

    /** Takes over what another has collected, and leaves that empty. */
    void drain(Builder other) {
      reserve(other.size);
      System.arraycopy(other.pairs, 0, pairs, size, other.size);
      size += other.size;
      other.size = 0;
    }
  }
}
