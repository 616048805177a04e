package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;

/**
 * The SINR model of {@link Physics}, exact and fast. It gives the verdicts of {@link
 * ReferenceSinrChannel} on every input.
 *
 * <p>Each listener sums only the transmitters near it. The far ones are never ignored: their
 * interference is bounded from both sides, and the bounds are tightened until the verdict is
 * certain, in the end by exact arithmetic. A round with few transmitters costs the same in a
 * network of any size. A busy round is shared among the threads of the common fork-join pool, which
 * cannot change a verdict.
 */
public final class SinrChannel implements Channel {
  private static final int STATIONS_PER_LEAF = 8;
  private static final int LEAST_SHARED_SENDERS = 256;
  private static final int LEAST_SHARED_LISTENERS = 4096;

  /** The number of subtrees that threads take, a power of two. */
  private static final int SHARES = 4;

  private final KdTree stations;
  private final SinrFilter filter;
  private final SparseRound sparse;
  private final BitSet transmitting = new BitSet();

  private final Receptions.Builder receptions = new Receptions.Builder();

  /** Takes over where powers differ, because then the nearest sender need not be the strongest. */
  private final @Nullable Channel weighted;

  /** Creates the channel of a network in O(n log n). */
  public SinrChannel(Network network) {
    stations = KdTree.of(network.deployment().stations(), STATIONS_PER_LEAF);
    filter = new SinrFilter(network.physics(), network.size());
    sparse = new SparseRound(stations, filter);

    weighted =
        network.hasUniformPower()
            ? null
            : new WeightedChannel(network, true, (round, sender, listener) -> 1, 1);
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    if (weighted != null) {
      return weighted.deliver(round, transmitters);
    }
    int[] senders = Transmitters.checked(transmitters, stations.size());
    int[] slots = new int[senders.length];
    Arrays.setAll(slots, k -> stations.slot(senders[k]));
    if (sparse.suits(slots)) {
      sparse.deliver(new Senders(filter, stations, slots), receptions);
    } else if (slots.length <= CrowdedRound.MAX_SENDERS) {
      new CrowdedRound(stations, filter, slots, receptions).visit(KdTree.ROOT);
    } else {
      descend(slots);
    }
    return receptions.build();
  }

  private void descend(int[] slots) {
    transmitting.clear();
    for (int slot : slots) {
      transmitting.set(slot);
    }
    for (int k = 0; k < slots.length; k++) {
      slots[k] = transmitting.nextSetBit(k == 0 ? 0 : slots[k - 1] + 1);
    }
    SenderTree tree = new SenderTree(filter, stations, slots);
    if (!isWorthSharing(slots)) {
      receptions.addAll(new Descent(stations, filter, transmitting, tree, KdTree.ROOT).run());
    } else {
      IntStream.range(0, SHARES)
          .parallel()
          .mapToObj(k -> new Descent(stations, filter, transmitting, tree, SHARES + k).run())
          .toList()
          .forEach(receptions::addAll);
    }
  }

  /**
   * Waking a thread pays only if thousands listen. One sender's neighbours stand for those of all.
   */
  private boolean isWorthSharing(int[] slots) {
    return stations.size() >= LEAST_SHARED_LISTENERS
        && (slots.length >= LEAST_SHARED_SENDERS
            || (long) slots.length * Neighbors.degree(stations, filter.physics.range(), slots[0])
                >= LEAST_SHARED_LISTENERS);
  }
}
