package org.sinrlab.engine.plugin;

import org.sinrlab.model.InputException;
import org.sinrlab.selectors.StronglySelectiveFamily;

/** A construction of strongly selective families. */
public interface SelectorProvider extends Plugin {
  /**
   * Builds an (N, k)-strongly selective family.
   *
   * @param seed the run's seed, for a construction that is random
   * @throws InputException if the construction cannot serve this N and k
   */
  StronglySelectiveFamily create(long idSpace, long k, Arguments arguments, long seed);
}
