package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Bounds from cliques: groups of links of which any two clash. A feasible set has at most one link
 * of each, and each link of one needs a slot of its own. They are sought among links that lie
 * together, which keeps the cost near-linear.
 *
 * @param cover no feasible set has more links
 * @param largest no schedule has fewer slots
 */
record Cliques(int cover, int largest) {
  private static final int BLOCK = 512;

  static Cliques of(Feasibility feasibility, int[] set) {
    Cliques found = inBlocks(feasibility, set);
    Map<Integer, Integer> degrees = new HashMap<>();
    feasibility.coupling.ends(set).forEach(station -> degrees.merge(station, 1, Integer::sum));
    int busiest = degrees.values().stream().max(Integer::compare).orElse(0);
    return new Cliques(Math.min(found.cover, degrees.size() / 2), Math.max(found.largest, busiest));
  }

  private static Cliques inBlocks(Feasibility feasibility, int[] set) {
    if (set.length > BLOCK) {
      int[] swept = feasibility.coupling.sweep(set);
      Cliques first = inBlocks(feasibility, Arrays.copyOf(swept, set.length / 2));
      Cliques second = inBlocks(feasibility, Arrays.copyOfRange(swept, set.length / 2, set.length));
      return new Cliques(first.cover + second.cover, Math.max(first.largest, second.largest));
    }
    // The weakest links clash the most, so they come first, and a clique grows by them first.
    int[] links = Coupling.sorted(set, link -> -feasibility.coupling.needs[link]);
    BitSet[] clashes = new BitSet[links.length];
    for (int k = 0; k < links.length; k++) {
      clashes[k] = new BitSet(links.length);
      for (int other = 0; other < k; other++) {
        if (feasibility.clash(links[k], links[other])) {
          clashes[k].set(other);
          clashes[other].set(k);
        }
      }
    }
    BitSet all = new BitSet();
    all.set(0, links.length);
    BitSet uncovered = (BitSet) all.clone();
    int cover = 0;
    int largest = 0;
    for (int seed = links.length - 1; seed >= 0; seed--) {
      largest = Math.max(largest, grow(seed, all, clashes).cardinality());
      if (uncovered.get(seed)) {
        uncovered.andNot(grow(seed, uncovered, clashes));
        cover++;
      }
    }
    return new Cliques(cover, largest);
  }

  private static BitSet grow(int seed, BitSet allowed, BitSet[] clashes) {
    BitSet clique = new BitSet();
    BitSet open = (BitSet) allowed.clone();
    for (int next = seed; next >= 0; next = open.nextSetBit(0)) {
      clique.set(next);
      open.and(clashes[next]);
    }
    return clique;
  }
}
