package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.BitSet;
import org.sinrlab.model.channel.SinrFilter.Verdict;
import org.sinrlab.model.internal.KdTree;

/**
 * Settles the listeners below one node in a busy round, by walking down their tree two levels at a
 * time.
 *
 * <p>Each node inherits its parent's list of nearby groups of transmitters. A group that has become
 * distant leaves the list for the node's {@link FarField}. A node that no transmitter can reach is
 * skipped. At a tile, each listener sums the list, and most verdicts are then certain. The rest go
 * back up: an ancestor has a longer list to sum, and tighter bounds on what is beyond it.
 *
 * <p>The constants only trade one kind of work for another. They sit on a flat optimum of the
 * benchmark.
 */
final class Descent {
  private static final int TILE = 100;

  /** A group is split while its spread is above this share of the node's squared radius. */
  private static final double SPLIT = 0.5;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final SenderTree tree;
  private final int start;
  private final int depthOfTiles;
  private final NearList near;
  private final Receptions.Builder receptions = new Receptions.Builder();

  /** By height above the tiles, along the current path. The last holds every transmitter. */
  private final Level[] levels;

  /** What is known at one node. */
  private final class Level {
    private final FarField far = new FarField(filter);
    private final LongList gathered = new LongList(filter.physics.alpha());
    private int[] groups = new int[64];
    private int size;

    /** No listener of the node can decode a transmitter whose squared distance is above this. */
    private double reach = SinrFilter.BEYOND_RANGE;

    void keep(int group) {
      if (size == groups.length) {
        groups = Arrays.copyOf(groups, 2 * size);
      }
      groups[size++] = group;
    }

    /** The sum is of rough gains. */
    Verdict judgeRough(double x, double y, double signal, double sum) {
      return far.judge(x, y, signal, sum * (1 - filter.roughness), sum * (1 + filter.roughness));
    }

    Verdict judge(double x, double y, int sender, double signal, double floatError) {
      double sum = 0;
      if (Double.isInfinite(floatError)) {
        for (int k = 0; k < size; k++) {
          sum +=
              tree.senders.roughSum(
                  x,
                  y,
                  tree.start(groups[k]),
                  tree.start(groups[k]) + tree.count(groups[k]),
                  sender);
        }
        return judgeRough(x, y, signal, sum);
      }
      if (gathered.isEmpty()) {
        gathered.fill(tree, groups, size);
      }
      sum = gathered.sum(tree, x, y, sender);
      return far.judge(
          x,
          y,
          signal,
          sum * (1 - floatError),
          sum * (1 + floatError) + tree.count(SenderTree.ROOT) * 0x1p-120);
    }
  }

  Descent(KdTree stations, SinrFilter filter, BitSet transmitting, SenderTree tree, int start) {
    this.stations = stations;
    this.filter = filter;
    this.transmitting = transmitting;
    this.tree = tree;
    this.start = start;
    near = new NearList(filter);
    receptions.reserve((int) Math.min(stations.count(start) / 2, 4L * tree.count(SenderTree.ROOT)));
    int depth = 0;
    while (stations.count(start) >> depth > TILE) {
      depth++;
    }
    depthOfTiles = depth;
    levels = new Level[(depth + 1) / 2 + 2];
    Arrays.setAll(levels, height -> new Level());
    levels[levels.length - 1].keep(SenderTree.ROOT);
  }

  Receptions.Builder run() {
    visit(start, levels.length - 2, depthOfTiles);
    return receptions;
  }

  private void visit(int node, int height, int depthToTiles) {
    if (!sift(node, height)) {
      return;
    }
    if (height == 0) {
      listen(node);
      return;
    }
    int step = depthToTiles - 2 * (height - 1);
    for (int child = node << step; child < (node + 1) << step; child++) {
      visit(child, height - 1, depthToTiles - step);
    }
  }

  /**
   * Bounds each group of the parent's list as far, or splits it, or keeps it. False if none
   * reaches.
   */
  private boolean sift(int node, int height) {
    Level parent = levels[height + 1];
    Level level = levels[height];
    double minX = stations.minX(node);
    double maxX = stations.maxX(node);
    double minY = stations.minY(node);
    double maxY = stations.maxY(node);
    double reach = parent.reach;
    int first = 0;
    while (first < parent.size && tree.gap(parent.groups[first], minX, maxX, minY, maxY) > reach) {
      first++;
    }
    if (first == parent.size) {
      return false;
    }
    double radius = filter.squared(maxX - minX, maxY - minY) / 4;
    // Larger nodes are fewer and their errors touch more listeners, so they are stricter.
    double separation = level.far.leastSeparation() * (height < 2 ? height + 1 : 1 << (height - 1));
    level.far.inherit(parent.far, (minX + maxX) / 2, (minY + maxY) / 2);
    level.gathered.clear();
    level.size = 0;
    near.clear();
    for (int k = 0; k < parent.size; k++) {
      int end = tree.after(parent.groups[k]);
      for (int group = parent.groups[k]; group < end; ) {
        double gap = tree.gap(group, minX, maxX, minY, maxY);
        double spread = tree.spread(group);
        if (gap > reach && gap > separation * (radius + spread)) {
          level.far.add(tree, group, gap);
        } else if (tree.count(group) > 1 && (height == 0 || spread > radius * SPLIT)) {
          group++;
          continue;
        } else {
          if (gap <= reach) {
            // Only a listener's nearest transmitter counts, and none is farther than this group.
            double span = SinrFilter.BEYOND_RANGE * tree.span(group, minX, maxX, minY, maxY);
            reach = span < reach && filter.trusts(span) ? span : reach;
          }
          if (height == 0) {
            near.add(tree.senders, tree.start(group), gap <= reach);
          } else {
            level.keep(group);
          }
        }
        group = tree.after(group);
      }
    }
    level.reach = reach;
    return height > 0 || near.hasCandidates();
  }

  private void listen(int tile) {
    for (int slot = stations.start(tile); slot < stations.end(tile); slot++) {
      int heard =
          transmitting.get(slot) ? Senders.NOBODY : heardAt(stations.x(slot), stations.y(slot));
      if (heard != Senders.NOBODY) {
        receptions.add(stations.index(slot), tree.senders.indices[heard]);
      }
    }
  }

  private int heardAt(double x, double y) {
    double distance = near.approach(x, y);
    if (distance > SinrFilter.BEYOND_RANGE) {
      return Senders.NOBODY;
    }
    if (!filter.trusts(distance)) {
      return tree.senders.settle(x, y);
    }
    double signal = filter.gain(distance);
    double sum = near.rivals();
    if (near.hasBystanders()) {
      if (filter.judgeRough(signal, sum, Double.POSITIVE_INFINITY) == Verdict.DROWNED) {
        return Senders.NOBODY;
      }
      sum += near.bystanders(x, y);
    }
    Verdict verdict = levels[0].judgeRough(x, y, signal, sum);
    if (verdict == Verdict.UNSURE) {
      double floatError = LongList.error(filter.physics.alpha(), tree, x, y, Math.sqrt(distance));
      for (int height = 1; verdict == Verdict.UNSURE && height < levels.length; height++) {
        verdict = levels[height].judge(x, y, near.nearest(), signal, floatError);
      }
    }
    return tree.senders.conclude(x, y, near.nearest(), distance, verdict);
  }
}
