package org.sinrlab.engine.script;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Message;

/**
 * The radio of a station that follows a {@link Script}. The engine implements this. A number of
 * rounds may be 0, or {@link Long#MAX_VALUE} for ever.
 */
public interface Radio {
  /** Returns the round in which the next call begins. */
  long round();

  /** Returns the message that woke the station, unless it started unprompted. */
  Optional<Heard> wokenBy();

  /** Transmits for one round. */
  void transmit(Message message);

  /** Listens for so many rounds, and returns all that it heard, in order. */
  List<Heard> listen(long rounds);

  /** Listens until it hears a wanted message, and returns that, but for so many rounds at most. */
  Optional<Heard> listenFor(Predicate<Heard> wanted, long rounds);

  /** Lets so many rounds pass, and takes no notice of what arrives in them. */
  void sleep(long rounds);
}
