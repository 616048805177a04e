package org.sinrlab.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Links;

/**
 * The baseline for the largest feasible set: a Russian-doll search under uniform power, in plain
 * doubles. It takes the links from left to right, and keeps a list of the candidates that still
 * fit.
 */
final class PlainDolls {
  private final double[][] affectance;
  private final double[][] loads;
  private final int[][] candidates;
  private final int[] chosen;
  private final int[] dolls;
  private int target;

  PlainDolls(Network network, Links links) {
    List<Link> order =
        links.all().stream()
            .sorted(
                Comparator.comparingDouble(
                    link ->
                        network.station(link.sender()).position().x()
                            + network.station(link.receiver()).position().x()))
            .toList();
    int n = order.size();
    affectance =
        order.stream()
            .map(from -> order.stream().mapToDouble(on -> links.affectance(from, on)).toArray())
            .toArray(double[][]::new);
    loads = new double[n + 1][n];
    candidates = new int[n + 1][n];
    Arrays.setAll(candidates[0], link -> link);
    chosen = new int[n];
    dolls = new int[n + 1];
  }

  int optimum() {
    for (int first = chosen.length - 1; first >= 0; first--) {
      target = dolls[first + 1] + 1;
      dolls[first] = reaches(0, first, chosen.length) ? target : target - 1;
    }
    return dolls[0];
  }

  private boolean reaches(int depth, int from, int to) {
    int link = candidates[depth][from];
    chosen[depth] = link;
    double[] load = loads[depth + 1];
    for (int k = 0; k <= depth; k++) {
      load[chosen[k]] = loads[depth][chosen[k]] + affectance[link][chosen[k]];
    }
    int[] left = candidates[depth + 1];
    int count = 0;
    for (int k = from + 1; k < to; k++) {
      int other = candidates[depth][k];
      load[other] = loads[depth][other] + affectance[link][other];
      boolean fits = load[other] <= 1;
      for (int j = depth; j >= 0 && fits; j--) {
        fits = load[chosen[j]] + affectance[other][chosen[j]] <= 1;
      }
      if (fits) {
        left[count++] = other;
      }
    }
    int wanted = target - depth - 1;
    for (int k = 0; wanted > 0 && count - k >= wanted && dolls[left[k]] >= wanted; k++) {
      if (reaches(depth + 1, k, count)) {
        return true;
      }
    }
    return wanted == 0;
  }
}
