package org.sinrlab.selectors;

import java.util.SplittableRandom;

/**
 * In each block of k rounds, each ID picks one round by a seeded hash. A block isolates one ID from
 * k − 1 others with probability p = (1 − 1/k)^(k−1) > 1/e. So, taking the hash as random, m blocks
 * fail with probability at most N · C(N − 1, k − 1) · (1 − p)^m.
 */
final class RandomFamily extends CodeFamily {
  private static final long MAX_K = 1 << 26;

  private final long seed;
  private final double failureProbability;

  private RandomFamily(long idSpace, long k, long blocks, long seed, double failureProbability) {
    super(idSpace, k, blocks);
    this.seed = mix(~seed);
    this.failureProbability = failureProbability;
  }

  static RandomFamily of(long idSpace, long k, double failureProbability, long seed) {
    if (k > MAX_K) {
      throw new IllegalArgumentException(
          "the random selector is limited to k up to 2^26, not " + k);
    }
    if (k == 1) {
      return new RandomFamily(idSpace, 1, 1, seed, 0);
    }
    double logCases = StrictMath.log((double) idSpace);
    for (long others = 1; others < k; others++) {
      logCases += StrictMath.log((double) (idSpace - others) / (double) others);
    }
    double logMiss = StrictMath.log1p(-StrictMath.pow(1 - 1.0 / (double) k, k - 1.0));
    long blocks = (long) Math.ceil((StrictMath.log(failureProbability) - logCases) / logMiss);
    return new RandomFamily(
        idSpace, k, blocks, seed, StrictMath.exp(logCases + (double) blocks * logMiss));
  }

  @Override
  long letter(long word, long position) {
    return Math.floorMod(mix(mix(seed + word) + position), letters);
  }

  @Override
  public double failureProbability() {
    return failureProbability;
  }

  @Override
  public String description() {
    return "random, in " + positions + " blocks of " + letters;
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
