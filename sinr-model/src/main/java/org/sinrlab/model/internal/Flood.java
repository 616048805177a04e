package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Breadth-first search of the communication graph that never lists its edges: a point that has been
 * reached leaves the tree, so a dense graph costs no more than a sparse one.
 */
public final class Flood {
  private final KdTree tree;
  private final double range;
  private final int[] reachedInNode;
  private final int[] hopsBySlot;
  private final int[] queue;
  private int reached;

  private Flood(KdTree tree, double range) {
    this.tree = tree;
    this.range = range;
    reachedInNode = new int[tree.nodeLimit()];
    hopsBySlot = new int[tree.size()];
    Arrays.fill(hopsBySlot, -1);
    queue = new int[tree.size()];
  }

  /** Returns, by index, the hops from the source to each point, or -1 where there is no path. */
  public static int[] hops(KdTree tree, double range, int source) {
    Flood flood = new Flood(tree, range);
    flood.spreadFrom(tree.slot(source));
    int[] hops = new int[tree.size()];
    Arrays.setAll(hops, index -> flood.hopsBySlot[tree.slot(index)]);
    return hops;
  }

  /** Tells whether the graph is connected. */
  public static boolean isConnected(KdTree tree, double range) {
    Flood flood = new Flood(tree, range);
    flood.spreadFrom(0);
    return flood.reached == tree.size();
  }

  /** Returns the indices of a largest connected component. */
  public static BitSet largestComponent(KdTree tree, double range) {
    Flood flood = new Flood(tree, range);
    int bestStart = 0;
    int bestEnd = 0;
    for (int index = 0; index < tree.size(); index++) {
      int start = flood.reached;
      flood.spreadFrom(tree.slot(index));
      if (flood.reached - start > bestEnd - bestStart) {
        bestStart = start;
        bestEnd = flood.reached;
      }
    }
    BitSet component = new BitSet();
    Arrays.stream(flood.queue, bestStart, bestEnd).map(tree::index).forEach(component::set);
    return component;
  }

  private void spreadFrom(int origin) {
    if (hopsBySlot[origin] >= 0) {
      return;
    }
    int head = reached;
    take(origin, KdTree.ROOT, 0, 0);
    while (head < reached) {
      int slot = queue[head++];
      take(slot, KdTree.ROOT, range, hopsBySlot[slot] + 1);
    }
  }

  /** Queues the points of a node that are new and within {@code radius} of a slot's point. */
  private void take(int slot, int node, double radius, int hops) {
    if (reachedInNode[node] == tree.count(node) || !tree.touches(slot, node, radius)) {
      return;
    }
    int before = reached;
    if (tree.isLeaf(node)) {
      for (int other = tree.start(node); other < tree.end(node); other++) {
        if (hopsBySlot[other] < 0 && tree.within(slot, other, radius)) {
          hopsBySlot[other] = hops;
          queue[reached++] = other;
        }
      }
    } else {
      take(slot, 2 * node, radius, hops);
      take(slot, 2 * node + 1, radius, hops);
    }
    reachedInNode[node] += reached - before;
  }
}
