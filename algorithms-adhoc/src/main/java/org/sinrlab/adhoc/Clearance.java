package org.sinrlab.adhoc;

import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/**
 * How quiet it must be at a sender for all its neighbours to hear it.
 *
 * <p>A link as long as the range bears a gain of B = ε / ((1 + ε) β) from the others. Let ρ = 1 +
 * B^(−1/α), in ranges. If the others' gains at the sender add up to less than ρ^−α, each of them is
 * farther than ρ. At a neighbour each gain is then at most (ρ / (ρ − 1))^α times as much, which in
 * all is less than B.
 */
final class Clearance {
  private Clearance() {}

  /** Returns that sum in units of the noise, a little less for the rounding. */
  static double threshold(Physics physics) {
    double atRange = (1 + physics.epsilon()) * physics.beta();
    double radius = 1 + StrictMath.pow(atRange / physics.epsilon(), 1 / physics.alpha());
    double threshold = atRange * StrictMath.pow(radius, -physics.alpha()) * (1 - 1e-9);
    if (!(threshold > 1e-300 && Double.isFinite(threshold))) {
      throw new InputException(
          "at this physics the sensing threshold is beyond what a double holds");
    }
    return threshold;
  }
}
