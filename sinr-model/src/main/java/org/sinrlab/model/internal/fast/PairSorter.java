package org.sinrlab.model.internal.fast;

import java.util.Arrays;

/**
 * Sorts longs that are not negative by their high halves. A round's receptions are mostly a few
 * ascending runs, one for each sender, which are merged; otherwise digits are counted. Neither way
 * branches on the values, which is what makes a general sort slow here.
 */
final class PairSorter {
  private static final int MAX_MERGED_RUNS = 8;
  private static final int LEAST_RADIX_SORTED = 40;
  private static final int WIDEST_DIGIT = 11;

  private PairSorter() {}

  /** Returns the first {@code size} pairs in order, in a new array. It may overwrite the old. */
  static long[] sorted(long[] pairs, int size) {
    int[] ends = new int[MAX_MERGED_RUNS + 1];
    int run = 0;
    for (int k = 1; k < size && run < MAX_MERGED_RUNS; k++) {
      ends[run] = k;
      run += (int) ((pairs[k] - pairs[k - 1]) >>> 63);
    }
    ends[run] = size;
    if (run < MAX_MERGED_RUNS) {
      return merged(pairs, size, ends, run + 1);
    }
    if (size >= LEAST_RADIX_SORTED) {
      return radixSorted(pairs, size);
    }
    long[] copy = Arrays.copyOf(pairs, size);
    Arrays.sort(copy);
    return copy;
  }

  private static long[] merged(long[] pairs, int size, int[] ends, int runs) {
    long[] from = pairs;
    long[] result = new long[size];
    for (int left = runs; left > 1; left = (left + 1) / 2) {
      long[] to = from == result ? pairs : result;
      int start = 0;
      for (int run = 0; run < left; run += 2) {
        int end = ends[Math.min(run + 1, left - 1)];
        merge(from, start, ends[run], end, to);
        ends[run / 2] = end;
        start = end;
      }
      from = to;
    }
    if (from != result) {
      System.arraycopy(from, 0, result, 0, size);
    }
    return result;
  }

  private static void merge(long[] from, int start, int middle, int end, long[] to) {
    int first = start;
    int second = middle;
    int at = start;
    while (first < middle && second < end) {
      long difference = from[second] - from[first];
      long takeSecond = difference >> 63;
      to[at++] = from[first] + (difference & takeSecond);
      first += 1 + (int) takeSecond;
      second -= (int) takeSecond;
    }
    System.arraycopy(from, first < middle ? first : second, to, at, end - at);
  }

  /** Lowest digit first, with digits as wide as the number of pairs repays. */
  private static long[] radixSorted(long[] pairs, int size) {
    long all = 1L << Integer.SIZE;
    for (int k = 0; k < size; k++) {
      all |= pairs[k];
    }
    int bits = Integer.SIZE - Long.numberOfLeadingZeros(all);
    int widest = Math.min(WIDEST_DIGIT, Integer.SIZE - Integer.numberOfLeadingZeros(size));
    int passes = (bits + widest - 1) / widest;
    int width = (bits + passes - 1) / passes;
    int mask = (1 << width) - 1;
    long[] from = pairs;
    long[] result = new long[size];
    for (int shift = Integer.SIZE; shift < Integer.SIZE + bits; shift += width) {
      long[] to = from == result ? pairs : result;
      int[] starts = new int[mask + 2];
      for (int k = 0; k < size; k++) {
        starts[((int) (from[k] >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int k = 0; k < size; k++) {
        to[starts[(int) (from[k] >>> shift) & mask]++] = from[k];
      }
      from = to;
    }
    return from == result ? result : Arrays.copyOf(from, size);
  }
}
