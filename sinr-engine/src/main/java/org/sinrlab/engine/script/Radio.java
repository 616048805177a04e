package org.sinrlab.engine.script;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sinrlab.engine.algorithm.Ability;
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

  /** Transmits for one round. To choose the power, send {@link Message#atPower}. */
  void transmit(Message message);

  /**
   * Transmits for one round, and tells whether all the neighbours decoded that. The algorithm must
   * declare {@link Ability#ACKNOWLEDGEMENTS}.
   */
  default boolean transmitAndConfirm(Message message) {
    throw new IllegalStateException("this radio has no acknowledgements");
  }

  /**
   * Listens until all signals together are at least so many times the noise, but for so many rounds
   * at most. The algorithm must declare {@link Ability#SENSING}.
   */
  default Sensed sense(double threshold, long rounds) {
    throw new IllegalStateException("this radio has no carrier sensing");
  }

  /** Listens for so many rounds, and returns all that it heard, in order. */
  List<Heard> listen(long rounds);

  /** Listens until it hears a wanted message, and returns that, but for so many rounds at most. */
  Optional<Heard> listenFor(Predicate<Heard> wanted, long rounds);

  /** Lets so many rounds pass, and takes no notice of what arrives in them. */
  void sleep(long rounds);
}
