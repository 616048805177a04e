package org.sinrlab.model.internal.fast;

/**
 * Factors that are normal in dB. By Box and Muller's method, a normal variable is a radius from one
 * draw times the cosine of an angle from the next.
 */
final class LogNormalFading extends Fading {
  /** Bounds are powers of 2^(1 / STEPS). */
  private static final int STEPS = 1 << 10;

  /** Floats count their exponents from this. No factor is beyond 2^±87. */
  private static final int BIAS = 127;

  private static final int MANTISSA_BITS = 23;

  /** The middle of the radii of each bucket. */
  private static final float[] RADII = new float[BUCKETS];

  /** How far the normal variable can be from the product of the two tables, by radius. */
  private static final float[] ERRORS = new float[BUCKETS];

  private static final float[] COSINES = new float[BUCKETS];
  private static final int[] MANTISSAS = new int[STEPS];

  static {
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      double most = Math.sqrt(2 * exponentialAt(bucket));
      double least = Math.sqrt(2 * exponentialAt(bucket + 1));
      RADII[bucket] = (float) ((most + least) / 2);
      // The angle is within π / BUCKETS of its bucket's middle. The last term covers the floats.
      ERRORS[bucket] = (float) ((most - least) / 2 + most * Math.PI / BUCKETS + 1e-5);
      COSINES[bucket] = (float) Math.cos(2 * Math.PI * (bucket + 0.5) / BUCKETS);
    }
    for (int step = 0; step < STEPS; step++) {
      MANTISSAS[step] = (int) Math.scalb(Math.pow(2, (double) step / STEPS) - 1, MANTISSA_BITS);
    }
  }

  private final double deviationDb;
  private final double stepsPerDeviation;

  LogNormalFading(double deviationDb, long seed) {
    super(seed);
    this.deviationDb = deviationDb;
    stepsPerDeviation = deviationDb / 10 * Math.log(10) / Math.log(2) * STEPS;
  }

  @Override
  double largest() {
    return Math.pow(10, deviationDb * Math.sqrt(2 * LARGEST_EXPONENTIAL) / 10);
  }

  @Override
  double factor(long stream) {
    double normal =
        Math.sqrt(-2 * StrictMath.log(uniform(stream, 0)))
            * StrictMath.cos(2 * Math.PI * uniform(stream, 1));
    return StrictMath.pow(10, deviationDb * normal / 10);
  }

  @Override
  long bounds(long stream) {
    int radius = bucket(stream, 0);
    double middle = stepsPerDeviation * RADII[radius] * COSINES[bucket(stream, 1)] + BIAS * STEPS;
    // A hundredth of a step covers the rounding of the mantissas.
    double error = stepsPerDeviation * ERRORS[radius] + 0.01;
    return pack(power((int) (middle - error)), power((int) (middle + error) + 1));
  }

  /** Returns the bits of the float 2^(steps / STEPS − BIAS). */
  private static int power(int steps) {
    return ((steps / STEPS) << MANTISSA_BITS) | MANTISSAS[steps & (STEPS - 1)];
  }
}
