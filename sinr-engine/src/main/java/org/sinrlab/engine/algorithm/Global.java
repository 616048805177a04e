package org.sinrlab.engine.algorithm;

/** A property of the whole network that an algorithm may declare it {@link Algorithm#needs}. */
public enum Global {
  /** n, the number of stations. */
  SIZE,
  /** N, the largest possible ID. */
  ID_SPACE,
  /** g, the range over the least distance between stations. */
  GRANULARITY,
  /** D, the eccentricity of the source. */
  ECCENTRICITY,
  /** Δ, the largest degree. */
  MAX_DEGREE
}
