package org.sinrlab.benchmarks;

import java.util.stream.IntStream;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;

/**
 * The baseline: in scalar doubles on one thread, each listener in range of some transmitter sums
 * the signals of all transmitters. It is not exact. To be a fair rival it lists all neighbours
 * beforehand, and takes square roots instead of calling pow. It needs range 1, and α of 2, 2.5, 3
 * or 4.
 */
final class PlainLoop implements Channel {
  private final Physics physics;
  private final double[] xs;
  private final double[] ys;
  private final int[][] neighbors;
  private final boolean clique;
  private final boolean[] marked;
  private final int[] listeners;
  private final Receptions.Builder receptions = new Receptions.Builder();

  PlainLoop(Network network) {
    physics = network.physics();
    int n = network.size();
    xs =
        network.deployment().stations().stream()
            .mapToDouble(station -> station.position().x())
            .toArray();
    ys =
        network.deployment().stations().stream()
            .mapToDouble(station -> station.position().y())
            .toArray();
    clique = network.stationsIn(network.grid().box(network.station(0).position())).size() == n;
    neighbors =
        clique
            ? new int[][] {IntStream.range(0, n).toArray()}
            : IntStream.range(0, n).mapToObj(network::neighbors).toArray(int[][]::new);
    marked = new boolean[n];
    listeners = new int[n];
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    double[] senderXs = new double[transmitters.length];
    double[] senderYs = new double[transmitters.length];
    for (int k = 0; k < transmitters.length; k++) {
      senderXs[k] = xs[transmitters[k]];
      senderYs[k] = ys[transmitters[k]];
      marked[transmitters[k]] = true;
    }
    int count = 0;
    for (int k = 0; k < (clique ? Math.min(1, transmitters.length) : transmitters.length); k++) {
      for (int neighbor : neighbors[clique ? 0 : transmitters[k]]) {
        if (!marked[neighbor]) {
          marked[neighbor] = true;
          listeners[count++] = neighbor;
        }
      }
    }
    for (int k = 0; k < count; k++) {
      marked[listeners[k]] = false;
      listen(listeners[k], transmitters, senderXs, senderYs);
    }
    for (int transmitter : transmitters) {
      marked[transmitter] = false;
    }
    return receptions.build();
  }

  private void listen(int listener, int[] transmitters, double[] senderXs, double[] senderYs) {
    double alpha = physics.alpha();
    double total = 0;
    double strongest = 0;
    int best = 0;
    for (int k = 0; k < senderXs.length; k++) {
      double dx = xs[listener] - senderXs[k];
      double dy = ys[listener] - senderYs[k];
      double s = dx * dx + dy * dy;
      double signal =
          1
              / (s
                  * (alpha == 3
                      ? Math.sqrt(s)
                      : alpha == 2 ? 1 : alpha == 4 ? s : Math.sqrt(Math.sqrt(s))));
      total += signal;
      if (signal > strongest) {
        strongest = signal;
        best = k;
      }
    }
    if (strongest >= 1 / (1 + physics.epsilon()) + physics.beta() * (total - strongest)) {
      receptions.add(listener, transmitters[best]);
    }
  }
}
