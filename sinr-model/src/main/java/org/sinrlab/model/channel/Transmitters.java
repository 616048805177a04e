package org.sinrlab.model.channel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.TransmitterIndices;

/**
 * The stations that transmit in one round, in order of index, each with a factor on its own power.
 * Immutable.
 */
public final class Transmitters {
  /** A power stays within this factor of 1, as in {@link Network#withPowers}. */
  private static final double LIMIT = 1e30;

  private final int[] stations;

  /** Null if all are 1. */
  private final double @Nullable [] factors;

  private Transmitters(int[] stations, double @Nullable [] factors) {
    this.stations = stations;
    this.factors = factors;
  }

  /** Has the stations with these indices transmit, each at its own power. */
  public static Transmitters of(int... stations) {
    return new Transmitters(TransmitterIndices.sorted(stations), null);
  }

  /**
   * Has each of these stations transmit at its own power times the factor in the same place. That
   * product is rounded to a double, and must be from 1e-30 to 1e30.
   */
  public static Transmitters of(int[] stations, double[] factors) {
    if (stations.length != factors.length) {
      throw new InputException(
          stations.length + " transmitters need as many powers, not " + factors.length);
    }
    long[] order = new long[stations.length];
    boolean plain = true;
    for (int k = 0; k < order.length; k++) {
      order[k] = (long) stations[k] << 32 | k;
      plain &= factors[k] == 1;
    }
    Arrays.sort(order);
    int[] sorted = new int[order.length];
    double[] theirs = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      sorted[k] = (int) (order[k] >> 32);
      theirs[k] = factors[(int) order[k]];
    }
    return new Transmitters(sorted, plain ? null : theirs);
  }

  /** Returns how many they are. */
  public int size() {
    return stations.length;
  }

  /** Returns the index of the k-th. */
  public int station(int k) {
    return stations[k];
  }

  /** Returns the factor on the power of the k-th. */
  public double factor(int k) {
    return factors == null ? 1 : factors[k];
  }

  /** Returns the array itself, which must not be changed. */
  int[] stations() {
    return stations;
  }

  /** Tells whether any factor is not 1. */
  public boolean choosePowers() {
    return factors != null;
  }

  /** Returns the array itself, after checking it against a network. */
  int[] stationsOf(Network network) {
    return TransmitterIndices.checked(stations, network.size());
  }

  /** Returns their powers in a network, with the factors applied. */
  double[] powersIn(Network network) {
    double[] powers = new double[stationsOf(network).length];
    for (int k = 0; k < powers.length; k++) {
      powers[k] = network.power(stations[k]) * factor(k);
      if (!(powers[k] >= 1 / LIMIT && powers[k] <= LIMIT)) {
        throw new InputException(
            "the power of station %d must be from 1e-30 to 1e30, not %s"
                .formatted(network.station(stations[k]).id(), powers[k]));
      }
    }
    return powers;
  }
}
