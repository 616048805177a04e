package org.sinrlab.model.channel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The medium of one network: it turns a round's transmitters into receptions.
 *
 * <p>A channel may keep scratch space, so each thread needs its own.
 */
@FunctionalInterface
public interface Channel {
  /**
   * Decides who hears whom. A transmitter hears nothing, and a listener hears at most one sender.
   *
   * @param round the round's number, for channels that vary in time
   * @param transmitters distinct station indices, in any order; the array is not changed
   */
  Receptions deliver(long round, int... transmitters);

  /**
   * The same, for transmitters that may choose their powers.
   *
   * @throws UnsupportedOperationException if one does, and this channel knows no powers
   */
  default Receptions deliver(long round, Transmitters transmitters) {
    if (transmitters.choosePowers()) {
      throw new UnsupportedOperationException("this channel has no power control");
    }
    return deliver(round, transmitters.stations().clone());
  }

  /**
   * Returns the indices, ascending, of the listeners whose signals add up to at least their
   * threshold. A threshold is a multiple of the noise, and the noise itself is not in the sum.
   *
   * @param thresholds by station; infinite for one that does not sense
   * @param least no threshold is below this, which lets the channel skip the quiet regions
   * @throws UnsupportedOperationException if this channel cannot tell
   */
  default int[] busy(
      long round, Transmitters transmitters, IntToDoubleFunction thresholds, double least) {
    throw new UnsupportedOperationException("this channel has no carrier sensing");
  }

  /**
   * Says what was on the air in a round, for whatever explains, draws or searches. It may be asked
   * long after that round, and must not change the channel. A channel that cannot say, or has no
   * signal strengths, returns nothing, and then no SINR is claimed.
   */
  default Optional<Air> air(long round, Transmitters transmitters) {
    return Optional.empty();
  }
}
