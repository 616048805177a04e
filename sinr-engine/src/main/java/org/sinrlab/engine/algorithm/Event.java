package org.sinrlab.engine.algorithm;

import java.util.Optional;

/** An immutable note from a station to the observers, such as a change of state. */
public interface Event {
  /** Returns the name of the state that the station has entered, if reports are to show one. */
  default Optional<String> state() {
    return Optional.empty();
  }

  /** Returns whether the station is a leader from now on, if this event says. */
  default Optional<Boolean> leadership() {
    return Optional.empty();
  }
}
