package org.sinrlab.model.channel;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.internal.fast.PackedReceptions;

/** The receptions of one round as station indices, in order of receiver. Immutable. */
public final class Receptions {
  /** Nobody heard anything. */
  public static final Receptions NONE = new Builder().build();

  private final PackedReceptions packed;

  Receptions(PackedReceptions packed) {
    this.packed = packed;
  }

  /** Returns the number of receptions. */
  public int size() {
    return packed.size();
  }

  /** Returns the receiver of the k-th reception. */
  public int receiver(int k) {
    return packed.receiver(k);
  }

  /** Returns the sender of the k-th reception. */
  public int sender(int k) {
    return packed.sender(k);
  }

  /** Returns the sender that a station hears, if it hears one. */
  public OptionalInt heardBy(int station) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (receiver(middle) < station) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size() && receiver(low) == station
        ? OptionalInt.of(sender(low))
        : OptionalInt.empty();
  }

  /**
   * Copies the receptions to the first {@link #size} places of two arrays, in no promised order.
   * Where the order does not matter, this is the faster way to read them all.
   */
  public void copyTo(int[] toReceivers, int[] toSenders) {
    packed.copyTo(toReceivers, toSenders);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Receptions that && packed.equals(that.packed);
  }

  @Override
  public int hashCode() {
    return packed.hashCode();
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(k -> receiver(k) + " hears " + sender(k))
        .collect(Collectors.joining(", ", "[", "]"));
  }

  /** Collects receptions in any order. It can be used again after {@link #build}. */
  public static final class Builder {
    private final PackedReceptions.Builder packed = new PackedReceptions.Builder();

    /** Starts with no receptions. */
    public Builder() {}

    /** Records that {@code receiver} hears {@code sender}. */
    public Builder add(int receiver, int sender) {
      packed.add(receiver, sender);
      return this;
    }

    /** Returns what was added since the last call, in which no receiver may occur twice. */
    public Receptions build() {
      return new Receptions(packed.build());
    }
  }
}
