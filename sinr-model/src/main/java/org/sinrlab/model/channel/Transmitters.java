package org.sinrlab.model.channel;

import java.util.Arrays;
import org.sinrlab.model.InputException;

/** The precondition that channels put on their argument. */
final class Transmitters {
  private Transmitters() {}

  /**
   * Returns them in order, not to be changed, after checking that they are distinct indices below
   * n.
   */
  static int[] checked(int[] transmitters, int n) {
    int[] sorted = transmitters;
    if (!isAscending(sorted)) {
      sorted = transmitters.clone();
      Arrays.sort(sorted);
    }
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

  private static boolean isAscending(int[] values) {
    for (int k = 1; k < values.length; k++) {
      if (values[k] < values[k - 1]) {
        return false;
      }
    }
    return true;
  }
}
