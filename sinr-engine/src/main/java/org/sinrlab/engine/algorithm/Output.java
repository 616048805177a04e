package org.sinrlab.engine.algorithm;

import java.util.Objects;

/**
 * The event by which a station puts out its answer; see {@link StationContext#output}.
 *
 * @param value the answer, immutable; it replaces the station's earlier one
 */
public record Output(Object value) implements Event {
  /** Refuses null. */
  public Output {
    Objects.requireNonNull(value, "a station's output cannot be null");
  }
}
