package org.sinrlab.model.internal;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Lists and counts neighbours in the communication graph. */
public final class Neighbors {
  private Neighbors() {}

  /** Returns the indices of the other points within range of the one with this index, sorted. */
  public static int[] of(KdTree tree, double range, int index) {
    IntStream.Builder found = IntStream.builder();
    collect(tree, range, tree.slot(index), KdTree.ROOT, found);
    return found.build().sorted().toArray();
  }

  /** Returns the largest degree. Nodes wholly in range are counted without being opened. */
  public static int maxDegree(KdTree tree, double range) {
    int most = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      most = Math.max(most, count(tree, range, slot, KdTree.ROOT) - 1);
    }
    return most;
  }

  private static void collect(KdTree tree, double range, int slot, int node, IntConsumer found) {
    if (!tree.touches(slot, node, range)) {
      return;
    }
    if (!tree.isLeaf(node)) {
      collect(tree, range, slot, 2 * node, found);
      collect(tree, range, slot, 2 * node + 1, found);
      return;
    }
    for (int other = tree.start(node); other < tree.end(node); other++) {
      if (other != slot && tree.within(slot, other, range)) {
        found.accept(tree.index(other));
      }
    }
  }

  private static int count(KdTree tree, double range, int slot, int node) {
    if (!tree.touches(slot, node, range)) {
      return 0;
    }
    if (tree.covers(slot, node, range)) {
      return tree.count(node);
    }
    if (!tree.isLeaf(node)) {
      return count(tree, range, slot, 2 * node) + count(tree, range, slot, 2 * node + 1);
    }
    int found = 0;
    for (int other = tree.start(node); other < tree.end(node); other++) {
      found += tree.within(slot, other, range) ? 1 : 0;
    }
    return found;
  }
}
