package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least double range that connects a set of points. Borůvka's algorithm on rounded distances
 * gets within a few ulps, and exact connectivity tests settle the last bits.
 */
public final class ConnectingRange {
  private static final int MIXED = -1;

  private final KdTree tree;
  private final int[] parent;
  private final int[] componentOfSlot;
  private final int[] componentOfNode;
  private final double[] shortestExit;
  private final int[] exitTarget;
  private double longestEdge;

  private ConnectingRange(KdTree tree) {
    this.tree = tree;
    parent = IntStream.range(0, tree.size()).toArray();
    componentOfSlot = new int[tree.size()];
    componentOfNode = new int[tree.nodeLimit()];
    shortestExit = new double[tree.size()];
    exitTarget = new int[tree.size()];
  }

  /** Returns the connecting range of distinct points; 0 if there is only one. */
  public static double of(KdTree tree) {
    if (tree.size() == 1) {
      return 0;
    }
    ConnectingRange forest = new ConnectingRange(tree);
    while (forest.label(KdTree.ROOT) == MIXED) {
      forest.joinComponents();
    }
    double range = forest.longestEdge;
    while (Flood.isConnected(tree, range)) {
      range = Math.nextDown(range);
    }
    do {
      range = Math.nextUp(range);
    } while (!Flood.isConnected(tree, range));
    return range;
  }

  private void joinComponents() {
    Arrays.fill(shortestExit, Double.POSITIVE_INFINITY);
    for (int slot = 0; slot < tree.size(); slot++) {
      searchExit(slot, KdTree.ROOT, 0);
    }
    for (int slot = 0; slot < tree.size(); slot++) {
      if (componentOfSlot[slot] == slot) {
        longestEdge = Math.max(longestEdge, shortestExit[slot]);
        parent[find(slot)] = find(exitTarget[slot]);
      }
    }
  }

  private void searchExit(int slot, int node, double distanceToNode) {
    int component = componentOfSlot[slot];
    // Only the longest edge matters, so any exit that is no longer than it will do.
    if (componentOfNode[node] == component
        || distanceToNode >= shortestExit[component]
        || shortestExit[component] <= longestEdge) {
      return;
    }
    if (tree.isLeaf(node)) {
      for (int other = tree.start(node); other < tree.end(node); other++) {
        if (componentOfSlot[other] != component
            && tree.distance(slot, other) < shortestExit[component]) {
          shortestExit[component] = tree.distance(slot, other);
          exitTarget[component] = other;
        }
      }
      return;
    }
    double left = tree.distanceToBox(slot, 2 * node);
    double right = tree.distanceToBox(slot, 2 * node + 1);
    int nearer = left <= right ? 2 * node : 2 * node + 1;
    searchExit(slot, nearer, Math.min(left, right));
    searchExit(slot, nearer ^ 1, Math.max(left, right));
  }

  /** Records the component of every slot and node below this one, and returns the node's own. */
  private int label(int node) {
    int component;
    if (tree.isLeaf(node)) {
      component = find(tree.start(node));
      for (int slot = tree.start(node); slot < tree.end(node); slot++) {
        componentOfSlot[slot] = find(slot);
        component = componentOfSlot[slot] == component ? component : MIXED;
      }
    } else {
      int left = label(2 * node);
      component = label(2 * node + 1) == left ? left : MIXED;
    }
    componentOfNode[node] = component;
    return component;
  }

  private int find(int slot) {
    int at = slot;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
