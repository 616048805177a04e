package org.sinrlab.model.channel;

import java.util.List;
import java.util.OptionalInt;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.Fraction;

/**
 * The reception rule in real arithmetic.
 *
 * <p>As β ≥ 1 and there is noise, only a sender strictly nearer than all others can be decoded. Let
 * d be its distance and dᵢ those of the others. Dividing the SINR condition by its signal gives
 *
 * <pre>(d² / R²)^(α/2) / (1 + ε)  +  β · Σ (d² / dᵢ²)^(α/2)  ≤  1.</pre>
 */
final class ExactSinr {
  private ExactSinr() {}

  /** Returns the place in the list of the transmitter that is decoded at {@code listener}. */
  static OptionalInt decoded(Physics physics, Point listener, List<Point> transmitters) {
    OptionalInt nearest = strictlyNearest(listener, transmitters);
    if (nearest.isEmpty() || !physics.inRange(listener, transmitters.get(nearest.getAsInt()))) {
      return OptionalInt.empty();
    }
    Fraction distance = squaredDistance(listener, transmitters.get(nearest.getAsInt()));
    PowerSum load = new PowerSum(physics.alpha() / 2);
    load.add(
        Fraction.ONE.over(Fraction.ONE.plus(Fraction.of(physics.epsilon()))),
        distance.over(Fraction.of(physics.range()).pow(2)));
    for (int other = 0; other < transmitters.size(); other++) {
      if (other != nearest.getAsInt()) {
        load.add(
            Fraction.of(physics.beta()),
            distance.over(squaredDistance(listener, transmitters.get(other))));
      }
    }
    return load.isAtMostOne() ? nearest : OptionalInt.empty();
  }

  private static OptionalInt strictlyNearest(Point listener, List<Point> transmitters) {
    int nearest = 0;
    boolean alone = !transmitters.isEmpty();
    for (int other = 1; other < transmitters.size(); other++) {
      int order = listener.compareDistances(transmitters.get(other), transmitters.get(nearest));
      if (order <= 0) {
        nearest = other;
        alone = order < 0;
      }
    }
    return alone ? OptionalInt.of(nearest) : OptionalInt.empty();
  }

  private static Fraction squaredDistance(Point a, Point b) {
    return Fraction.of(Distances.squared(a.x(), a.y(), b.x(), b.y()));
  }
}
