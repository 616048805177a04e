package org.sinrlab.engine.algorithm;

import org.sinrlab.model.InputException;

/** An algorithm whose stations know the IDs and positions of their neighbours. */
public non-sealed interface LocalAlgorithm extends Algorithm {
  /**
   * Works out what all stations have in common.
   *
   * @throws InputException if the algorithm does not apply with these parameters
   */
  Plan<LocalContext> plan(Knowledge knowledge);
}
