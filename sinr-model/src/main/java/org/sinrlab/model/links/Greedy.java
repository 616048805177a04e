package org.sinrlab.model.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fills slots first-fit: each link in turn joins if all then still succeed. */
final class Greedy {
  /** Power control is tried on at most so many links, as its cost is cubic. */
  private static final int MOST_CONTROLLED = 600;

  /** A slot of a schedule looks at so many links for each that the last one took, or the least. */
  private static final int CHOICE = 64;

  private static final int LEAST_CHOICE = 1024;

  /** So many times a schedule of few links is packed anew. */
  private static final int REPACKINGS = 8;

  /**
   * Found by trial on random links. A schedule needs more, or its weakest links would keep leaving.
   */
  private static final double CAPACITY_RESERVE = 0.07;

  private static final double SCHEDULE_RESERVE = 0.55;

  private final Feasibility feasibility;
  private final Coupling coupling;

  /** The tables of powers to try. Under power control, they give it a start. */
  private final List<double[]> rules;

  Greedy(Feasibility feasibility) {
    this.feasibility = feasibility;
    coupling = feasibility.coupling;
    rules =
        feasibility.fixed != null
            ? List.of(feasibility.fixed)
            : Stream.of(Power.SQRT, Power.UNIFORM, Power.LINEAR)
                .map(power -> Feasibility.powers(coupling, power))
                .map(powers -> Arrays.stream(powers).map(power -> Math.min(1, power)).toArray())
                .toList();
  }

  /** Returns all links from the strongest to the weakest, so the shortest first. */
  int[] strongestFirst() {
    return Coupling.sorted(IntStream.range(0, coupling.size()).toArray(), k -> coupling.needs[k]);
  }

  /** Returns a feasible set of these links, which is empty only if they are none. */
  Served pack(int[] order) {
    return pack(order, CAPACITY_RESERVE);
  }

  private Served pack(int[] order, double reserve) {
    Served best = Served.NOTHING;
    if (order.length == 0) {
      return best;
    }
    for (double[] powers : rules) {
      OpenSlot slot = coupling.emptySlot(order, powers, reserve);
      best = best.orLarger(Served.at(firstFit(order, slot), powers));
    }
    if (feasibility.fixed != null || best.size() > MOST_CONTROLLED) {
      return best;
    }
    if (order.length > MOST_CONTROLLED) {
      return feasibility.serve(best.links()).orElse(best);
    }
    Served controlled = control(order);
    return controlled.size() >= best.size()
        ? controlled
        : control(ahead(best.links(), order)).orLarger(best);
  }

  /** Returns slots for all links. The weakest go first, as they are the hardest to place. */
  List<Served> schedule() {
    int[] strongest = strongestFirst();
    int n = strongest.length;
    List<Served> last = schedule(IntStream.range(0, n).map(k -> strongest[n - 1 - k]).toArray());
    List<Served> best = last;
    // Culberson's iterated greedy: the slots in reverse order often pack into fewer.
    for (int time = 0; time < REPACKINGS && n <= MOST_CONTROLLED && best.size() > 2; time++) {
      List<Served> reversed = new ArrayList<>(last);
      Collections.reverse(reversed);
      last = schedule(reversed.stream().flatMapToInt(at -> Arrays.stream(at.links())).toArray());
      best = last.size() < best.size() ? last : best;
    }
    return best;
  }

  /** Returns some links, and then the others in their order. */
  static int[] ahead(int[] first, int[] order) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(order)).distinct().toArray();
  }

  private List<Served> schedule(int[] order) {
    List<Served> slots = new ArrayList<>();
    boolean[] placed = new boolean[coupling.size()];
    int start = 0;
    long choice = order.length;
    while (start < order.length) {
      int end = (int) Math.min(order.length, start + choice);
      Served slot = pack(Arrays.copyOfRange(order, start, end), SCHEDULE_RESERVE);
      slots.add(slot);
      Arrays.stream(slot.links()).forEach(link -> placed[link] = true);
      // Those passed over move up to the links that were not looked at.
      int kept = end;
      for (int k = end - 1; k >= start; k--) {
        if (!placed[order[k]]) {
          order[--kept] = order[k];
        }
      }
      start = kept;
      choice = Math.max(LEAST_CHOICE, (long) CHOICE * slot.size());
    }
    return slots;
  }

  private Served control(int[] order) {
    LeastPowers least = new LeastPowers(coupling, order.length, 1 + Coupling.MARGIN);
    return feasibility.serve(firstFit(order, k -> least.add(order[k], 1))).orElse(Served.NOTHING);
  }

  private int[] firstFit(int[] order, OpenSlot slot) {
    BitSet busy = new BitSet();
    IntStream.Builder members = IntStream.builder();
    for (int k = 0; k < order.length; k++) {
      int link = order[k];
      if (!busy.get(coupling.senders[link]) && !busy.get(coupling.receivers[link]) && slot.add(k)) {
        busy.set(coupling.senders[link]);
        busy.set(coupling.receivers[link]);
        members.add(k);
      }
    }
    int[] held = members.build().filter(slot::holds).map(k -> order[k]).toArray();
    return held.length > 0 ? held : new int[] {order[0]};
  }
}
