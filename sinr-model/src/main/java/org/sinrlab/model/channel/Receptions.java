package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.internal.KdTree;

/** The receptions of one round as station indices, in order of receiver. Immutable. */
public final class Receptions {
  /** Nobody heard anything. */
  public static final Receptions NONE = new Receptions(new long[0]);

  /** The receiver in the high half and the sender in the low half. */
  private final long[] pairs;

  private Receptions(long[] pairs) {
    this.pairs = pairs;
  }

  /** Returns the receptions of one sender, by receivers that are ascending. */
  static Receptions of(int[] receivers, int sender) {
    long[] pairs = new long[receivers.length];
    for (int k = 0; k < receivers.length; k++) {
      pairs[k] = (long) receivers[k] << 32 | sender;
    }
    return new Receptions(pairs);
  }

  /** Returns the number of receptions. */
  public int size() {
    return pairs.length;
  }

  /** Returns the receiver of the k-th reception. */
  public int receiver(int k) {
    return (int) (pairs[k] >> 32);
  }

  /** Returns the sender of the k-th reception. */
  public int sender(int k) {
    return (int) pairs[k];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Receptions that && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pairs);
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(k -> receiver(k) + " hears " + sender(k))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Collects receptions in any order. It can be used again after {@link #build}. */
  public static final class Builder {
    private long[] pairs = new long[16];
    private int size;

    /** Starts with no receptions. */
    public Builder() {}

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
    public Receptions build() {
      long[] sorted = PairSorter.sorted(pairs, size);
      size = 0;
      Receptions receptions = new Receptions(sorted);
      for (int k = 1; k < sorted.length; k++) {
        if (receptions.receiver(k) == receptions.receiver(k - 1)) {
          throw new IllegalArgumentException(
              "the station with index " + receptions.receiver(k) + " hears twice in one round");
        }
      }
      return receptions;
    }

    /** Makes room for this many more at once. */
    void reserve(int more) {
      if (size + more > pairs.length) {
        pairs = Arrays.copyOf(pairs, Math.max(size + more, 2 * size));
      }
    }

    void addAll(int[] receivers, int sender) {
      reserve(receivers.length);
      for (int k = 0; k < receivers.length; k++) {
        pairs[size + k] = (long) receivers[k] << 32 | sender;
      }
      size += receivers.length;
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

    void addAll(Builder other) {
      reserve(other.size);
      System.arraycopy(other.pairs, 0, pairs, size, other.size);
      size += other.size;
    }
  }
}
