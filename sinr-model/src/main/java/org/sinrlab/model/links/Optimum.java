package org.sinrlab.model.links;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The largest feasible set within a time limit. The links are halved again and again, and the parts
 * are solved from the smallest up. That costs little beside solving the whole, and if time runs
 * out, the parts' optima add up to an upper bound.
 */
final class Optimum {
  /** Parts up to this size are not halved. */
  private static final int SMALLEST = 24;

  /** A search keeps several tables with an entry for each pair of links. */
  private static final int LARGEST = 2000;

  /** The share of the time for proving. If that fails, the rest goes to finding a larger set. */
  private static final double PROVING = 0.9;

  private final Feasibility feasibility;
  private final Greedy greedy;
  private final long start = System.nanoTime();
  private final double nanos;
  private final List<Part> parts = new ArrayList<>();

  private static final class Part {
    final int[] links;
    final List<Part> halves;
    int bound;

    Part(int[] links, List<Part> halves) {
      this.links = links;
      this.halves = halves;
      bound = links.length;
    }

    int bound() {
      return halves.isEmpty()
          ? bound
          : Math.min(bound, halves.stream().mapToInt(Part::bound).sum());
    }
  }

  Optimum(Feasibility feasibility, Duration limit) {
    this.feasibility = feasibility;
    greedy = new Greedy(feasibility);
    nanos = 1e9 * limit.getSeconds() + limit.getNano();
  }

  Capacity find() {
    int[] all = greedy.strongestFirst();
    Served best = greedy.pack(all);
    Part whole = split(all);
    whole.bound = Cliques.of(feasibility, all).cover();
    parts.sort(Comparator.comparingInt(part -> part.links.length));
    for (Part part : parts) {
      if (part.links.length > LARGEST || isPast(PROVING) || best.size() == whole.bound) {
        break;
      }
      DollSearch search = new DollSearch(feasibility, part.links, () -> isPast(PROVING));
      part.bound = Math.min(part.bound, search.run());
      best = best.orLarger(search.best());
    }
    int bound = whole.bound();
    return new Capacity(improve(best, all, bound).slot(feasibility.coupling), bound);
  }

  private Part split(int[] links) {
    List<Part> halves = List.of();
    if (links.length > SMALLEST) {
      int[] swept = feasibility.coupling.sweep(links);
      halves =
          List.of(
              split(Arrays.copyOf(swept, links.length / 2)),
              split(Arrays.copyOfRange(swept, links.length / 2, links.length)));
    }
    Part part = new Part(links, halves);
    parts.add(part);
    return part;
  }

  /** Puts a random link ahead of the set and packs again, and keeps what is no smaller. */
  private Served improve(Served found, int[] all, int bound) {
    SplittableRandom random = new SplittableRandom(1);
    Served best = found;
    long tries = 100L * all.length * all.length;
    for (long time = 0; time < tries && best.size() < bound && !isPast(1); time++) {
      int[] forced = {all[random.nextInt(1 + random.nextInt(all.length))]};
      Served next = greedy.pack(Greedy.ahead(Greedy.ahead(forced, best.links()), all));
      best = next.orLarger(best);
    }
    return best;
  }

  private boolean isPast(double share) {
    return System.nanoTime() - start >= share * nanos || Thread.currentThread().isInterrupted();
  }
}
