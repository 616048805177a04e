package org.sinrlab.engine.plugin;

import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;

/** A model of the medium. */
public interface ChannelProvider extends Plugin {
  /**
   * Creates the channel for one run.
   *
   * @param seed the run's seed, for a channel that is random
   */
  Channel open(Network network, Arguments arguments, long seed);

  /**
   * Tells whether receptions are exactly those of {@link Physics}. The algorithms' proofs assume
   * that, so on any other channel a run reports no bound.
   */
  default boolean isStandardSinr() {
    return false;
  }

  /**
   * Tells whether a round's receptions follow from its number and its transmitters alone. The
   * rounds of a given schedule may then be decided side by side, on several channels.
   */
  default boolean isMemoryless() {
    return false;
  }
}
