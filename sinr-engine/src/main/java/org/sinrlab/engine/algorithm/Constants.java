package org.sinrlab.engine.algorithm;

/** How the constants that the paper's O-notation hides are chosen. */
public enum Constants {
  /** The least values that a rigorous worst-case bound certifies. */
  TIGHT,
  /** The paper's printed formulas, which assume β = 1. */
  PAPER
}
