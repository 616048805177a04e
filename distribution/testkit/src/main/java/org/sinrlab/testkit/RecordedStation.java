package org.sinrlab.testkit;

import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;

/** A station that repeats recorded transmissions, by round. */
record RecordedStation(NavigableMap<Long, Message> transmissions) implements Protocol {
  @Override
  public long nextAction(long from) {
    return Objects.requireNonNullElse(transmissions.ceilingKey(from), NEVER);
  }

  @Override
  public @Nullable Message act(long round) {
    return transmissions.get(round);
  }
}
