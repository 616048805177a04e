package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.sinrlab.model.InputException;

/** The precondition that channels put on their argument. */
public final class TransmitterIndices {
  private TransmitterIndices() {}

  /**
   * Returns them in order, not to be changed, after checking that they are distinct indices below
   * n.
   */
  public static int[] checked(int[] transmitters, int n) {
    boolean ascending = true;
    for (int k = 0; k < transmitters.length; k++) {
      if (transmitters[k] < 0 || transmitters[k] >= n) {
        throw new InputException(
            "a transmitter's index must be from 0 to " + (n - 1) + ", not " + transmitters[k]);
      }
      ascending &= k == 0 || transmitters[k - 1] < transmitters[k];
    }
    if (ascending) {
      return transmitters;
    }
    return transmitters.length > n / 1024
        ? sortedByBits(transmitters, n)
        : sortedByComparing(transmitters);
  }

  /** Returns a copy in order. Among many, setting bits is far quicker than comparing. */
  public static int[] sorted(int[] transmitters) {
    int most = 0;
    boolean ascending = true;
    for (int k = 0; k < transmitters.length; k++) {
      if (transmitters[k] < 0) {
        throw new InputException("a transmitter's index cannot be " + transmitters[k]);
      }
      most = Math.max(most, transmitters[k]);
      ascending &= k == 0 || transmitters[k - 1] < transmitters[k];
    }
    return ascending ? transmitters.clone() : checked(transmitters, most + 1);
  }

  private static int[] sortedByBits(int[] transmitters, int n) {
    BitSet set = new BitSet(n);
    for (int index : transmitters) {
      if (set.get(index)) {
        throw listedTwice(index);
      }
      set.set(index);
    }
    return members(set, transmitters.length);
  }

  private static int[] sortedByComparing(int[] transmitters) {
    int[] sorted = transmitters.clone();
    Arrays.sort(sorted);
    for (int k = 1; k < sorted.length; k++) {
      if (sorted[k] == sorted[k - 1]) {
        throw listedTwice(sorted[k]);
      }
    }
    return sorted;
  }

  /** Returns the members of a set of this size, ascending. */
  public static int[] members(BitSet set, int size) {
    int[] members = new int[size];
    for (int k = 0; k < size; k++) {
      members[k] = set.nextSetBit(k == 0 ? 0 : members[k - 1] + 1);
    }
    return members;
  }

  private static InputException listedTwice(int index) {
    return new InputException("the transmitter with index " + index + " is listed twice");
  }
}
