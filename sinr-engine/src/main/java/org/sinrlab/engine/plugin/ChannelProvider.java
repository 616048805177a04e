package org.sinrlab.engine.plugin;

import java.util.Optional;
import java.util.Set;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Transmitters;

/** A model of the medium. */
public interface ChannelProvider extends Plugin {
  /**
   * Creates the channel for one run.
   *
   * @param seed the run's seed, for a channel that is random
   */
  Channel open(Network network, Arguments arguments, long seed);

  /** Tells whether receptions are exactly those of {@link Physics}. */
  default boolean isStandardSinr() {
    return false;
  }

  /**
   * Returns the model that the channel is exactly, if any. A run has a bound only if its algorithm
   * is proved for that model.
   */
  default Optional<Model> model() {
    return isStandardSinr() ? Optional.of(Model.WEAK_DEVICES) : Optional.empty();
  }

  /**
   * Returns what algorithms may use on it. Acknowledgements follow from the receptions, so every
   * channel has those. Power and sensing need the methods of {@link Channel} that take {@link
   * Transmitters}.
   */
  default Set<Ability> abilities() {
    return Set.of(Ability.ACKNOWLEDGEMENTS);
  }

  /**
   * Tells whether a round's receptions follow from its number and its transmitters alone. The
   * rounds of a given schedule may then be decided side by side, on several channels.
   */
  default boolean isMemoryless() {
    return false;
  }
}
