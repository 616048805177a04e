package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import java.util.BitSet;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * Settles the listeners below one node in busy rounds, by walking down their tree two levels at a
 * time.
 *
 * <p>Each node inherits its parent's list of nearby groups of transmitters. A group that has become
 * distant leaves the list for the node's {@link FarField}. A node that no transmitter can reach is
 * skipped. At a tile, the list is summed at each listener, with the farther part of it as {@link
 * LumpedGroups}, and most verdicts are then certain. The rest go back up: first the lumps are
 * opened, and then an ancestor has a longer list to sum, and tighter bounds on what is beyond it.
 *
 * <p>The constants only trade one kind of work for another. They sit on a flat optimum of the
 * benchmark.
 */
final class BusyRound {
  /** The most stations of a tile that is summed in doubles. */
  private static final int TILE = 100;

  /** Vector sums of floats repay a longer loop, as long as the tile has not many transmitters. */
  private static final int WIDE_TILE = 800;

  private static final int SENDERS_OF_WIDE_TILE = 100;

  /** The error that one lump may add, as a share of a typical signal. */
  private static final double LUMP_ERROR = 1e-3;

  /** A group is split while its spread is above this share of the node's squared radius. */
  private static final double SPLIT = 0.5;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final SenderTree tree;
  private final int start;
  private final NearSenders near;
  private final LumpedGroups lumps;
  private final TileSums sums;
  private final PackedReceptions.Builder receptions = new PackedReceptions.Builder();

  /** By height above the tiles, along the current path. */
  private final Level[] levels;

  /** The height of the level that holds every transmitter. */
  private int top;

  /** Whether this round's tiles are wide. */
  private boolean wide;

  /** What is known at one node. */
  private final class Level {
    private final FarField far = new FarField(filter);
    private final SenderBlocks gathered = new SenderBlocks(filter.physics.alpha());
    private int[] groups = new int[64];
    private int size;

    /** No listener of the node can decode a transmitter whose squared distance is above this. */
    private double reach = filter.beyondReach;

    private double minX;
    private double maxX;
    private double minY;
    private double maxY;

    /** Squared, like all distances here. */
    private double radius;

    /** A far group's gap is above this times the sum of its spread and the radius. */
    private double separation;

    /** Starts an empty list for a node. */
    void moveTo(int node) {
      minX = stations.minX(node);
      maxX = stations.maxX(node);
      minY = stations.minY(node);
      maxY = stations.maxY(node);
      radius = filter.squared(maxX - minX, maxY - minY) / 4;
      gathered.clear();
      size = 0;
    }

    /** Starts a list of all transmitters, with none far. */
    void takeAll() {
      moveTo(start);
      far.clear();
      reach = filter.beyondReach;
      keep(SenderTree.ROOT);
    }

    double gap(int group) {
      return tree.gap(group, minX, maxX, minY, maxY);
    }

    /** Only a listener's nearest transmitter counts, and none is farther than this group. */
    void limitReach(int group) {
      double span =
          SinrFilter.SURELY_FARTHER * tree.shrink(group) * tree.span(group, minX, maxX, minY, maxY);
      reach = span < reach && filter.trusts(span) ? span : reach;
    }

    void keep(int group) {
      if (size == groups.length) {
        groups = Arrays.copyOf(groups, 2 * size);
      }
      groups[size++] = group;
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
        return far.judge(
            x, y, signal, 0, sum * (1 - filter.roughness), sum * (1 + filter.roughness));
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
    lumps = new LumpedGroups(filter, tree);
    sums =
        new TileSums(
            stations,
            filter,
            transmitting,
            near,
            lumps,
            Math.min(WIDE_TILE, stations.count(start)) + 1);
    levels = new Level[(depthOfTiles(TILE) + 1) / 2 + 2];
    Arrays.setAll(levels, height -> new Level());
  }

  /** Settles the round whose transmitters the tree now holds. The builder is to be emptied. */
  PackedReceptions.Builder run() {
    wide = tree.suitsFloats();
    int depth =
        depthOfTiles(
            wide ? (int) Math.min(WIDE_TILE, SENDERS_OF_WIDE_TILE / sendingShare()) : TILE);
    top = (depth + 1) / 2 + 1;
    levels[top].takeAll();
    visit(start, top - 1, depth);
    return receptions;
  }

  private int depthOfTiles(int largest) {
    int depth = 0;
    while (stations.count(start) >> depth > largest) {
      depth++;
    }
    return depth;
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

  private double sendingShare() {
    return (double) tree.count(SenderTree.ROOT) / stations.size();
  }

  /** Sorts the parent's list for a node. False if no transmitter reaches the node. */
  private boolean sift(int node, int height) {
    Level parent = levels[height + 1];
    Level level = levels[height];
    level.moveTo(node);
    level.reach = parent.reach;
    int first = 0;
    while (first < parent.size
        && level.gap(parent.groups[first]) * tree.shrink(parent.groups[first]) > level.reach) {
      first++;
    }
    if (first == parent.size) {
      return false;
    }
    // Larger nodes are fewer and their errors touch more listeners, so they are stricter.
    level.separation =
        level.far.leastSeparation()
            * (wide ? 1.5 : 1)
            * (height < 2 ? height + 1 : 1 << (height - 1));
    level.far.inherit(parent.far, (level.minX + level.maxX) / 2, (level.minY + level.maxY) / 2);
    if (height == 0) {
      near.clear();
      // About so far, squared, is a listener from its nearest transmitter.
      double typical = level.radius / (1.5 * (1 + stations.count(node) * sendingShare()));
      lumps.clear(LUMP_ERROR * Math.max(1, filter.roughGain(typical)));
    }
    for (int k = 0; k < parent.size; k++) {
      int end = tree.after(parent.groups[k]);
      for (int group = parent.groups[k]; group < end; ) {
        group = place(group, level, height == 0) ? tree.after(group) : group + 1;
      }
    }
    return height > 0 || near.hasCandidates();
  }

  /** Bounds a group as far, or keeps it in the list. False if it has to be split. */
  private boolean place(int group, Level level, boolean atTile) {
    double gap = level.gap(group);
    double spread = tree.spread(group);
    boolean reaches = gap * tree.shrink(group) <= level.reach;
    if (!reaches && gap > level.separation * (level.radius + spread)) {
      level.far.add(tree, group, gap);
      return true;
    }
    if (tree.count(group) > 1) {
      if (atTile ? reaches || !wide || !lumps.offer(group, gap) : spread > level.radius * SPLIT) {
        return false;
      }
    } else if (atTile) {
      near.add(tree.senders, tree.start(group), reaches);
    }
    if (reaches) {
      level.limitReach(group);
    }
    if (wide || !atTile) {
      level.keep(group);
    }
    return true;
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
    if (verdict == Verdict.HEARD && sums.isWithinRange(k)) {
      return sums.heard(k);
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
    double signal = filter.roughGain(distance);
    double sum = near.rivals();
    if (near.hasBystanders()) {
      if (filter.judgeRough(signal, sum, Double.POSITIVE_INFINITY) == Verdict.DROWNED) {
        return RoundSenders.NOBODY;
      }
      sum += near.bystanders(x, y);
    }
    sum += lumps.roughSum(x, y);
    Verdict verdict =
        levels[0].far.judge(
            x,
            y,
            signal,
            filter.roughness,
            sum * (1 - filter.roughness) - lumps.shortfall(),
            sum * (1 + filter.roughness) + lumps.excess());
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
    for (int height = lumps.size() > 0 ? 0 : 1;
        verdict == Verdict.UNSURE && height <= top;
        height++) {
      verdict = levels[height].judge(x, y, near.nearest(), signal, floatError);
    }
    return tree.senders.conclude(x, y, near.nearest(), distance, verdict);
  }
}
