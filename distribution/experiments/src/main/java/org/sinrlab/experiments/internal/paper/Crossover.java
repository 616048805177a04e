package org.sinrlab.experiments.internal.paper;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.model.Physics;
import org.sinrlab.selectors.Selectors;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * Estimates from which n on an algorithm beats round robin on uniform networks of one density.
 *
 * <p>Round robin needs a fixed share of n rounds for a hop, and an algorithm that works in phases
 * needs a fixed number of phases. The algorithm itself is asked how long a phase would be in a
 * larger network, whose granularity grows as √n.
 */
final class Crossover {
  private static final double CLOSE_ENOUGH = 1.02;

  private Crossover() {}

  /**
   * Returns the estimate, unless the algorithm has no phases or n would not fit an int.
   *
   * @param measured its runs for one n, with the default physics and constants
   * @param behind how many times the rounds of round robin those take
   */
  static OptionalLong withRoundRobin(Algorithm algorithm, List<Row> measured, double behind) {
    double phase = mean(measured, row -> Curves.parameter(row, "phaseLength"));
    if (Double.isNaN(phase)) {
      return OptionalLong.empty();
    }
    double size = mean(measured, Axis.SIZE::of);
    double bits = mean(measured, Axis.GRANULARITY_BITS::of);
    int degree = (int) mean(measured, Axis.DEGREE::of);
    // Phases grow far more slowly than n, so each guess is a better one than the last.
    for (double n = size; n <= Integer.MAX_VALUE; ) {
      int depth = (int) Math.ceil(bits + Math.log(n / size) / Math.log(4));
      Knowledge larger =
          new LargerNetwork(Arguments.parse(Map.of(), algorithm), (int) n, depth, degree);
      double needed = size * behind * phaseLength(algorithm, larger) / phase;
      if (needed <= n * CLOSE_ENOUGH) {
        return OptionalLong.of(Math.round(needed));
      }
      n = needed;
    }
    return OptionalLong.empty();
  }

  private static double phaseLength(Algorithm algorithm, Knowledge knowledge) {
    Plan<?> plan =
        algorithm instanceof LocalAlgorithm local
            ? local.plan(knowledge)
            : ((AdHocAlgorithm) algorithm).plan(knowledge);
    return ((Number) Objects.requireNonNull(plan.constants().get("phaseLength"))).doubleValue();
  }

  private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).average().orElseThrow();
  }

  /** What the stations of a network that is too large to build would be told. */
  private record LargerNetwork(Arguments arguments, int size, int granularityDepth, int maxDegree)
      implements Knowledge {
    @Override
    public Physics physics() {
      return Physics.DEFAULT;
    }

    @Override
    public Constants constants() {
      return Constants.TIGHT;
    }

    @Override
    public long idSpace() {
      return size;
    }

    @Override
    public int eccentricity() {
      throw new IllegalStateException("the length of a phase cannot depend on D");
    }

    @Override
    public StronglySelectiveFamily selector(long k) {
      return Selectors.shortest(size, k);
    }
  }
}
