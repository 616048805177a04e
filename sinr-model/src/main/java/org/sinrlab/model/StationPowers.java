package org.sinrlab.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.Neighbors;

/**
 * The transmission powers of a network in which they differ, and the directed communication graph
 * that they give. Power 1 reaches exactly the range, and power P reaches P^(1/α) times as far.
 */
final class StationPowers {
  private static final double LIMIT = 1e30;

  private final Deployment deployment;
  private final Physics physics;
  private final double[] byIndex;

  StationPowers(Deployment deployment, Physics physics, Map<Long, Double> byId) {
    this.deployment = deployment;
    this.physics = physics;
    ExactSinr.requireModestAlpha(physics, "with unequal powers,");
    byIndex = new double[deployment.size()];
    Arrays.fill(byIndex, 1);
    byId.forEach(
        (id, power) -> {
          if (!(power >= 1 / LIMIT && power <= LIMIT)) {
            throw new InputException(
                "the power of station " + id + " must be from 1e-30 to 1e30, not " + power);
          }
          byIndex[
                  deployment
                      .indexOf(id)
                      .orElseThrow(
                          () ->
                              new InputException(
                                  "a power is given for " + id + ", which is not a station"))] =
              power;
        });
  }

  double of(int index) {
    return byIndex[index];
  }

  /** Returns the stations that hear this one when it transmits alone. */
  int[] neighbors(int sender) {
    Point from = deployment.stations().get(sender).position();
    double reach = physics.range() * Math.pow(byIndex[sender], 1 / physics.alpha());
    int[] found = Neighbors.of(deployment.tree(), Distances.surelyAbove(reach), sender);
    int count = 0;
    for (int other : found) {
      Point to = deployment.stations().get(other).position();
      if (Distances.surelyAbove(from.distanceTo(to)) < reach
          || ExactSinr.reaches(physics, byIndex[sender], from, to)) {
        found[count++] = other;
      }
    }
    return Arrays.copyOf(found, count);
  }

  int maxDegree() {
    return IntStream.range(0, byIndex.length)
        .map(index -> neighbors(index).length)
        .max()
        .orElseThrow();
  }

  int[] hops(int source) {
    int[] hops = new int[byIndex.length];
    Arrays.fill(hops, -1);
    hops[source] = 0;
    Deque<Integer> queue = new ArrayDeque<>(List.of(source));
    while (!queue.isEmpty()) {
      int at = queue.remove();
      for (int next : neighbors(at)) {
        if (hops[next] < 0) {
          hops[next] = hops[at] + 1;
          queue.add(next);
        }
      }
    }
    return hops;
  }
}
