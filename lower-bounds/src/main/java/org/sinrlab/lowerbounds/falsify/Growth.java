package org.sinrlab.lowerbounds.falsify;

import java.util.List;

/**
 * What was measured on networks that were scaled up.
 *
 * @param rungs the worst values at each size, ascending
 * @param messageExponent the e for which the largest messages grew like n^e over the last sizes
 * @param judged whether any family of networks grew far enough for its ratio to be judged
 */
public record Growth(List<Rung> rungs, double messageExponent, boolean judged) {
  static final Growth NONE = new Growth(List.of(), 0, false);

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
