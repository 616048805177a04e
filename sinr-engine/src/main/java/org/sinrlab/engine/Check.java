package org.sinrlab.engine;

import org.jspecify.annotations.Nullable;

/**
 * What became of one invariant in a run.
 *
 * @param name the invariant's name
 * @param instances how often it was put to the test; a run that stops early may have none
 * @param failure the first instance that did not hold, or null
 */
public record Check(String name, long instances, @Nullable String failure) {
  /** Tells whether no instance failed. */
  public boolean passed() {
    return failure == null;
  }
}
