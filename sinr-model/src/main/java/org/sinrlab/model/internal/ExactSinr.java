package org.sinrlab.model.internal;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/**
 * The reception rule in real arithmetic. Let the sender have power P and distance d, and the other
 * transmitters Pᵢ and dᵢ. Dividing the two conditions by the sender's signal gives
 *
 * <pre>
 * (d² / R²)^(α/2) / P  ≤  1,
 * (d² / R²)^(α/2) / (P · (1 + ε))  +  β · Σ (Pᵢ / P) · (d² / dᵢ²)^(α/2)  ≤  1.</pre>
 */
public final class ExactSinr {
  /** Exact arithmetic on ratios above 1 takes memory in proportion to α. */
  private static final double MAX_ALPHA = 100;

  private ExactSinr() {}

  /**
   * A transmitter as one listener receives it.
   *
   * @param power above 0
   */
  public record Source(Point position, double power) {}

  /** Refuses an α that only the paper's model can bear, saying under which circumstance. */
  public static void requireModestAlpha(Physics physics, String circumstance) {
    if (physics.alpha() > MAX_ALPHA) {
      throw new InputException(circumstance + " alpha must be at most 100, not " + physics.alpha());
    }
  }

  /** Tells whether the signals at a listener add up to at least so many times the noise. */
  public static boolean isBusy(
      Physics physics, Point listener, List<Source> sources, double threshold) {
    Fraction atRange =
        Fraction.ONE.plus(Fraction.of(physics.epsilon())).times(Fraction.of(physics.beta()));
    PowerSum sum = new PowerSum(physics.alpha() / 2);
    for (Source source : sources) {
      sum.add(
          atRange.times(Fraction.of(source.power)).over(Fraction.of(threshold)),
          Fraction.of(physics.range()).pow(2).over(squaredDistance(listener, source.position)));
    }
    return sum.compareToOne() >= 0;
  }

  /** Tells whether a signal meets the sensitivity condition, which is the first above. */
  public static boolean reaches(Physics physics, double power, Point sender, Point listener) {
    if (power == 1) {
      return physics.inRange(sender, listener);
    }
    double excess =
        physics.alpha() * (Math.log(sender.distanceTo(listener)) - Math.log(physics.range()))
            - Math.log(power);
    if (Math.abs(excess) > 1e-6) {
      return excess < 0;
    }
    PowerSum load = new PowerSum(physics.alpha() / 2);
    load.add(
        Fraction.ONE.over(Fraction.of(power)),
        squaredDistance(sender, listener).over(Fraction.of(physics.range()).pow(2)));
    return load.isAtMostOne();
  }

  /**
   * Returns the place in the list of the transmitter that a listener decodes.
   *
   * @param sensitive whether the sensitivity condition applies
   */
  public static OptionalInt decoded(
      Physics physics, boolean sensitive, Point listener, List<Source> sources) {
    // As β ≥ 1 and there is noise, at most one passes. Among equal powers it can only be the
    // nearest.
    IntStream candidates =
        sources.stream().allMatch(source -> source.power == sources.get(0).power)
            ? strictlyNearest(listener, sources).stream()
            : IntStream.range(0, sources.size());
    return candidates
        .filter(
            k ->
                !sensitive
                    || reaches(physics, sources.get(k).power, sources.get(k).position, listener))
        .filter(k -> compareLoad(physics, listener, sources, k) <= 0)
        .findFirst();
  }

  /** Compares the left side of the second condition above with 1, for the source at this place. */
  public static int compareLoad(Physics physics, Point listener, List<Source> sources, int sender) {
    Fraction distance = squaredDistance(listener, sources.get(sender).position);
    Fraction power = Fraction.of(sources.get(sender).power);
    PowerSum load = new PowerSum(physics.alpha() / 2);
    load.add(
        Fraction.ONE.over(Fraction.ONE.plus(Fraction.of(physics.epsilon())).times(power)),
        distance.over(Fraction.of(physics.range()).pow(2)));
    for (int other = 0; other < sources.size(); other++) {
      if (other != sender) {
        load.add(
            Fraction.of(physics.beta()).times(Fraction.of(sources.get(other).power)).over(power),
            distance.over(squaredDistance(listener, sources.get(other).position)));
      }
    }
    return load.compareToOne();
  }

  private static OptionalInt strictlyNearest(Point listener, List<Source> sources) {
    int nearest = 0;
    boolean alone = !sources.isEmpty();
    for (int other = 1; other < sources.size(); other++) {
      int order =
          listener.compareDistances(sources.get(other).position, sources.get(nearest).position);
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
