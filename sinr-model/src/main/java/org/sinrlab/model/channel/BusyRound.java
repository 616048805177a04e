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
 * skipped. At a tile, the list is summed at each listener, and most verdicts are then certain. The
 * rest go back up: an ancestor has a longer list to sum, and tighter bounds on what is beyond it.
 *
 * <p>The constants only trade one kind of work for another. They sit on a flat optimum of the
 * benchmark.
 */
final class BusyRound {
  private static final int TILE = 100;

  /** Vector sums repay a longer loop, unless more than one station in eight transmits. */
  private static final int WIDE_TILE = 200;

  /** A group is split while its spread is above this share of the node's squared radius. */
  private static final double SPLIT = 0.5;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final SenderTree tree;
  private final int start;
  private final int depthOfTiles;
  private final NearSenders near;
  private final TileSums sums;
  private final Receptions.Builder receptions = new Receptions.Builder();

  /** By height above the tiles, along the current path. The last holds every transmitter. */
  private final Level[] levels;

  /** What is known at one node. */
  private final class Level {
    private final FarField far = new FarField(filter);
    private final SenderBlocks gathered = new SenderBlocks(filter.physics.alpha());
    private int[] groups = new int[64];
    private int size;

    /** No listener of the node can decode a transmitter whose squared distance is above this. */
    private double reach = filter.beyondReach;

    void keep(int group) {
      if (size == groups.length) {
        groups = Arrays.copyOf(groups, 2 * size);
      }
      groups[size++] = group;
    }

    /** The sum is of rough gains. */
    Verdict judgeRough(double x, double y, double signal, double sum) {
      return far.judge(x, y, signal, 0, sum * (1 - filter.roughness), sum * (1 + filter.roughness));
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
          0,
          sum * (1 - floatError),
          sum * (1 + floatError) + tree.count(SenderTree.ROOT) * TileSums.LOST);
    }
  }

  BusyRound(KdTree stations, SinrFilter filter, BitSet transmitting, SenderTree tree, int start) {
    this.stations = stations;
    this.filter = filter;
    this.transmitting = transmitting;
    this.tree = tree;
    this.start = start;
    near = new NearSenders(filter);
    int tile =
        tree.suitsFloats() && tree.count(SenderTree.ROOT) <= stations.size() / 8 ? WIDE_TILE : TILE;
    sums = new TileSums(stations, filter, transmitting, near, tile + 1);
    receptions.reserve((int) Math.min(stations.count(start) / 2, 4L * tree.count(SenderTree.ROOT)));
    int depth = 0;
    while (stations.count(start) >> depth > tile) {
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
    while (first < parent.size
        && tree.gap(parent.groups[first], minX, maxX, minY, maxY)
                * tree.shrink(parent.groups[first])
            > reach) {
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
        double shrunk = gap * tree.shrink(group);
        if (shrunk > reach && gap > separation * (radius + spread)) {
          level.far.add(tree, group, gap);
        } else if (tree.count(group) > 1 && (height == 0 || spread > radius * SPLIT)) {
          group++;
          continue;
        } else {
          if (shrunk <= reach) {
            // Only a listener's nearest transmitter counts, and none is farther than this group.
            double span =
                SinrFilter.SURELY_FARTHER
                    * tree.shrink(group)
                    * tree.span(group, minX, maxX, minY, maxY);
            reach = span < reach && filter.trusts(span) ? span : reach;
          }
          if (height == 0) {
            near.add(tree.senders, tree.start(group), shrunk <= reach);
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
    if (!sums.sum(tile, tree, levels[0].reach)) {
      for (int slot = stations.start(tile); slot < stations.end(tile); slot++) {
        add(slot, heardAt(slot));
      }
      return;
    }
    for (int k = 0; k < sums.size(); k++) {
      add(sums.slot(k), sums.isTrusted(k) ? heardBySums(k) : heardAt(sums.slot(k)));
    }
  }

  private void add(int slot, int heard) {
    if (heard != RoundSenders.NOBODY) {
      receptions.add(stations.index(slot), tree.senders.indices[heard]);
    }
  }

  private int heardBySums(int k) {
    Verdict verdict = sums.judge(k, levels[0].far);
    if (verdict == Verdict.DROWNED) {
      return RoundSenders.NOBODY;
    }
    double x = stations.x(sums.slot(k));
    double y = stations.y(sums.slot(k));
    if (verdict == Verdict.UNSURE) {
      return refine(x, y, near.approach(x, y));
    }
    int sender = sums.heard(k);
    return tree.senders.ifInRange(x, y, sender, tree.senders.distance(sender, x, y));
  }

  /** Judges one listener of the tile in doubles. */
  private int heardAt(int slot) {
    if (transmitting.get(slot)) {
      return RoundSenders.NOBODY;
    }
    double x = stations.x(slot);
    double y = stations.y(slot);
    double distance = near.approach(x, y);
    if (distance > filter.beyondReach) {
      return RoundSenders.NOBODY;
    }
    if (!filter.trusts(distance)) {
      return tree.senders.settle(x, y);
    }
    double signal = filter.gain(distance);
    double sum = near.rivals();
    if (near.hasBystanders()) {
      if (filter.judgeRough(signal, sum, Double.POSITIVE_INFINITY) == Verdict.DROWNED) {
        return RoundSenders.NOBODY;
      }
      sum += near.bystanders(x, y);
    }
    Verdict verdict = levels[0].judgeRough(x, y, signal, sum);
    return verdict == Verdict.UNSURE
        ? refine(x, y, distance)
        : tree.senders.conclude(x, y, near.nearest(), distance, verdict);
  }

  /** Takes a close call on the nearest candidate up through the ancestors. */
  private int refine(double x, double y, double distance) {
    if (distance > filter.beyondReach) {
      return RoundSenders.NOBODY;
    }
    double signal = filter.gain(distance);
    double floatError = SenderBlocks.error(filter.physics.alpha(), tree, x, y, distance);
    Verdict verdict = Verdict.UNSURE;
    for (int height = 1; verdict == Verdict.UNSURE && height < levels.length; height++) {
      verdict = levels[height].judge(x, y, near.nearest(), signal, floatError);
    }
    return tree.senders.conclude(x, y, near.nearest(), distance, verdict);
  }
}
