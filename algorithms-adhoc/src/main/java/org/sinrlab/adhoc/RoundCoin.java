package org.sinrlab.adhoc;

import java.util.random.RandomGenerator;

/** A coin that a station tosses in every round. It draws the wait for heads, so silence is free. */
final class RoundCoin {
  private final double logTails;

  RoundCoin(double heads) {
    logTails = StrictMath.log1p(-heads);
  }

  /** Returns the first round after this one in which it shows heads. */
  long headsAfter(long round, RandomGenerator random) {
    return Timer.after(round, 1 + (long) (StrictMath.log(1 - random.nextDouble()) / logTails));
  }
}
