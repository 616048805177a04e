package org.sinrlab.model.internal.fast;

import java.util.SplittableRandom;

/**
 * The random factors on signals. A factor depends on nothing but the seed, the round and the pair
 * of IDs, through a <em>stream</em>: the seed of the {@link SplittableRandom} that it is drawn
 * from. Bounds on a factor come from tables, by the leading bits of its draws, and cost far less
 * than the factor itself.
 */
abstract class Fading {
  /** Uniform draws lie between 2^-53 and 1 − 2^-53, so no exponential one is above this. */
  static final double LARGEST_EXPONENTIAL = 37;

  /** The tables have an entry for each of so many equal parts of the unit interval. */
  static final int BUCKETS = 1 << 12;

  private static final long FADING = 0x66616465L;
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private final long seed;

  Fading(long seed) {
    this.seed = seed;
  }

  /** Returns a number, at least 1, that no factor is above. */
  abstract double largest();

  /** Returns the factor, above 0. */
  abstract double factor(long stream);

  /** Returns bounds on the factor, for {@link #least} and {@link #most} to unpack. */
  abstract long bounds(long stream);

  final long roundKey(long round) {
    return draw(draw(seed ^ FADING, 0) + round, 0);
  }

  static long stream(long roundKey, long id, long otherId) {
    // IDs are positive, so their difference orders them without a branch.
    long swap = (id - otherId) & ((otherId - id) >> 63);
    return draw(draw(roundKey + id - swap, 0) + otherId + swap, 0);
  }

  static double least(long bounds) {
    return Float.intBitsToFloat((int) bounds);
  }

  static double most(long bounds) {
    return Float.intBitsToFloat((int) (bounds >>> 32));
  }

  /** Packs the bits of two floats that are not negative. */
  static long pack(int least, int most) {
    return (long) most << 32 | least;
  }

  /** Returns a stream's draw with this number, from 0, as a double strictly between 0 and 1. */
  static double uniform(long stream, int number) {
    return (double) (draw(stream, number) >>> 11 | 1) * 0x1p-53;
  }

  /** Returns ⌊uniform · BUCKETS⌋. */
  static int bucket(long stream, int number) {
    return (int) (draw(stream, number) >>> 52);
  }

  /** Returns −ln u at the lower end of a bucket, which is its largest value there. */
  static double exponentialAt(int bucket) {
    return bucket == 0 ? LARGEST_EXPONENTIAL : Math.log((double) BUCKETS / bucket);
  }

  /** SplitMix64, as {@link SplittableRandom} computes it, but without an object. */
  private static long draw(long stream, int number) {
    long z = stream + (number + 1) * GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
