package org.sinrlab.model.channel;

import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.fast.Medium;

/**
 * Models of the medium other than the paper's {@link SinrChannel}. Those with SINR need α ≤ 100.
 */
public final class Channels {
  private Channels() {}

  /**
   * Returns the SINR model without the sensitivity condition: a lone sender reaches (1 + ε)^(1/α) ·
   * R.
   */
  public static Channel opportunistic(Network network) {
    return of(network, Medium.steady(network, false));
  }

  /**
   * Returns the SINR model under Rayleigh fading. Each signal is multiplied by an exponential
   * variable of mean 1, drawn anew for each round and pair; both conditions then apply to the faded
   * signals.
   */
  public static Channel rayleigh(Network network, long seed) {
    return of(network, Medium.rayleigh(network, seed));
  }

  /**
   * Returns the SINR model under log-normal fading. It is as {@link #rayleigh}, but the factor, in
   * dB, is normal with mean 0 and a deviation from 0 to 30.
   */
  public static Channel logNormal(Network network, double deviationDb, long seed) {
    if (!(deviationDb >= 0 && deviationDb <= 30)) {
      throw new InputException("the deviation must be from 0 to 30 dB, not " + deviationDb);
    }
    return of(network, Medium.logNormal(network, deviationDb, seed));
  }

  /** Returns the graph model: a listener hears when exactly one of its neighbours transmits. */
  public static Channel radio(Network network) {
    return new RadioChannel(network);
  }

  private static Channel of(Network network, Medium medium) {
    ExactSinr.requireModestAlpha(network.physics(), "on this channel");
    return new MediumChannel(network, medium);
  }
}
