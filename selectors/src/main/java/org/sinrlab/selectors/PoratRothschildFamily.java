package org.sinrlab.selectors;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A linear code that meets the Gilbert–Varshamov bound, found by the method of conditional
 * expectations, after Porat and Rothschild.
 *
 * <p>Call a non-zero codeword bad if it has more than a zeros, where (k − 1) · a is below the
 * code's length. The parameters are the shortest for which a random generator matrix expects less
 * than one bad word. Its entries are then fixed one by one, each so that the expectation does not
 * rise. A word and its multiples have the same zeros, so only messages whose last non-zero digit is
 * 1 are tracked.
 */
final class PoratRothschildFamily extends CodeFamily {
  private static final long MAX_ID_SPACE = 1 << 24;
  private static final long MAX_K = 1024;

  /** Keeps the expectation clear of 1, whatever the rounding. */
  private static final double MAX_EXPECTED = 0.999;

  private final int[][] generator;

  private PoratRothschildFamily(long idSpace, int q, int length, int allowedZeros) {
    super(idSpace, q, length);
    int dimension = digits(idSpace, q);
    generator = new int[length][dimension];
    // zeros[j][y] counts for the message with the digits y below j, and 1 at j.
    int[][] zeros = new int[dimension][];
    Arrays.setAll(zeros, j -> new int[(int) Math.round(Math.pow(q, j))]);
    int[] sums = new int[zeros[dimension - 1].length];
    for (int row = 0; row < length; row++) {
      fixRow(generator[row], q, zeros, sums, binomial(length - row - 1, q, allowedZeros));
    }
    if (Arrays.stream(zeros).flatMapToInt(Arrays::stream).anyMatch(count -> count > allowedZeros)) {
      throw new IllegalStateException("the code misses its distance");
    }
  }

  /** Tries the primes from k to 4k, which include the one that gives O(k² log N). */
  static Optional<PlannedFamily> plan(long idSpace, long k) {
    if (idSpace > MAX_ID_SPACE || k > MAX_K) {
      return Optional.empty();
    }
    PlannedFamily best = null;
    for (int q = 4 * (int) k; q >= Math.max(2, k); q--) {
      if (FiniteField.leastFactor(q) != q) {
        continue;
      }
      double words = (Math.pow(q, digits(idSpace, q)) - 1) / (q - 1);
      // For k = 1 any single position will do, which a = 1 expresses.
      for (int a = k == 1 ? 1 : 0; best == null || ((k - 1) * a + 1) * q < best.length(); a++) {
        int length = (int) (k - 1) * a + 1;
        if (words * (1 - Arrays.stream(binomial(length, q, a)).sum() + 1e-12) < MAX_EXPECTED) {
          int order = q;
          int allowed = a;
          best =
              new PlannedFamily(
                  (long) q * length,
                  () -> new PoratRothschildFamily(idSpace, order, length, allowed));
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Fixes one row. A zero here, rather than any other letter, raises a word's chance of ending bad
   * by the chance that the later rows bring exactly as many zeros as it may still have.
   */
  private static void fixRow(int[] row, int q, int[][] zeros, int[] sums, double[] laterZeros) {
    int allowed = laterZeros.length - 1;
    for (int j = 0; j < row.length; j++) {
      int[] counts = zeros[j];
      double[] harm = new double[q];
      for (int y = 0; y < counts.length; y++) {
        harm[sums[y]] += counts[y] <= allowed ? laterZeros[allowed - counts[y]] : 0;
      }
      int cancelled =
          IntStream.range(0, q)
              .reduce((best, other) -> harm[other] < harm[best] ? other : best)
              .orElseThrow();
      row[j] = (q - cancelled) % q;
      for (int y = 0; y < counts.length; y++) {
        counts[y] += sums[y] == cancelled ? 1 : 0;
      }
      // Extend the row's partial sums by digit j.
      for (int y = counts.length; j + 1 < row.length && y < zeros[j + 1].length; y++) {
        int sum = sums[y - counts.length] + row[j];
        sums[y] = sum >= q ? sum - q : sum;
      }
    }
  }

  /** Returns the chances of 0 to {@code most} zeros among so many random letters. */
  private static double[] binomial(int trials, int q, int most) {
    double[] chances = new double[most + 1];
    double log = trials * StrictMath.log1p(-1.0 / q);
    for (int count = 0; count <= Math.min(most, trials); count++) {
      chances[count] = StrictMath.exp(log);
      log += StrictMath.log((trials - count) / (count + 1.0) / (q - 1));
    }
    return chances;
  }

  @Override
  long letter(long word, long position) {
    long sum = 0;
    long rest = word;
    for (int entry : generator[(int) position]) {
      sum += entry * (rest % letters);
      rest /= letters;
    }
    return sum % letters;
  }

  @Override
  public String description() {
    return "Porat-Rothschild of length " + positions + " over GF(" + letters + ")";
  }
}
