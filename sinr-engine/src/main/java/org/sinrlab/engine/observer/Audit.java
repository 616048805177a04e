package org.sinrlab.engine.observer;

import java.util.function.Supplier;

/** Where an {@link Invariant} records its findings. */
@FunctionalInterface
public interface Audit {
  /**
   * Counts one instance of the property; if it does not hold, {@code failure} says what is wrong.
   */
  void require(boolean holds, Supplier<String> failure);

  /** The same, for an instance that concerns the station with this ID. */
  default void require(boolean holds, long station, Supplier<String> failure) {
    require(holds, failure);
  }
}
