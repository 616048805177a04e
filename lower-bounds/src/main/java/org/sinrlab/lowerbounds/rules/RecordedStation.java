package org.sinrlab.lowerbounds.rules;

import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * A station that repeats recorded transmissions, each at its power. What its radio told it has had
 * its effect on those already, and what the radios of others tell them follows from the signals.
 */
record RecordedStation(NavigableMap<Long, Transcript.Sent> transmissions) implements Protocol {
  @Override
  public long nextAction(long from) {
    return Objects.requireNonNullElse(transmissions.ceilingKey(from), NEVER);
  }

  @Override
  public @Nullable Message act(long round) {
    Transcript.Sent sent = transmissions.get(round);
    if (sent == null) {
      return null;
    }
    return sent.power() == 1 ? sent.message() : sent.message().atPower(sent.power());
  }
}
