package org.sinrlab.model.internal.fast;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.ExactSinr;

/**
 * The door to the fast paths: the SINR model of one network, with the verdicts of {@link
 * ExactSinr}. Senders are distinct station indices in ascending order. Where their powers are
 * given, those replace the stations' own. Each thread needs its own medium.
 */
public interface Medium {
  /** Returns the model without fading, with or without the sensitivity condition. */
  static Medium steady(Network network, boolean sensitive) {
    return new SteadyMedium(network, sensitive);
  }

  /** Returns the model under Rayleigh fading. */
  static Medium rayleigh(Network network, long seed) {
    return new FadingMedium(network, new RayleighFading(seed));
  }

  /** Returns the model under log-normal fading. */
  static Medium logNormal(Network network, double deviationDb, long seed) {
    return new FadingMedium(network, new LogNormalFading(deviationDb, seed));
  }

  /** Decides who hears whom. */
  PackedReceptions deliver(long round, int[] senders, double @Nullable [] powers);

  /** Returns the listeners, ascending, whose signals reach their thresholds. Somebody transmits. */
  int[] busy(
      long round,
      int[] senders,
      double @Nullable [] powers,
      IntToDoubleFunction thresholds,
      double least);

  /** Tells whether the sensitivity condition applies. */
  boolean isSensitive();

  /** Tells whether signals fade. */
  default boolean fades() {
    return false;
  }

  /** Returns the factor on the signal between two stations. Any thread may ask. */
  default double fade(long round, int sender, int listener) {
    return 1;
  }
}
