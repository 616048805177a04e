package org.sinrlab.model;

/**
 * The parameters of the SINR model.
 *
 * <p>In units of the noise, a signal from distance d has strength (1 + ε) · β · (R / d)^α. A
 * listener decodes a sender when d ≤ R and the signal is at least β times the sum of the noise and
 * all other signals. This is for power 1; see {@link Network#withPowers}.
 *
 * @param alpha the path-loss exponent α, at least 2
 * @param beta the SINR threshold β, linear, at least 1
 * @param epsilon the sensitivity margin ε, above 0
 * @param range the range R in the units of the coordinates, from 1e-300 to 1e300
 */
public record Physics(double alpha, double beta, double epsilon, double range) {
  /** α = 3, β = 1, ε = 0.5 and R = 1. */
  public static final Physics DEFAULT = new Physics(3, 1, 0.5, 1);

  /** Checks each parameter. */
  public Physics {
    require(alpha >= 2, "alpha", alpha, "of at least 2");
    require(beta >= 1, "beta", beta, "of at least 1 (0 dB)");
    require(epsilon > 0, "epsilon", epsilon, "above 0");
    require(range >= 1e-300 && range <= 1e300, "range", range, "from 1e-300 to 1e300");
  }

  /** Returns the same physics at another range. */
  public Physics withRange(double newRange) {
    return new Physics(alpha, beta, epsilon, newRange);
  }

  /** Tells, exactly, whether a lone transmission from one point is heard at the other. */
  public boolean inRange(Point first, Point second) {
    return first.isWithin(range, second);
  }

  private static void require(boolean allowed, String name, double value, String rule) {
    if (!allowed || !Double.isFinite(value)) {
      throw new InputException(name + " must be a finite number " + rule + ", not " + value);
    }
  }
}
