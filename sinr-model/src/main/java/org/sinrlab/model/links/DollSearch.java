package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A Russian-doll search for the largest feasible set. It solves the last link of an order, then the
 * last two, and so on. Each of these dolls holds at most one link more than the one inside it, and
 * bounds every later branch that has only its links left.
 *
 * <p>The bound is sharpened at its front. The first candidates, which the chosen links disturb the
 * most, are grouped into cliques that give one link each, and a smaller doll covers the rest.
 */
final class DollSearch {
  private static final int STEPS_BETWEEN_LOOKS = 1 << 10;

  /** Cliques are given up once the bound is this far from cutting the branch. */
  private static final int PATIENCE = 2;

  private final Feasibility feasibility;
  private final BooleanSupplier outOfTime;
  private final int[] order;
  private final Branch branch;

  /** By place: no feasible set of the links from there on is larger. */
  private final int[] dolls;

  private final int[][] candidates;
  private final int[] chosen;

  /** The cliques as linked lists: each one's last member, and each member's predecessor. */
  private final int[] heads;

  private final int[] previous;

  private Served best = Served.NOTHING;
  private int target;
  private boolean unrefuted;
  private boolean stopped;
  private long steps;

  DollSearch(Feasibility feasibility, int[] set, BooleanSupplier outOfTime) {
    this.feasibility = feasibility;
    this.outOfTime = outOfTime;
    Coupling coupling = feasibility.coupling;
    order = coupling.sweep(set);
    branch =
        feasibility.fixed == null
            ? new ControlledBranch(coupling, order)
            : new FixedBranch(coupling, order, feasibility.fixed);
    int n = set.length;
    dolls = new int[n + 1];
    candidates = new int[n + 1][n];
    Arrays.setAll(candidates[0], place -> place);
    chosen = new int[n];
    heads = new int[n];
    previous = new int[n];
  }

  /** Searches until it is done or out of time, and returns an upper bound. */
  int run() {
    for (int first = order.length - 1; first >= 0; first--) {
      target = dolls[first + 1] + 1;
      unrefuted = false;
      boolean found = tryWith(0, first, order.length);
      if (stopped) {
        return dolls[first + 1] + Cliques.of(feasibility, Arrays.copyOf(order, first + 1)).cover();
      }
      dolls[first] = found || unrefuted ? target : target - 1;
    }
    return dolls[0];
  }

  Served best() {
    return best;
  }

  /** Tells whether the target is reached with the candidate at {@code from} and later ones. */
  private boolean tryWith(int depth, int from, int to) {
    if (steps++ % STEPS_BETWEEN_LOOKS == 0) {
      stopped = outOfTime.getAsBoolean();
    }
    chosen[depth] = candidates[depth][from];
    int count = branch.choose(depth, candidates[depth], from, to, candidates[depth + 1]);
    if (count >= 0 && depth + 1 == target) {
      return judge();
    }
    for (int k = 0; k < count && !stopped && mayReach(depth + 1, k, count); k++) {
      if (tryWith(depth + 1, k, count)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayReach(int depth, int from, int to) {
    int[] open = candidates[depth];
    int wanted = target - depth;
    int cliques = 0;
    for (int k = from; k < to; k++) {
      int link = open[k];
      int bound = cliques + Math.min(dolls[link], to - k);
      if (bound < wanted) {
        return false;
      }
      if (cliques >= wanted || bound > wanted + PATIENCE) {
        return true;
      }
      int clique = cliques - 1;
      while (clique >= 0 && !clashesWithAll(depth, link, heads[clique])) {
        clique--;
      }
      previous[link] = clique < 0 ? -1 : heads[clique];
      heads[clique < 0 ? cliques++ : clique] = link;
    }
    return cliques >= wanted;
  }

  private boolean clashesWithAll(int depth, int link, int head) {
    int member = head;
    while (member >= 0 && branch.clash(depth, link, member)) {
      member = previous[member];
    }
    return member < 0;
  }

  private boolean judge() {
    int[] set = IntStream.range(0, target).map(k -> order[chosen[k]]).toArray();
    Optional<Served> served = feasibility.serve(set);
    best = served.orElse(best);
    unrefuted |= served.isEmpty() && !feasibility.isRefuted(set);
    stopped = outOfTime.getAsBoolean();
    return served.isPresent();
  }
}
