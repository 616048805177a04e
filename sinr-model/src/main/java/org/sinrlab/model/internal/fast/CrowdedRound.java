package org.sinrlab.model.internal.fast;

import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * Settles a round in which a handful of transmitters have very many listeners. A node of the tree
 * that lies wholly inside one reception zone, or outside all, gets one verdict, so only listeners
 * near the edge of a zone are judged one by one.
 */
final class CrowdedRound {
  /** Every visited node looks at every transmitter, so past this a {@link BusyRound} is faster. */
  static final int MAX_SENDERS = 16;

  private static final int TILE = 24;
  private static final int MIXED = -2;

  private final KdTree stations;
  private final SinrFilter filter;
  private final RoundSenders senders;
  private final NearSenders near;
  private final PackedReceptions.Builder receptions;

  /** The sender that looks best in the node last tried, and the most that the others add there. */
  private int favourite;

  private double mostOthers;

  CrowdedRound(
      KdTree stations,
      SinrFilter filter,
      RoundSenders senders,
      PackedReceptions.Builder receptions) {
    this.stations = stations;
    this.filter = filter;
    this.receptions = receptions;
    this.senders = senders;
    near = new NearSenders(filter);
    for (int sender = 0; sender < senders.xs.length; sender++) {
      near.add(senders, sender, true);
    }
  }

  /** Adds the receptions of the stations below a node. */
  void visit(int node) {
    int shared = heardThroughout(node);
    if (shared == MIXED && stations.count(node) > TILE) {
      visit(2 * node);
      visit(2 * node + 1);
    } else if (shared == MIXED) {
      for (int slot = stations.start(node); slot < stations.end(node); slot++) {
        int heard = heardAt(slot);
        if (heard != RoundSenders.NOBODY && senders.indices[heard] != stations.index(slot)) {
          receptions.add(stations.index(slot), senders.indices[heard]);
        }
      }
    } else if (shared != RoundSenders.NOBODY) {
      receptions.addAll(stations, node, senders.indices[shared]);
    }
  }

  /** Returns the sender heard all over a node's box, or nobody, or {@link #MIXED} if in doubt. */
  private int heardThroughout(int node) {
    // Of a sender's squared distances to the box, the gap is the least and the span the greatest.
    int best = 0;
    double bestSpan = span(0, node);
    double bestGap = gap(0, node);
    double leastGap = bestGap;
    double least = 0;
    double most = 0;
    for (int sender = 1; sender < senders.xs.length; sender++) {
      double span = span(sender, node);
      double gap = gap(sender, node);
      boolean better = span < bestSpan;
      least += filter.roughGain(better ? bestSpan : span);
      most += filter.roughGain(better ? bestGap : gap);
      leastGap = gap < leastGap ? gap : leastGap;
      if (better) {
        best = sender;
        bestSpan = span;
        bestGap = gap;
      }
    }
    favourite = best;
    mostOthers = most;
    if (leastGap > filter.beyondReach
        || (filter.trusts(leastGap)
            && filter.judgeRough(filter.roughGain(leastGap), least, most) == Verdict.DROWNED)) {
      return RoundSenders.NOBODY;
    }
    return bestSpan < filter.withinRange
            && filter.trusts(bestSpan)
            && filter.judgeRough(filter.roughGain(bestSpan), least, most) == Verdict.HEARD
        ? best
        : MIXED;
  }

  private int heardAt(int slot) {
    double x = stations.x(slot);
    double y = stations.y(slot);
    double first = senders.distance(favourite, x, y);
    if (first < filter.withinRange && filter.prevails(first, mostOthers)) {
      return favourite;
    }
    double distance = near.approach(x, y);
    if (distance > filter.beyondReach) {
      return RoundSenders.NOBODY;
    }
    if (!filter.trusts(distance)) {
      return transmits(stations.index(slot)) ? RoundSenders.NOBODY : senders.settle(x, y);
    }
    double sum = near.rivals();
    Verdict verdict = filter.judgeRough(filter.roughGain(distance), sum, sum);
    return senders.conclude(x, y, near.nearest(), distance, verdict);
  }

  private boolean transmits(int index) {
    for (int sender : senders.indices) {
      if (sender == index) {
        return true;
      }
    }
    return false;
  }

  private double gap(int sender, int node) {
    double x = senders.xs[sender];
    double y = senders.ys[sender];
    return senders.shrinks[sender]
        * filter.gap(
            stations.minX(node) - x,
            x - stations.maxX(node),
            stations.minY(node) - y,
            y - stations.maxY(node));
  }

  private double span(int sender, int node) {
    double x = senders.xs[sender];
    double y = senders.ys[sender];
    return senders.shrinks[sender]
        * filter.squared(
            Math.max(x - stations.minX(node), stations.maxX(node) - x),
            Math.max(y - stations.minY(node), stations.maxY(node) - y));
  }
}
