package org.sinrlab.model.channel;

import org.jspecify.annotations.Nullable;
import org.sinrlab.model.channel.SinrFilter.Verdict;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;

/**
 * Settles rounds with few transmitters, sender by sender, from remembered lists of neighbours.
 * Where the other senders are far enough for even the weakest link to hold, as under dilution, the
 * list is the answer. Nothing here depends on the size of the network.
 */
final class SparseRound {
  /**
   * The work grows with the square of the transmitters, and past this a {@link Descent} is faster.
   */
  private static final int MAX_SENDERS = 300;

  private static final int MAX_DEGREE = 200;
  private static final long MAX_REMEMBERED = 1 << 26;

  /**
   * Squared distances from a sender: a rival may share a listener, and a bystander is still summed.
   */
  private static final double RIVAL = 4.001;

  private static final double BYSTANDER = 20;

  private final KdTree stations;
  private final SinrFilter filter;
  private final NearList near;
  private final int[] crowded = new int[0];

  /** By slot: the slots of the neighbours, in order of index. */
  private final int[] @Nullable [] neighbors;

  /** By slot: the last call in which the station transmitted or was settled. */
  private final long[] doneIn;

  private long remembered;
  private long call;

  SparseRound(KdTree stations, SinrFilter filter) {
    this.stations = stations;
    this.filter = filter;
    near = new NearList(filter);
    neighbors = new int[stations.size()][];
    doneIn = new long[stations.size()];
  }

  /** Tells whether the transmitters in these slots are few, and have few neighbours. */
  boolean suits(int[] slots) {
    if (slots.length > MAX_SENDERS) {
      return false;
    }
    for (int slot : slots) {
      if (neighborsOf(slot) == crowded) {
        return false;
      }
    }
    return true;
  }

  void deliver(Senders senders, Receptions.Builder receptions) {
    call++;
    for (int index : senders.indices) {
      doneIn[stations.slot(index)] = call;
    }
    for (int sender = 0; sender < senders.indices.length; sender++) {
      around(sender, senders, receptions);
    }
  }

  private void around(int sender, Senders senders, Receptions.Builder receptions) {
    double far = 0;
    double nearestFar = Double.POSITIVE_INFINITY;
    near.clear();
    for (int other = 0; other < senders.xs.length; other++) {
      double distance =
          filter.squared(
              senders.xs[sender] - senders.xs[other], senders.ys[sender] - senders.ys[other]);
      if (distance < BYSTANDER) {
        near.add(senders, other, distance < RIVAL);
      } else {
        far += filter.roughGain(distance);
        nearestFar = distance < nearestFar ? distance : nearestFar;
      }
    }
    // A listener is within 1 of the sender, which changes a far distance by at most this share.
    double share = far == 0 ? 0 : (1 + 1e-9) / Math.sqrt(nearestFar);
    double least = far * filter.roughGain((1 + share) * (1 + share)) / (1 + filter.roughness);
    double most = far * filter.roughGain((1 - share) * (1 - share)) * (1 + filter.roughness);
    int[] listeners = neighborsOf(stations.slot(senders.indices[sender]));
    if (senders.xs.length == 1
        || (near.size() == 1 && filter.judgeRough(1, least, most) == Verdict.HEARD)) {
      for (int slot : listeners) {
        receptions.add(stations.index(slot), senders.indices[sender]);
      }
      return;
    }
    for (int slot : listeners) {
      if (doneIn[slot] != call) {
        doneIn[slot] = call;
        int heard = heardAt(stations.x(slot), stations.y(slot), senders, least, most);
        if (heard != Senders.NOBODY) {
          receptions.add(stations.index(slot), senders.indices[heard]);
        }
      }
    }
  }

  private int heardAt(double x, double y, Senders senders, double least, double most) {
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

  private int[] neighborsOf(int slot) {
    int[] known = neighbors[slot];
    if (known != null) {
      return known;
    }
    int[] found =
        Neighbors.atMost(stations, filter.physics.range(), stations.index(slot), MAX_DEGREE);
    for (int k = 0; found != null && k < found.length; k++) {
      found[k] = stations.slot(found[k]);
    }
    known = found == null ? crowded : found;
    if (remembered < MAX_REMEMBERED) {
      remembered += known.length;
      neighbors[slot] = known;
    }
    return known;
  }
}
