package org.sinrlab.engine.fault;

import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;

/**
 * A way in which a run departs from the model. It changes what stations do or believe; the run's
 * network and physics stay the truth, and the judge sees the truth. List the class in {@code
 * META-INF/services/org.sinrlab.engine.fault.Fault}.
 */
public interface Fault extends Plugin {
  /**
   * Returns the name by which users choose it. The class {@code MyFault} is by default {@code
   * my-fault}.
   */
  @Override
  default String name() {
    return Names.ofClass(getClass());
  }

  /**
   * Returns what it does to one run. The same arguments must give the same effect.
   *
   * @param seed of a stream that no other part of the run draws on
   * @throws InputException if it cannot apply to this run
   */
  Effect effect(Scenario scenario, Arguments arguments, long seed);
}
