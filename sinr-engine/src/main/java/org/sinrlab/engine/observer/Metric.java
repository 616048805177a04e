package org.sinrlab.engine.observer;

import org.sinrlab.engine.Result;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.Network;

/**
 * A number that is measured on a run, from outside. List the class in {@code
 * META-INF/services/org.sinrlab.engine.observer.Metric}.
 */
public interface Metric extends Plugin {
  /**
   * Returns the name by which users choose it. The class {@code MyMetric} is by default {@code
   * my-metric}.
   */
  @Override
  default String name() {
    return Names.ofClass(getClass());
  }

  /** Returns a fresh meter for one run on this network. */
  Meter meter(Network network, Arguments arguments);

  /** Measures one run. */
  @FunctionalInterface
  interface Meter {
    /** Called after each round in which a station transmitted or reported. */
    default void onRound(Round round) {}

    /** Returns the value when the run has ended, or NaN if it has none. */
    double read(Result result);
  }
}
