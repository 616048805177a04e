package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;

/**
 * Models of the medium other than the paper's {@link SinrChannel}. Those with SINR need α ≤ 100.
 */
public final class Channels {
  /** Uniform draws lie between 2^-53 and 1 − 2^-53, so no exponential one is above this. */
  private static final double LARGEST_EXPONENTIAL = 37;

  private static final long FADING = 0x66616465L;

  private Channels() {}

  /**
   * Returns the SINR model without the sensitivity condition: a lone sender reaches (1 + ε)^(1/α) ·
   * R.
   */
  public static Channel opportunistic(Network network) {
    return new WeightedChannel(network, false, (round, sender, listener) -> 1, 1);
  }

  /**
   * Returns the SINR model under Rayleigh fading. Each signal is multiplied by an exponential
   * variable of mean 1, drawn anew for each round and pair; both conditions then apply to the faded
   * signals.
   */
  public static Channel rayleigh(Network network, long seed) {
    return new WeightedChannel(
        network,
        true,
        (round, sender, listener) -> -StrictMath.log(uniform(draws(seed, round, sender, listener))),
        LARGEST_EXPONENTIAL);
  }

  /**
   * Returns the SINR model under log-normal fading. It is as {@link #rayleigh}, but the factor, in
   * dB, is normal with mean 0 and a deviation from 0 to 30.
   */
  public static Channel logNormal(Network network, double deviationDb, long seed) {
    if (!(deviationDb >= 0 && deviationDb <= 30)) {
      throw new InputException("the deviation must be from 0 to 30 dB, not " + deviationDb);
    }
    WeightedChannel.Fade fade =
        (round, sender, listener) -> {
          SplittableRandom draws = draws(seed, round, sender, listener);
          double normal =
              Math.sqrt(-2 * StrictMath.log(uniform(draws)))
                  * StrictMath.cos(2 * Math.PI * uniform(draws));
          return StrictMath.pow(10, deviationDb * normal / 10);
        };
    return new WeightedChannel(
        network, true, fade, Math.pow(10, deviationDb * Math.sqrt(2 * LARGEST_EXPONENTIAL) / 10));
  }

  /** Returns the graph model: a listener hears when exactly one of its neighbours transmits. */
  public static Channel radio(Network network) {
    return (round, transmitters) -> {
      int[] senders = Transmitters.checked(transmitters, network.size());
      Map<Integer, Integer> soleSender = new HashMap<>();
      for (int sender : senders) {
        soleSender.put(sender, -1);
        Arrays.stream(network.neighbors(sender))
            .forEach(listener -> soleSender.merge(listener, sender, (first, second) -> -1));
      }
      Receptions.Builder receptions = new Receptions.Builder();
      soleSender.values().removeIf(sender -> sender < 0);
      soleSender.forEach(receptions::add);
      return receptions.build();
    };
  }

  /** Returns a stream that depends on nothing but the seed, the round and the pair. */
  private static SplittableRandom draws(long seed, long round, long sender, long listener) {
    long key = seed ^ FADING;
    for (long part : new long[] {round, Math.min(sender, listener), Math.max(sender, listener)}) {
      key = new SplittableRandom(key).nextLong() + part;
    }
    return new SplittableRandom(new SplittableRandom(key).nextLong());
  }

  private static double uniform(SplittableRandom draws) {
    return (double) (draws.nextLong() >>> 11 | 1) * 0x1p-53;
  }
}
