package org.sinrlab.adhoc;

import java.util.Map;
import java.util.OptionalLong;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;

/**
 * A plan with a bound.
 *
 * @param rounds the bound, from the eccentricity and the largest degree
 * @param activity what a round is for, counted from 0
 */
record ProvedPlan(
    Plan<StationContext> stations,
    boolean guaranteed,
    LongBinaryOperator rounds,
    Map<String, Object> constants,
    LongFunction<String> activity)
    implements Plan<StationContext> {
  @Override
  public Protocol start(StationContext context) {
    return stations.start(context);
  }

  /** A bound beyond the last round that a long can count is reported as that round. */
  @Override
  public OptionalLong bound(int eccentricity, int maxDegree) {
    try {
      return guaranteed
          ? OptionalLong.of(rounds.applyAsLong(eccentricity, maxDegree))
          : OptionalLong.empty();
    } catch (ArithmeticException overflow) {
      return OptionalLong.of(Long.MAX_VALUE);
    }
  }

  @Override
  public String describe(long round) {
    return round == 1 ? "the source transmits" : activity.apply(round - 1);
  }
}
