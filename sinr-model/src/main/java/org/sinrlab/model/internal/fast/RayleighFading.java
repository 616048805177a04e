package org.sinrlab.model.internal.fast;

/** Exponential factors of mean 1. */
final class RayleighFading extends Fading {
  private static final long[] BOUNDS = new long[BUCKETS];

  static {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      BOUNDS[bucket] =
          pack(
              Float.floatToRawIntBits((float) (exponentialAt(bucket + 1) * (1 - 1e-6))),
              Float.floatToRawIntBits((float) (exponentialAt(bucket) * (1 + 1e-6))));
    }
  }

  RayleighFading(long seed) {
    super(seed);
  }

  @Override
  double largest() {
    return LARGEST_EXPONENTIAL;
  }

  @Override
  double factor(long stream) {
    return -StrictMath.log(uniform(stream, 0));
  }

  @Override
  long bounds(long stream) {
    return BOUNDS[bucket(stream, 0)];
  }
}
