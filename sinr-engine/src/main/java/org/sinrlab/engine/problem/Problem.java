package org.sinrlab.engine.problem;

import java.util.Optional;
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
   * Tells whether one station is singled out as the source. If not, and the wake-up is not {@link
   * Wake#SOURCE}, no station is told that it is. A problem about breaking symmetry must say no, or
   * an algorithm gets a leader for free.
   */
  default boolean hasSource() {
    return true;
  }

  /**
   * Returns the word for what is done to a station when its part is met, such as "informed", if
   * reports are to use one.
   */
  default Optional<String> participle() {
    return Optional.empty();
  }

  /**
   * Returns a fresh judge for one run.
   *
   * @param seed the run's seed, for a problem that deals out its inputs at random
   * @throws InputException if the problem is not defined on this network
   */
  Judge judge(Network network, Arguments arguments, long seed);

  /**
   * Returns a fresh judge for a run in which stations crash. The goal should then concern only the
   * survivors, and only as far as survivors join them. Without this method such a run is refused.
   */
  default Judge judge(Survivors survivors, Arguments arguments, long seed) {
    throw new InputException(
        "the problem %s does not say what its goal is when stations crash; give it the method judge(Survivors, Arguments, long)"
            .formatted(name()));
  }
}
