package org.sinrlab.model.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * The signals at one listener in one round. The numbers are rounded, so they explain a verdict but
 * do not replace it. Senders are named by their station's index. Immutable.
 */
public final class Arrivals {
  private final int[] senders;
  private final double[] signals;
  private final double noise;
  private final double sensitivity;
  private final double beta;

  /** The place of the strongest, and the sum of all others. */
  private final int best;

  private final double rest;

  /**
   * Describes the signals at a listener, in any unit that keeps them finite.
   *
   * @param transmitters at least one
   * @param signal the strength of the k-th of them
   * @param sensitivity the least strength that can be decoded whatever its SINR, or 0
   * @param beta the least SINR that can be decoded
   */
  public Arrivals(
      Transmitters transmitters,
      IntToDoubleFunction signal,
      double noise,
      double sensitivity,
      double beta) {
    senders = transmitters.stations();
    signals = new double[senders.length];
    this.noise = noise;
    this.sensitivity = sensitivity;
    this.beta = beta;
    int strongest = 0;
    double others = 0;
    for (int k = 0; k < signals.length; k++) {
      signals[k] = signal.applyAsDouble(k);
      others += k == 0 ? 0 : Math.min(signals[k], signals[strongest]);
      strongest = signals[k] > signals[strongest] ? k : strongest;
    }
    best = strongest;
    rest = others;
  }

  /** Returns the least SINR that can be decoded. */
  public double beta() {
    return beta;
  }

  /** Returns a sender's signal over the noise and all other signals. */
  public double sinr(int sender) {
    int k = place(sender);
    return signals[k] / (noise + (k == best ? rest : signals[best] - signals[k] + rest));
  }

  /** Returns a sender's signal over the noise alone. */
  public double snr(int sender) {
    return signals[place(sender)] / noise;
  }

  /** Returns a sender's signal over the weakest that could be decoded if it were alone. */
  public double loudness(int sender) {
    return signals[place(sender)] / Math.max(sensitivity, beta * noise);
  }

  /** Returns one sender's signal over that of another. */
  public double ratio(int first, int second) {
    return signals[place(first)] / signals[place(second)];
  }

  /** Returns the sum of all signals over the noise, which is what carrier sensing measures. */
  public double total() {
    return (signals[best] + rest) / noise;
  }

  /** Returns the sender that these numbers would have decoded, if any. */
  public OptionalInt decodable() {
    return signals[best] >= Math.max(sensitivity, beta * (noise + rest))
        ? OptionalInt.of(senders[best])
        : OptionalInt.empty();
  }

  /** Returns the strongest few senders, strongest first. */
  public List<Integer> strongest(int count) {
    List<Integer> places = new ArrayList<>();
    for (int k = 0; k < signals.length; k++) {
      int at = places.size();
      while (at > 0 && signals[k] > signals[places.get(at - 1)]) {
        at--;
      }
      if (at < count) {
        places.add(at, k);
        places.subList(Math.min(count, places.size()), places.size()).clear();
      }
    }
    return places.stream().map(k -> senders[k]).toList();
  }

  private int place(int sender) {
    int k = Arrays.binarySearch(senders, sender);
    if (k < 0) {
      throw new IllegalArgumentException("the station with index " + sender + " is not on the air");
    }
    return k;
  }
}
