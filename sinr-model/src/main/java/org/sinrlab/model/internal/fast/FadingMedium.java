package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * The SINR model with a random factor on each signal, exact for the factors drawn.
 *
 * <p>First each transmitter tries the stations that the largest factor would let it reach, which
 * finds every listener's strongest signal if that meets the sensitivity condition. Then each such
 * listener sums bounds on the other signals, from the nearest groups outwards, until the verdict is
 * certain. A group that is not yet summed counts as anything from nothing to its gain times the
 * largest factor.
 */
final class FadingMedium implements Medium {
  /** A signal this near the sensitivity is a close call. Doubles are off by less than 1e-11. */
  private static final double CLOSE_CALL = 1e-9;

  /** A group of up to so many transmitters is summed, and not split. */
  private static final int SMALL_GROUP = 24;

  /** Each pass sums the groups that could matter this many times less than those of the last. */
  private static final double REFINEMENT = 8;

  private final StationTree stations;
  private final KdTree tree;
  private final SinrFilter filter;
  private final Fading fading;
  private final double largest;

  /** The squared distance above which no factor makes a signal meet the sensitivity condition. */
  private final double reach;

  /** By slot: the ID, and in this round the strongest signal, if strong enough, and its sender. */
  private final long[] ids;

  private final double[] signals;
  private final int[] strongest;

  private final BitSet transmitting = new BitSet();
  private final BitSet reached = new BitSet();
  private final PackedReceptions.Builder receptions = new PackedReceptions.Builder();

  FadingMedium(Network network, Fading fading) {
    stations = new StationTree(network);
    tree = stations.tree;
    filter = new SinrFilter(network.physics(), network.size(), true);
    this.fading = fading;
    largest = fading.largest() * (1 + CLOSE_CALL);
    reach = Math.pow(largest, 2 / network.physics().alpha()) * (1 + CLOSE_CALL);
    ids = new long[tree.size()];
    Arrays.setAll(ids, slot -> network.deployment().id(tree.index(slot)));
    signals = new double[tree.size()];
    strongest = new int[tree.size()];
  }

  @Override
  public PackedReceptions deliver(long round, int[] senders, double @Nullable [] powers) {
    if (senders.length > 0) {
      prepare(round, senders, powers).run();
    }
    return receptions.build();
  }

  /** Any far signal may fade upwards, so each sensing listener weighs them all. */
  @Override
  public int[] busy(
      long round,
      int[] senders,
      double @Nullable [] powers,
      IntToDoubleFunction thresholds,
      double least) {
    FadedRound faded = prepare(round, senders, powers);
    return IntStream.range(0, tree.size())
        .filter(k -> !transmitting.get(tree.slot(k)))
        .filter(k -> faded.isBusy(tree.slot(k), thresholds.applyAsDouble(k)))
        .toArray();
  }

  @Override
  public boolean isSensitive() {
    return true;
  }

  @Override
  public boolean fades() {
    return true;
  }

  @Override
  public double fade(long round, int sender, int listener) {
    return fading.factor(
        Fading.stream(fading.roundKey(round), ids[tree.slot(sender)], ids[tree.slot(listener)]));
  }

  private FadedRound prepare(long round, int[] senders, double @Nullable [] powers) {
    return new FadedRound(
        fading.roundKey(round),
        stations.sortedSlots(senders, transmitting),
        stations.bySlot(senders, powers));
  }

  /** The work of one round. */
  private final class FadedRound {
    private final long key;
    private final SenderTree groups;
    private final RoundSenders senders;
    private final long[] senderIds;

    /** For the current listener: the groups not yet summed, and bounds on the sum of the others. */
    private int[] open;

    private int[] stillOpen;
    private double least;
    private double most;

    FadedRound(long key, int[] slots, double @Nullable [] chosenPowers) {
      this.key = key;
      groups = new SenderTree(filter, stations);
      groups.rebuild(slots, chosenPowers);
      senders = groups.senders;
      senderIds = new long[slots.length];
      Arrays.setAll(senderIds, sender -> ids[slots[sender]]);
      open = new int[slots.length];
      stillOpen = new int[slots.length];
    }

    void run() {
      reached.clear();
      for (int sender = 0; sender < senderIds.length; sender++) {
        spread(sender, KdTree.ROOT);
      }
      reached.andNot(transmitting);
      for (int slot = reached.nextSetBit(0); slot >= 0; slot = reached.nextSetBit(slot + 1)) {
        int heard = heardAt(slot);
        if (heard != RoundSenders.NOBODY) {
          receptions.add(tree.index(slot), senders.indices[heard]);
        }
      }
    }

    /** Offers a sender's signal to the stations below a node. */
    private void spread(int sender, int node) {
      double x = senders.xs[sender];
      double y = senders.ys[sender];
      double gap =
          filter.gap(
              tree.minX(node) - x, x - tree.maxX(node), tree.minY(node) - y, y - tree.maxY(node));
      if (gap * senders.shrinks[sender] > reach) {
        return;
      }
      if (tree.count(node) > 2 * SMALL_GROUP) {
        spread(sender, 2 * node);
        spread(sender, 2 * node + 1);
        return;
      }
      double weakest = (1 - CLOSE_CALL) / (1 + filter.roughness);
      for (int slot = tree.start(node); slot < tree.end(node); slot++) {
        double distance = senders.distance(sender, tree.x(slot), tree.y(slot));
        long stream = Fading.stream(key, senderIds[sender], ids[slot]);
        if (filter.roughGain(distance) * Fading.most(fading.bounds(stream)) >= weakest
            || !filter.trusts(distance)) {
          offer(
              slot,
              sender,
              filter.trusts(distance)
                  ? filter.gain(distance) * fading.factor(stream)
                  : Double.POSITIVE_INFINITY);
        }
      }
    }

    private void offer(int slot, int sender, double signal) {
      if (signal > 1 - CLOSE_CALL && (!reached.get(slot) || signal > signals[slot])) {
        reached.set(slot);
        signals[slot] = signal;
        strongest[slot] = sender;
      }
    }

    private int heardAt(int slot) {
      double signal = signals[slot];
      Verdict verdict =
          signal > 1 + CLOSE_CALL && Double.isFinite(signal) ? judge(slot) : Verdict.UNSURE;
      if (verdict != Verdict.UNSURE) {
        return verdict == Verdict.HEARD ? strongest[slot] : RoundSenders.NOBODY;
      }
      return LogarithmicJudge.decoded(filter.physics, true, place(slot), sourcesAt(slot))
          .orElse(RoundSenders.NOBODY);
    }

    boolean isBusy(int slot, double threshold) {
      return Double.isFinite(threshold)
          && LogarithmicJudge.isBusy(filter.physics, place(slot), sourcesAt(slot), threshold);
    }

    private Point place(int slot) {
      return new Point(tree.x(slot), tree.y(slot));
    }

    private List<ExactSinr.Source> sourcesAt(int slot) {
      return senders.sources(
          sender -> fading.factor(Fading.stream(key, senderIds[sender], ids[slot])));
    }

    private Verdict judge(int slot) {
      double x = tree.x(slot);
      double y = tree.y(slot);
      least = 0;
      most = 0;
      open[0] = SenderTree.ROOT;
      int count = 1;
      Verdict verdict = Verdict.UNSURE;
      for (double negligible = signals[slot] / filter.physics.beta() / 2;
          verdict == Verdict.UNSURE && count > 0;
          negligible /= REFINEMENT) {
        double far = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
          for (int group = open[k]; group < groups.after(open[k]); ) {
            double ceiling =
                largest * groups.power(group) * filter.roughGain(groups.gap(group, x, x, y, y));
            if (ceiling < negligible) {
              far += ceiling;
              stillOpen[kept++] = group;
            } else if (groups.count(group) <= SMALL_GROUP) {
              sum(slot, groups.start(group), groups.start(group) + groups.count(group));
            } else {
              group++;
              continue;
            }
            group = groups.after(group);
          }
        }
        int[] spare = open;
        open = stillOpen;
        stillOpen = spare;
        count = kept;
        verdict = filter.judgeRough(signals[slot], least, most + far);
      }
      return verdict;
    }

    /** Adds bounds on the signals of a run of transmitters, without the strongest. */
    private void sum(int slot, int from, int to) {
      double x = tree.x(slot);
      double y = tree.y(slot);
      double low = 0;
      double high = 0;
      for (int sender = from; sender < to; sender++) {
        if (sender != strongest[slot]) {
          double gain = filter.roughGain(senders.distance(sender, x, y));
          long bounds = fading.bounds(Fading.stream(key, senderIds[sender], ids[slot]));
          low += gain * Fading.least(bounds);
          high += gain * Fading.most(bounds);
        }
      }
      least += low;
      most += high;
    }
  }
}
