package org.sinrlab.engine;

/** When a run stops, unless its round limit comes first. */
public enum Until {
  /** As soon as the problem's goal is met; in a broadcast, when all are informed. */
  INFORMED,
  /** When no station will act again. */
  QUIET
}
