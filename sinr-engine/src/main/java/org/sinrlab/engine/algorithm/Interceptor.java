package org.sinrlab.engine.algorithm;

import java.util.function.Function;

/**
 * Stands between the engine and an algorithm when a station is created, to wrap or replace it. This
 * is how adversaries and test kits treat an algorithm as a black box.
 */
@FunctionalInterface
public interface Interceptor {
  /**
   * Returns the station to run.
   *
   * @param real creates a station of the algorithm itself. An ad hoc algorithm takes any context;
   *     one with local knowledge needs a {@link LocalContext}.
   */
  Protocol start(StationContext context, Function<StationContext, Protocol> real);

  /** Is shown the algorithm's plan, before any station of the run is created. */
  default void onPlan(Plan<?> plan) {}

  /** Returns the same algorithm, with its stations created through this. */
  default Algorithm around(Algorithm algorithm) {
    return algorithm instanceof LocalAlgorithm local
        ? new Intercepted.Local(local, this)
        : new Intercepted.AdHoc((AdHocAlgorithm) algorithm, this);
  }
}
