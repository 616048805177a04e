package org.sinrlab.lowerbounds.falsify;

import java.util.List;

/**
 * What was measured on networks that were scaled up.
 *
 * @param rungs the worst values at each size, ascending
 * @param judged whether any family of networks grew far enough for its ratio to be judged
 */
public record Growth(List<Rung> rungs, boolean judged) {
  static final Growth NONE = new Growth(List.of(), false);

  /** Sizes whose messages are within this factor of the largest count as having reached it. */
  private static final double NEAR = 1.5;

  /**
   * Returns the e for which the largest messages grew like n^e, over the last quadrupling of n in
   * which they were near their peak. Later sizes may lack the costly networks that caused it.
   */
  public double messageExponent() {
    double peak = mostBits(rungs.size() - 1);
    int last = rungs.size() - 1;
    while (last >= 2 && NEAR * rungs.get(last).messageBits() < peak) {
      last--;
    }
    return last < 2
        ? 0
        : StrictMath.log(peak / mostBits(last - 2))
            / StrictMath.log((double) rungs.get(last).stations() / rungs.get(last - 2).stations());
  }

  private double mostBits(int upTo) {
    return rungs.stream().limit(upTo + 1L).mapToDouble(Rung::messageBits).reduce(1, Math::max);
  }

  /**
   * The largest value of each measure among the networks of one size, or NaN if there is none. For
   * a randomized algorithm, a network's rounds are a mean.
   *
   * @param stations the size
   * @param networks how many networks of it were run to their end
   * @param rounds the rounds
   * @param overOrder the rounds over the user's formula
   * @param overBound the rounds over the algorithm's own bound
   * @param messageBits the metric {@code peak-message-size}
   */
  public record Rung(
      int stations,
      int networks,
      double rounds,
      double overOrder,
      double overBound,
      double messageBits) {}
}
