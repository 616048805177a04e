package org.sinrlab.model.internal.fast;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;

/**
 * The SINR model without fading, for any powers, with or without the sensitivity condition. It
 * gives each round to the method that suits its number of transmitters and listeners.
 */
final class SteadyMedium implements Medium {
  private static final int LEAST_SHARED_SENDERS = 256;
  private static final int LEAST_SHARED_LISTENERS = 4096;

  /** The number of subtrees that threads take, a power of two. */
  private static final int SHARES = 4;

  /** With a squared reach above this, the squared distance to a powerful sender can overflow. */
  private static final double FARTHEST_REACH = 0x1p800;

  private final StationTree stations;
  private final KdTree tree;
  private final SinrFilter filter;
  private final SparseRound sparse;

  /** With more transmitters than this, a round is busy. */
  private final int mostSparse;

  /** The same, where the transmitters have too many neighbours to list. */
  private final int mostCrowded;

  private final SenderTree groups;
  private @Nullable SensingRound sensing;

  /** By the node at which they start, and made when first needed. */
  private final @Nullable BusyRound[] busy = new BusyRound[2 * SHARES];

  private final RecurringRounds recurring = new RecurringRounds(senders -> decide(senders, null));
  private final BitSet transmitting = new BitSet();
  private final PackedReceptions.Builder receptions = new PackedReceptions.Builder();

  SteadyMedium(Network network, boolean sensitive) {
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
  public PackedReceptions deliver(long round, int[] senders, double @Nullable [] powers) {
    return powers == null && senders.length > 1 && senders.length <= SparseRound.MAX_SENDERS
        ? recurring.deliver(senders)
        : decide(senders, stations.bySlot(senders, powers));
  }

  @Override
  public int[] busy(
      long round,
      int[] senders,
      double @Nullable [] powers,
      IntToDoubleFunction thresholds,
      double least) {
    groups.rebuild(stations.sortedSlots(senders, transmitting), stations.bySlot(senders, powers));
    sensing = sensing == null ? new SensingRound(tree, filter, transmitting, groups) : sensing;
    return sensing.run(thresholds, least);
  }

  @Override
  public boolean isSensitive() {
    return filter.sensitive;
  }

  private PackedReceptions decide(int[] senders, double @Nullable [] chosen) {
    if (filter.beyondReach > FARTHEST_REACH && senders.length > 0) {
      return oneByOne(stations.sortedSlots(senders, transmitting), chosen);
    }
    if (senders.length <= mostSparse) {
      int[] slots = stations.slots(senders);
      // The lists of a sparse round are those of the stations' own powers.
      if (chosen == null && sparse.suits(slots)) {
        return sparse.deliver(slots, receptions);
      }
      if (slots.length <= mostCrowded) {
        new CrowdedRound(
                tree, filter, new RoundSenders(filter, stations, slots, chosen), receptions)
            .visit(KdTree.ROOT);
        return receptions.build();
      }
    }
    descend(stations.sortedSlots(senders, transmitting), chosen);
    return receptions.build();
  }

  /** Leaves every listener to the judges that hold at any scale. */
  private PackedReceptions oneByOne(int[] slots, double @Nullable [] chosen) {
    RoundSenders senders = new RoundSenders(filter, stations, slots, chosen);
    for (int slot = 0; slot < tree.size(); slot++) {
      int heard =
          transmitting.get(slot) ? RoundSenders.NOBODY : senders.settle(tree.x(slot), tree.y(slot));
      if (heard != RoundSenders.NOBODY) {
        receptions.add(tree.index(slot), senders.indices[heard]);
      }
    }
    return receptions.build();
  }

  private void descend(int[] slots, double @Nullable [] chosen) {
    groups.rebuild(slots, chosen);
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

  private PackedReceptions.Builder runBelow(int node) {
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
