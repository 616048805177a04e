package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.TransmitterIndices;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * Finds the listeners whose signals add up to their thresholds, by walking down their tree.
 *
 * <p>As in a {@link BusyRound}, each node inherits a list of near groups of transmitters, and
 * leaves those that have become distant to its {@link FarField}. A node that is too quiet for the
 * least threshold is skipped. A listener sums its tile's list, and then those of ever higher nodes
 * until its verdict is certain.
 */
final class SensingRound {
  private static final int TILE = 48;

  /** How many times the least separation a far group has. More gives tighter bounds. */
  private static final double SEPARATION = 3;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final SenderTree tree;
  private final NearSenders near;
  private final BitSet busy = new BitSet();

  /** By depth along the current path. The first holds every transmitter. */
  private final Level[] levels = new Level[Integer.SIZE];

  /** The gain of a signal as strong as the noise. */
  private final double noise;

  private IntToDoubleFunction thresholds = station -> Double.POSITIVE_INFINITY;
  private double leastNeeded;

  private static final class Level {
    final FarField far;
    int[] groups = new int[64];
    int size;

    Level(SinrFilter filter) {
      far = new FarField(filter);
    }

    void keep(int group) {
      groups = size < groups.length ? groups : Arrays.copyOf(groups, 2 * size);
      groups[size++] = group;
    }
  }

  SensingRound(KdTree stations, SinrFilter filter, BitSet transmitting, SenderTree tree) {
    this.stations = stations;
    this.filter = filter;
    this.transmitting = transmitting;
    this.tree = tree;
    near = new NearSenders(filter);
    noise = 1 / (1 + filter.physics.epsilon()) / filter.physics.beta();
    Arrays.setAll(levels, depth -> new Level(filter));
    levels[0].keep(SenderTree.ROOT);
  }

  /** Settles the round whose transmitters the tree now holds. */
  int[] run(IntToDoubleFunction byStation, double least) {
    thresholds = byStation;
    leastNeeded = needed(least);
    busy.clear();
    visit(KdTree.ROOT, 1);
    return TransmitterIndices.members(busy, busy.cardinality());
  }

  /** Returns a threshold as a gain. Where doubles are not to be trusted, NaN keeps answers open. */
  private double needed(double threshold) {
    return noise > 0x1p-150 && threshold > 0x1p-150 && threshold < 0x1p150
        ? noise * threshold
        : Double.NaN;
  }

  private void visit(int node, int depth) {
    boolean tile = stations.count(node) <= TILE || stations.isLeaf(node);
    if (filter.judgeSum(0, sift(node, depth, tile), leastNeeded) == Verdict.DROWNED) {
      return;
    }
    if (!tile) {
      visit(2 * node, depth + 1);
      visit(2 * node + 1, depth + 1);
      return;
    }
    near.clear();
    for (int k = 0; k < levels[depth].size; k++) {
      near.add(tree.senders, tree.start(levels[depth].groups[k]), false);
    }
    for (int slot = stations.start(node); slot < stations.end(node); slot++) {
      double threshold = thresholds.applyAsDouble(stations.index(slot));
      if (threshold < Double.POSITIVE_INFINITY
          && !transmitting.get(slot)
          && isBusy(stations.x(slot), stations.y(slot), threshold, depth)) {
        busy.set(stations.index(slot));
      }
    }
  }

  /** Sorts the parent's list for a node, and returns the most that the gains add up to in it. */
  private double sift(int node, int depth, boolean tile) {
    Level parent = levels[depth - 1];
    Level level = levels[depth];
    double minX = stations.minX(node);
    double maxX = stations.maxX(node);
    double minY = stations.minY(node);
    double maxY = stations.maxY(node);
    double radius = filter.squared(maxX - minX, maxY - minY) / 4;
    double separation = SEPARATION * level.far.leastSeparation();
    level.far.inherit(parent.far, (minX + maxX) / 2, (minY + maxY) / 2);
    level.size = 0;
    double most = 0;
    for (int k = 0; k < parent.size; k++) {
      int end = tree.after(parent.groups[k]);
      for (int group = parent.groups[k]; group < end; ) {
        double gap = tree.gap(group, minX, maxX, minY, maxY);
        if (gap > separation * (radius + tree.spread(group)) && filter.trusts(gap)) {
          level.far.add(tree, group, gap);
        } else if (tree.count(group) > 1 && (tile || tree.spread(group) > radius / 2)) {
          group++;
          continue;
        } else {
          level.keep(group);
          most += filter.trusts(gap) ? tree.power(group) * filter.roughGain(gap) : Double.NaN;
        }
        group = tree.after(group);
      }
    }
    return (most + level.far.ceiling()) * (1 + filter.roughness);
  }

  private boolean isBusy(double x, double y, double threshold, int depth) {
    double needed = needed(threshold);
    Verdict verdict = judge(x, y, near.bystanders(x, y), levels[depth], needed);
    for (int above = depth - 2; verdict == Verdict.UNSURE && above > 0; above -= 2) {
      Level level = levels[above];
      double sum = 0;
      for (int k = 0; k < level.size; k++) {
        int from = tree.start(level.groups[k]);
        sum += tree.senders.roughSum(x, y, from, from + tree.count(level.groups[k]), -1);
      }
      verdict = judge(x, y, sum, level, needed);
    }
    if (verdict == Verdict.UNSURE) {
      double sum = tree.senders.sum(x, y, RoundSenders.NOBODY);
      verdict = filter.judgeSum(sum, sum, needed);
    }
    return verdict == Verdict.UNSURE
        ? LogarithmicJudge.isBusy(
            filter.physics, new Point(x, y), tree.senders.sources(k -> 1), threshold)
        : verdict == Verdict.HEARD;
  }

  /** A distance too small to trust gives a gain far above every threshold, rounded or not. */
  private Verdict judge(double x, double y, double roughSum, Level level, double needed) {
    return filter.judgeSum(
        roughSum * (1 - filter.roughness) + level.far.leastAt(x, y),
        roughSum * (1 + filter.roughness) + level.far.mostAt(x, y),
        needed);
  }
}
