package org.sinrlab.local;

import java.util.Locale;
import java.util.Optional;
import org.sinrlab.engine.algorithm.Event;

/** Where a station is in the generic scheme. A station reports each state that it enters. */
enum State implements Event {
  /** Its box has not had its turn, although the station may have overheard the message. */
  ASLEEP,
  /** Its box passes the message on in this phase. */
  ACTIVE,
  /** Its box is done. */
  IDLE;

  @Override
  public Optional<String> state() {
    return Optional.of(name().toLowerCase(Locale.ROOT));
  }

  @Override
  public Optional<Boolean> leadership() {
    return Optional.of(false);
  }
}
