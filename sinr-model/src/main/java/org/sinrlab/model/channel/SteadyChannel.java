package org.sinrlab.model.channel;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;

/**
 * The SINR model without fading, for any powers, with or without the sensitivity condition. It
 * gives each round to the method that suits its number of transmitters and listeners.
 */
final class SteadyChannel implements Channel {
  private static final int LEAST_SHARED_SENDERS = 256;
  private static final int LEAST_SHARED_LISTENERS = 4096;

  /** The number of subtrees that threads take, a power of two. */
  private static final int SHARES = 4;

  private final StationTree stations;
  private final KdTree tree;
  private final SinrFilter filter;
  private final SparseRound sparse;

  /** With more transmitters than this, a round is busy. */
  private final int mostSparse;

  /** The same, where the transmitters have too many neighbours to list. */
  private final int mostCrowded;

  private final SenderTree groups;

  /** By the node at which they start, and made when first needed. */
  private final @Nullable BusyRound[] busy = new BusyRound[2 * SHARES];

  private final RecurringRounds recurring = new RecurringRounds(this::decide);
  private final BitSet transmitting = new BitSet();
  private final Receptions.Builder receptions = new Receptions.Builder();

  SteadyChannel(Network network, boolean sensitive) {
    stations = new StationTree(network);
    tree = stations.tree;
    filter = new SinrFilter(network.physics(), network.size(), sensitive);
    groups = new SenderTree(filter, stations);
    // Once many listeners have two senders near, going by listener beats going by sender.
    int share = network.size() / (filter.hasFloatGains() ? 64 : 24);
    mostSparse = Math.min(SparseRound.MAX_SENDERS, 10 + share);
    // Whole nodes hear one sender only where each has hundreds of listeners. Otherwise floats win.
    mostCrowded =
        Math.min(
            CrowdedRound.MAX_SENDERS,
            filter.hasFloatGains() ? 4 + network.size() / 800 : mostSparse);
    sparse = new SparseRound(stations, filter);
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    int[] senders = TransmitterIndices.checked(transmitters, tree.size());
    return senders.length > 1 && senders.length <= SparseRound.MAX_SENDERS
        ? recurring.deliver(senders)
        : decide(senders);
  }

  private Receptions decide(int[] senders) {
    if (senders.length <= mostSparse) {
      int[] slots = stations.slots(senders);
      if (sparse.suits(slots)) {
        return sparse.deliver(slots, receptions);
      }
      if (slots.length <= mostCrowded) {
        new CrowdedRound(tree, filter, new RoundSenders(filter, stations, slots), receptions)
            .visit(KdTree.ROOT);
        return receptions.build();
      }
    }
    descend(stations.sortedSlots(senders, transmitting));
    return receptions.build();
  }

  private void descend(int[] slots) {
    groups.rebuild(slots);
    if (!isWorthSharing(slots)) {
      receptions.drain(runBelow(KdTree.ROOT));
    } else {
      IntStream.range(SHARES, 2 * SHARES)
          .parallel()
          .mapToObj(this::runBelow)
          .toList()
          .forEach(receptions::drain);
    }
  }

  private Receptions.Builder runBelow(int node) {
    BusyRound round = busy[node];
    if (round == null) {
      round = new BusyRound(tree, filter, transmitting, groups, node);
      busy[node] = round;
    }
    return round.run();
  }

  /**
   * Waking a thread pays only if thousands listen. One sender's neighbours stand for those of all.
   */
  private boolean isWorthSharing(int[] slots) {
    return tree.size() >= LEAST_SHARED_LISTENERS
        && (slots.length >= LEAST_SHARED_SENDERS
            || (long) slots.length * Neighbors.degree(tree, filter.physics.range(), slots[0])
                >= LEAST_SHARED_LISTENERS);
  }
}
