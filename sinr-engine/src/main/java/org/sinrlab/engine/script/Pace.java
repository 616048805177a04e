package org.sinrlab.engine.script;

import java.util.function.Function;
import org.sinrlab.engine.algorithm.StationContext;

/** How closely a script must follow the engine's rounds. It decides on the {@link Coroutine}. */
enum Pace implements Function<StationContext, Coroutine> {
  /** The station is the script's alone, so nobody can tell if it runs ahead. */
  FREE,

  /** A protocol around the script may share its coins or variables. */
  IN_STEP;

  /** With {@code -Dsinr.scripts=threads}, every script keeps in step on a thread of its own. */
  private static final boolean ONLY_THREADS = "threads".equals(System.getProperty("sinr.scripts"));

  @Override
  public Coroutine apply(StationContext context) {
    if (ONLY_THREADS) {
      return new ThreadCoroutine();
    }
    if (ContinuationCoroutine.isAvailable()) {
      return new ContinuationCoroutine();
    }
    return this == FREE && RunAheadCoroutine.canStandBefore(context)
        ? new RunAheadCoroutine()
        : new ThreadCoroutine();
  }
}
