package org.sinrlab.model.internal.fast;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * Settles rounds with few transmitters, sender by sender, from remembered lists of the stations
 * that each can reach. Where the other senders are far enough for even the weakest link to hold, as
 * under dilution, the list is the answer. Nothing here depends on the size of the network.
 */
final class SparseRound {
  /** The work grows with the square of the transmitters, and past this a {@link BusyRound} wins. */
  static final int MAX_SENDERS = 300;

  private static final int MAX_DEGREE = 200;
  private static final long MAX_REMEMBERED = 1 << 26;

  /**
   * Squared distances from a sender, in units of the round's longest reach: a rival may share a
   * listener, and a bystander is still summed.
   */
  private static final double RIVAL = 4.001;

  private static final double BYSTANDER = 20;

  private final StationTree stations;
  private final KdTree tree;
  private final SinrFilter filter;
  private final NearSenders near;
  private final int[] nearby = new int[MAX_SENDERS];
  private final int[] crowded = new int[0];

  /** Whether the lists hold just those who hear a lone sender. Otherwise they may hold more. */
  private final boolean exact;

  /** By slot: the indices of the stations in reach, ascending. */
  private final int[] @Nullable [] lists;

  /** By slot: the last call in which the station transmitted or was settled. */
  private final long[] doneIn;

  private long remembered;
  private long call;

  SparseRound(StationTree stations, SinrFilter filter) {
    this.stations = stations;
    this.tree = stations.tree;
    this.filter = filter;
    exact = filter.sensitive && stations.hasUniformPower();
    near = new NearSenders(filter);
    lists = new int[tree.size()][];
    doneIn = new long[tree.size()];
  }

  /** Tells whether the transmitters in these slots reach few stations. */
  boolean suits(int[] slots) {
    for (int slot : slots) {
      if (listOf(slot) == crowded) {
        return false;
      }
    }
    return true;
  }

  PackedReceptions deliver(int[] slots, PackedReceptions.Builder receptions) {
    if (exact && slots.length == 1) {
      return PackedReceptions.of(listOf(slots[0]), tree.index(slots[0]));
    }
    RoundSenders senders = new RoundSenders(filter, stations, slots, null);
    call++;
    double shrink = Double.POSITIVE_INFINITY;
    for (int sender = 0; sender < slots.length; sender++) {
      doneIn[slots[sender]] = call;
      shrink = senders.shrinks[sender] < shrink ? senders.shrinks[sender] : shrink;
    }
    int[] unhindered = new int[slots.length];
    int[][] audiences = new int[slots.length][];
    int count = 0;
    for (int sender = 0; sender < slots.length; sender++) {
      int[] listeners = listOf(slots[sender]);
      if (around(sender, listeners, senders, filter.beyondReach / shrink, receptions)) {
        unhindered[count] = senders.indices[sender];
        audiences[count++] = listeners;
      }
    }
    return receptions.buildWith(unhindered, audiences, count);
  }

  /** Returns true if all the listeners hear the sender, and otherwise adds what each hears. */
  private boolean around(
      int sender,
      int[] listeners,
      RoundSenders senders,
      double reach,
      PackedReceptions.Builder receptions) {
    double[] xs = senders.xs;
    double[] ys = senders.ys;
    double[] shrinks = senders.shrinks;
    double far = 0;
    double nearestFar = Double.POSITIVE_INFINITY;
    int count = 0;
    // This loop runs for every pair of senders, so it leaves the near ones for later.
    for (int other = 0; other < xs.length; other++) {
      double distance = filter.squared(xs[sender] - xs[other], ys[sender] - ys[other]);
      if (distance <= BYSTANDER * reach) {
        nearby[count++] = other;
      } else {
        far += filter.roughGain(distance * shrinks[other]);
        nearestFar = Math.min(distance, nearestFar);
      }
    }
    double mostNear = 0;
    near.clear();
    for (int k = 0; k < count; k++) {
      int other = nearby[k];
      double distance = filter.squared(xs[sender] - xs[other], ys[sender] - ys[other]);
      near.add(senders, other, distance <= RIVAL * reach);
      mostNear += other == sender ? 0 : gainAtEdge(distance);
    }
    // A listener is in reach of the sender, which changes a far distance by at most this share.
    double share = far == 0 ? 0 : (1 + 1e-6) * Math.sqrt(reach / nearestFar);
    double least = far * filter.roughGain((1 + share) * (1 + share)) / (1 + filter.roughness);
    double most = far * filter.roughGain((1 - share) * (1 - share)) * (1 + filter.roughness);
    if (exact && filter.judgeRough(1, least, most + mostNear) == Verdict.HEARD) {
      return true;
    }
    // Without a rival, the bounds for the whole list still settle those close to the sender.
    boolean alone = exact && mostNear < Double.POSITIVE_INFINITY;
    for (int listener : listeners) {
      int slot = tree.slot(listener);
      if (doneIn[slot] != call) {
        doneIn[slot] = call;
        double x = tree.x(slot);
        double y = tree.y(slot);
        int heard =
            alone && filter.prevails(senders.distance(sender, x, y), most + mostNear)
                ? sender
                : heardAt(x, y, senders, least, most);
        if (heard != RoundSenders.NOBODY) {
          receptions.add(listener, senders.indices[heard]);
        }
      }
    }
    return false;
  }

  /** Bounds the rough gain, within a sender's range, of one of power 1 at this squared distance. */
  private double gainAtEdge(double distance) {
    double gap = Math.sqrt(distance) - 1 - 1e-9;
    return gap > 1 ? filter.roughGain(gap * gap) : Double.POSITIVE_INFINITY;
  }

  private int heardAt(double x, double y, RoundSenders senders, double least, double most) {
    double distance = near.approach(x, y);
    if (!filter.trusts(distance)) {
      return senders.settle(x, y);
    }
    double signal = filter.roughGain(distance);
    double sum = near.rivals() + near.bystanders(x, y);
    Verdict verdict = filter.judgeRough(signal, sum + least, sum + most);
    if (verdict == Verdict.UNSURE) {
      sum = senders.roughSum(x, y, 0, senders.xs.length, near.nearest());
      verdict = filter.judgeRough(signal, sum, sum);
    }
    return senders.conclude(x, y, near.nearest(), distance, verdict);
  }

  private int[] listOf(int slot) {
    int[] known = lists[slot];
    return known != null ? known : search(slot);
  }

  private int[] search(int slot) {
    double range = filter.physics.range();
    double radius =
        exact
            ? range
            : Distances.surelyAbove(range * Math.sqrt(filter.beyondReach / stations.shrink(slot)));
    // The margin of a radius near the least double is too wide for the bounds on far senders.
    int[] found =
        exact || radius > 0x1p-990
            ? Neighbors.atMost(tree, radius, tree.index(slot), MAX_DEGREE)
            : null;
    int[] list = found == null ? crowded : found;
    if (remembered < MAX_REMEMBERED) {
      remembered += list.length;
      lists[slot] = list;
    }
    return list;
  }
}
