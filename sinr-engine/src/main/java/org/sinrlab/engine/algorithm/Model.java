package org.sinrlab.engine.algorithm;

/** A rule of reception for which an algorithm's proof may {@linkplain Algorithm#models hold}. */
public enum Model {
  /** The paper's: a sender is decoded only from within the range, and only if its SINR suffices. */
  WEAK_DEVICES,
  /** SINR alone decides, so a lone sender reaches beyond its neighbours. */
  STRONG_LINKS
}
