package org.sinrlab.engine.support;

import java.util.SplittableRandom;

/** Random numbers that follow from a seed and a key, so that none depends on what else is drawn. */
public final class Draws {
  private Draws() {}

  /** Returns a seed for the part of a stream that a key names. */
  public static long mix(long seed, long key) {
    return new SplittableRandom(seed ^ new SplittableRandom(key).nextLong()).nextLong();
  }

  /** Returns a number that is uniform from 0 to just below 1. */
  public static double unit(long seed, long key) {
    return (mix(seed, key) >>> 11) * 0x1p-53;
  }
}
