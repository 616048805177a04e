package org.sinrlab.engine.algorithm;

import org.sinrlab.model.InputException;

/** An algorithm whose stations start out knowing nothing about any other station. */
public non-sealed interface AdHocAlgorithm extends Algorithm {
  /**
   * Works out what all stations have in common.
   *
   * @throws InputException if the algorithm does not apply with these parameters
   */
  Plan<StationContext> plan(Knowledge knowledge);
}
