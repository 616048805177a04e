package org.sinrlab.engine.problem;

import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * A task for the stations of a network. It says who starts when, and appoints a {@link Judge} for
 * each run. List the class in {@code META-INF/services/org.sinrlab.engine.problem.Problem}, and
 * return it from the {@link Algorithm#problems} of the algorithms that solve it.
 */
public interface Problem extends Plugin {
  /**
   * Returns the name by which users choose it. The class {@code MyProblem} is by default {@code
   * my-problem}.
   */
  @Override
  default String name() {
    return Names.ofClass(getClass());
  }

  /** Returns who starts unprompted, unless the user chooses otherwise. */
  default Wake wake() {
    return Wake.ALL;
  }

  /**
   * Returns a fresh judge for one run.
   *
   * @param seed the run's seed, for a problem that deals out its inputs at random
   * @throws InputException if the problem is not defined on this network
   */
  Judge judge(Network network, Arguments arguments, long seed);
}
