package org.sinrlab.model.channel;

import java.util.Arrays;
import org.sinrlab.model.InputException;

/** The precondition that channels put on their argument. */
final class Transmitters {
  private Transmitters() {}

  /** Returns a sorted copy, after checking that these are distinct indices below n. */
  static int[] checked(int[] transmitters, int n) {
    int[] sorted = transmitters.clone();
    Arrays.sort(sorted);
    for (int k = 0; k < sorted.length; k++) {
      if (sorted[k] < 0 || sorted[k] >= n) {
        throw new InputException(
            "a transmitter's index must be from 0 to " + (n - 1) + ", not " + sorted[k]);
      }
      if (k > 0 && sorted[k] == sorted[k - 1]) {
        throw new InputException("the transmitter with index " + sorted[k] + " is listed twice");
      }
    }
    return sorted;
  }
}
