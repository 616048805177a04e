package org.sinrlab.model.channel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.internal.KdTree;

/**
 * The SINR model of {@link Physics}, exact and fast. It gives the verdicts of {@link
 * ReferenceSinrChannel} on every input.
 *
 * <p>A round descends a k-d tree of the stations. Each node inherits its parent's list of nearby
 * groups of transmitters. A group that has become distant leaves the list, and a lower and an upper
 * bound on its interference are added for the whole node. A node that no transmitter can reach is
 * skipped, so a sparse round costs little in a large network. At a leaf, each listener sums the
 * nearby transmitters, and most verdicts are then certain. The rest are refined: by tighter bounds,
 * by the whole sum, and last by exact arithmetic. No transmitter is ever ignored.
 */
public final class SinrChannel implements Channel {
  /** A group is distant once both squared diagonals together are below this many squared gaps. */
  private static final double OPENING = 1;

  private final Physics physics;
  private final KdTree stations;
  private final SinrFilter filter;
  private final boolean[] transmitting;

  /** Takes over where powers differ, because then the nearest sender need not be the strongest. */
  private final @Nullable Channel weighted;

  private final Receptions.Builder receptions = new Receptions.Builder();

  /** The lists of nearby groups along the current path, one after another. */
  private int[] groups = new int[64];

  private double[] distances = new double[64];

  /** Creates the channel of a network in O(n log n). */
  public SinrChannel(Network network) {
    physics = network.physics();
    stations = KdTree.of(network.deployment().stations());
    filter = new SinrFilter(physics, network.size());
    transmitting = new boolean[network.size()];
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
    if (senders.length == 0) {
      return Receptions.NONE;
    }
    double[] xs = new double[senders.length];
    double[] ys = new double[senders.length];
    for (int k = 0; k < senders.length; k++) {
      int slot = stations.slot(senders[k]);
      transmitting[slot] = true;
      xs[k] = stations.x(slot);
      ys[k] = stations.y(slot);
    }
    groups[0] = KdTree.ROOT;
    new Descent(senders, new Field(physics, filter, new KdTree(xs, ys, 1)))
        .visit(KdTree.ROOT, 0, 1, SinrFilter.BEYOND_RANGE, 0, 0);
    for (int sender : senders) {
      transmitting[stations.slot(sender)] = false;
    }
    return receptions.build();
  }

  /** The walk of one round. The fields describe the node whose list is being sifted. */
  private final class Descent {
    private final int[] senders;
    private final Field field;
    private final KdTree tree;
    private double minX;
    private double maxX;
    private double minY;
    private double maxY;
    private double diagonal;
    private boolean atLeaf;
    private int top;
    private boolean reached;
    private double farLeast;
    private double farMost;

    /** No listener of the node can decode a transmitter whose squared distance is above this. */
    private double reach;

    Descent(int[] senders, Field field) {
      this.senders = senders;
      this.field = field;
      this.tree = field.tree();
    }

    void visit(int node, int from, int to, double knownReach, double least, double most) {
      minX = stations.minX(node);
      maxX = stations.maxX(node);
      minY = stations.minY(node);
      maxY = stations.maxY(node);
      if (!anyWithin(knownReach, from, to)) {
        return;
      }
      diagonal = field.squared(maxX - minX, maxY - minY);
      atLeaf = stations.isLeaf(node);
      top = to;
      reached = false;
      reach = knownReach;
      farLeast = least;
      farMost = most;
      for (int k = from; k < to; k++) {
        sift(groups[k]);
      }
      if (reached && atLeaf) {
        listen(node, to);
      } else if (reached) {
        int end = top;
        double newReach = reach;
        double newLeast = farLeast;
        double newMost = farMost;
        visit(2 * node, to, end, newReach, newLeast, newMost);
        visit(2 * node + 1, to, end, newReach, newLeast, newMost);
      }
    }

    private boolean anyWithin(double limit, int from, int to) {
      for (int k = from; k < to; k++) {
        if (field.gap(groups[k], minX, maxX, minY, maxY) <= limit) {
          return true;
        }
      }
      return false;
    }

    /** Bounds a group as distant, splits it, or keeps it on the node's list. */
    private void sift(int group) {
      double gap = field.gap(group, minX, maxX, minY, maxY);
      double size = field.diagonal(group);
      if (gap > reach && size + diagonal < OPENING * gap) {
        farLeast += tree.count(group) * filter.gain(field.span(group, minX, maxX, minY, maxY));
        farMost += tree.count(group) * filter.gain(gap);
      } else if (!tree.isLeaf(group) && (atLeaf || size > diagonal)) {
        sift(2 * group);
        sift(2 * group + 1);
      } else {
        if (top == groups.length) {
          groups = Arrays.copyOf(groups, 2 * top);
        }
        groups[top++] = group;
        if (gap <= reach) {
          reached = true;
          // Only a listener's nearest transmitter counts, and none is farther than this group.
          double span = field.span(group, minX, maxX, minY, maxY) * SinrFilter.BEYOND_RANGE;
          reach = span < reach && filter.trusts(span) ? span : reach;
        }
      }
    }

    /** Settles the listeners of a leaf, whose list holds single transmitters. */
    private void listen(int leaf, int from) {
      if (distances.length < groups.length) {
        distances = new double[groups.length];
      }
      for (int k = from; k < top; k++) {
        groups[k] = tree.start(groups[k]);
      }
      for (int slot = stations.start(leaf); slot < stations.end(leaf); slot++) {
        int heard =
            transmitting[slot] ? Field.NOBODY : heardAt(stations.x(slot), stations.y(slot), from);
        if (heard != Field.NOBODY) {
          receptions.add(stations.index(slot), senders[tree.index(heard)]);
        }
      }
    }

    private int heardAt(double x, double y, int from) {
      int nearest = from;
      double nearestDistance = Double.POSITIVE_INFINITY;
      for (int k = from; k < top; k++) {
        double distance = field.squared(x - tree.x(groups[k]), y - tree.y(groups[k]));
        distances[k] = distance;
        if (distance < nearestDistance) {
          nearestDistance = distance;
          nearest = k;
        }
      }
      if (nearestDistance > SinrFilter.BEYOND_RANGE) {
        return Field.NOBODY;
      }
      int sender = groups[nearest];
      if (senders.length == 1) {
        return field.ifInRange(x, y, sender);
      }
      if (!filter.trusts(nearestDistance)) {
        return field.settleAtAnyScale(x, y);
      }
      double near = 0;
      for (int k = from; k < top; k++) {
        near += k == nearest ? 0 : filter.gain(distances[k]);
      }
      double signal = filter.gain(nearestDistance);
      return switch (filter.judge(signal, near + farLeast, near + farMost)) {
        case HEARD -> field.ifInRange(x, y, sender);
        case DROWNED -> Field.NOBODY;
        case UNSURE -> field.refine(x, y, sender, signal);
      };
    }
  }
}
