package org.sinrlab.engine.observer;

import java.util.Map;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Violation;

/** Watches a run with a global view. Stations never see it. */
@FunctionalInterface
public interface Observer {
  /**
   * Called before round 1, once every setting has been accepted.
   *
   * @param parameters as in {@link Result#parameters}
   */
  default void onStart(Scenario scenario, Map<String, Object> parameters) {}

  /** Called after each round in which a station transmitted or reported. */
  void onRound(Round round);

  /** Called when the run has ended. */
  default void onFinish(Result result) {}

  /** Called in place of {@link #onFinish} if the run crashes, before that is thrown on. */
  default void onCrash(Violation crash, Throwable thrown) {}
}
