package org.sinrlab.model.channel;

import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.SinrFilter.Verdict;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.KdTree;

/**
 * One round's transmitters in a k-d tree of their own, and the ever more costly ways to settle a
 * single listener against them. A transmitter is named by its slot in that tree.
 */
final class Field {
  static final int NOBODY = -1;

  /** Squared ratios of a node's size to its distance below which it is bounded as a whole. */
  private static final double[] OPENINGS = {0.25, 0.01};

  /** Up to this many transmitters, summing them all is as cheap as walking the tree. */
  private static final int FEW = 48;

  private final Physics physics;
  private final double perRange;
  private final SinrFilter filter;
  private final KdTree tree;
  private double least;
  private double most;

  Field(Physics physics, SinrFilter filter, KdTree tree) {
    this.physics = physics;
    this.perRange = 1 / physics.range();
    this.filter = filter;
    this.tree = tree;
  }

  KdTree tree() {
    return tree;
  }

  /** Returns the squared length of a vector in units of the range. */
  double squared(double dx, double dy) {
    double scaledX = dx * perRange;
    double scaledY = dy * perRange;
    return scaledX * scaledX + scaledY * scaledY;
  }

  /** Returns the least squared distance between a node's bounding box and a rectangle. */
  double gap(int node, double minX, double maxX, double minY, double maxY) {
    return squared(
        larger(0, larger(tree.minX(node) - maxX, minX - tree.maxX(node))),
        larger(0, larger(tree.minY(node) - maxY, minY - tree.maxY(node))));
  }

  /** Returns the greatest squared distance between a node's bounding box and a rectangle. */
  double span(int node, double minX, double maxX, double minY, double maxY) {
    return squared(
        larger(tree.maxX(node) - minX, maxX - tree.minX(node)),
        larger(tree.maxY(node) - minY, maxY - tree.minY(node)));
  }

  /** Returns the squared diagonal of a node's bounding box. */
  double diagonal(int node) {
    return squared(tree.maxX(node) - tree.minX(node), tree.maxY(node) - tree.minY(node));
  }

  /** Returns the sender if the listener at (x, y) is in its range, else {@link #NOBODY}. */
  int ifInRange(double x, double y, int sender) {
    return Distances.within(x, y, tree.x(sender), tree.y(sender), physics.range())
        ? sender
        : NOBODY;
  }

  /** Returns who is heard at (x, y), given the nearest transmitter by doubles and its gain. */
  int refine(double x, double y, int sender, double signal) {
    Verdict verdict = Verdict.UNSURE;
    if (tree.size() > FEW) {
      for (int pass = 0; pass < OPENINGS.length && verdict == Verdict.UNSURE; pass++) {
        least = 0;
        most = 0;
        bound(x, y, sender, KdTree.ROOT, OPENINGS[pass]);
        verdict = filter.judge(signal, least, most);
      }
    }
    if (verdict == Verdict.UNSURE) {
      double sum = 0;
      for (int other = 0; other < tree.size(); other++) {
        sum += other == sender ? 0 : filter.gain(squared(x - tree.x(other), y - tree.y(other)));
      }
      verdict = filter.judge(signal, sum, sum);
    }
    return conclude(x, y, sender, verdict);
  }

  /** Returns who is heard at (x, y) by ratios of distances, for senders whose gain overflows. */
  int settleAtAnyScale(double x, double y) {
    double[] distances = new double[tree.size()];
    int sender = 0;
    for (int other = 0; other < distances.length; other++) {
      distances[other] = Distances.length(x - tree.x(other), y - tree.y(other));
      sender = distances[other] < distances[sender] ? other : sender;
    }
    double nearest = distances[sender];
    if (nearest < Double.MIN_NORMAL) {
      return conclude(x, y, sender, Verdict.UNSURE);
    }
    double sum = 0;
    for (int other = 0; other < distances.length; other++) {
      sum += other == sender ? 0 : gainAtRatio(distances[other] / nearest);
    }
    return conclude(
        x, y, sender, filter.judgeRelative(gainAtRatio(physics.range() / nearest), sum));
  }

  private double gainAtRatio(double ratio) {
    return filter.gain(ratio * ratio);
  }

  private int conclude(double x, double y, int sender, Verdict verdict) {
    return switch (verdict) {
      case HEARD -> ifInRange(x, y, sender);
      case DROWNED -> NOBODY;
      case UNSURE -> ExactSinr.decoded(physics, true, new Point(x, y), sources()).orElse(NOBODY);
    };
  }

  private List<ExactSinr.Source> sources() {
    return IntStream.range(0, tree.size())
        .mapToObj(slot -> new ExactSinr.Source(new Point(tree.x(slot), tree.y(slot)), 1))
        .toList();
  }

  /** Adds bounds on the gains of a node's transmitters, the sender's left out. */
  private void bound(double x, double y, int sender, int node, double opening) {
    boolean holdsSender = tree.start(node) <= sender && sender < tree.end(node);
    double gap = gap(node, x, x, y, y);
    if (tree.isLeaf(node)) {
      double gain = holdsSender ? 0 : filter.gain(gap);
      least += gain;
      most += gain;
    } else if (!holdsSender && diagonal(node) < opening * gap) {
      least += tree.count(node) * filter.gain(span(node, x, x, y, y));
      most += tree.count(node) * filter.gain(gap);
    } else {
      bound(x, y, sender, 2 * node, opening);
      bound(x, y, sender, 2 * node + 1, opening);
    }
  }

  /** Math.max without its costly care for NaN and -0.0. */
  private static double larger(double first, double second) {
    return first > second ? first : second;
  }
}
