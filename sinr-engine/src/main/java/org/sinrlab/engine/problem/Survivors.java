package org.sinrlab.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * The stations of a network that never crash. A judge knows them from the start, so one that is to
 * crash only after the run has ended is no survivor. Stations are named by index. Immutable.
 */
public final class Survivors {
  private final Network network;
  private final Network remaining;

  /** For each station its index among the remaining, or -1. Null if all survive. */
  private final int @Nullable [] ranks;

  private Survivors(Network network, Network remaining, int @Nullable [] ranks) {
    this.network = network;
    this.remaining = remaining;
    this.ranks = ranks;
  }

  /** Returns all stations of a network. */
  public static Survivors all(Network network) {
    return new Survivors(network, network, null);
  }

  /**
   * Returns the stations that pass a test.
   *
   * @throws InputException if none does
   */
  public static Survivors of(Network network, IntPredicate survives) {
    int[] ranks = new int[network.size()];
    List<Station> kept = new ArrayList<>();
    Map<Long, Double> powers = new HashMap<>();
    for (int station = 0; station < ranks.length; station++) {
      ranks[station] = survives.test(station) ? kept.size() : -1;
      if (ranks[station] >= 0) {
        kept.add(network.station(station));
        powers.put(network.deployment().id(station), network.power(station));
      }
    }
    if (kept.isEmpty()) {
      throw new InputException("all stations crash, so no goal is left; crash fewer");
    }
    long source = kept.get(Math.max(0, ranks[network.source()])).id();
    return new Survivors(
        network,
        Network.of(Deployment.of(kept), network.physics())
            .withPowers(powers)
            .withSource(source)
            .withIdSpace(network.idSpace()),
        ranks);
  }

  /** Returns the whole network, with those that crash. */
  public Network network() {
    return network;
  }

  /** Returns the network without those that crash. Its indices are its own. */
  public Network remaining() {
    return remaining;
  }

  /** Tells whether a station never crashes. */
  public boolean contains(int station) {
    return ranks == null || ranks[station] >= 0;
  }

  /** Tells whether a path of survivors leads from the source to a station. */
  public boolean isReachable(int station) {
    return contains(station) && remaining.isReachable(ranks == null ? station : ranks[station]);
  }

  /** Returns a station's neighbours that never crash, ascending. */
  public int[] neighbors(int station) {
    int[] all = network.neighbors(station);
    return ranks == null ? all : Arrays.stream(all).filter(this::contains).toArray();
  }
}
