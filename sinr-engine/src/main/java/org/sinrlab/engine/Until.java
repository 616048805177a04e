package org.sinrlab.engine;

/** When a run stops, unless its round limit comes first. */
public enum Until {
  /** As soon as every station reachable from the source is informed. */
  INFORMED,
  /** When no station will act again. */
  QUIET
}
