package org.sinrlab.model.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.sinrlab.model.channel.Link;

/** Lines up the stations of a table of gains, so that those which hear each other are close. */
final class StationOrder {
  private record Tie(int station, double weight) {}

  private StationOrder() {}

  /** Returns each station's place. A first pass ends at the rim, where the second starts. */
  static int[] ranks(Gains gains) {
    List<List<Tie>> ties = new ArrayList<>();
    gains.names().forEach(name -> ties.add(new ArrayList<>()));
    for (Link pair : gains.pairs()) {
      double weight = StrictMath.log1p(gains.strength(pair.sender(), pair.receiver()));
      ties.get(pair.sender()).add(new Tie(pair.receiver(), weight));
      ties.get(pair.receiver()).add(new Tie(pair.sender(), weight));
    }
    int[] first = ranks(ties, 0);
    return ranks(
        ties, IntStream.range(0, first.length).filter(k -> first[k] == first.length - 1).sum());
  }

  /** The next is always the station that has the largest share of its ties to those before. */
  private static int[] ranks(List<List<Tie>> ties, int start) {
    int[] ranks = new int[ties.size()];
    Arrays.fill(ranks, -1);
    double[] totals =
        ties.stream().mapToDouble(own -> own.stream().mapToDouble(Tie::weight).sum()).toArray();
    double[] shares = new double[ranks.length];
    PriorityQueue<Tie> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Tie::weight).reversed().thenComparingInt(Tie::station));
    for (int station = 0; station < ranks.length; station++) {
      queue.add(new Tie(station, station == start ? 1 : 0));
    }
    for (int rank = 0; rank < ranks.length; ) {
      int next = queue.remove().station;
      if (ranks[next] < 0) {
        ranks[next] = rank++;
        for (Tie tie : ties.get(next)) {
          if (ranks[tie.station] < 0) {
            shares[tie.station] += tie.weight / totals[tie.station];
            queue.add(new Tie(tie.station, shares[tie.station]));
          }
        }
      }
    }
    return ranks;
  }
}
