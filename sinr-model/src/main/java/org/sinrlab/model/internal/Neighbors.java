package org.sinrlab.model.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lists and counts neighbours in the communication graph. */
public final class Neighbors {
  private final KdTree tree;
  private final double range;
  private final int slot;
  private final int limit;
  private int[] found = new int[32];
  private int size;

  private Neighbors(KdTree tree, double range, int slot, int limit) {
    this.tree = tree;
    this.range = range;
    this.slot = slot;
    this.limit = limit;
  }

  /** Returns the indices of the other points within range of the one with this index, sorted. */
  public static int[] of(KdTree tree, double range, int index) {
    return Objects.requireNonNull(atMost(tree, range, index, Integer.MAX_VALUE));
  }

  /** Returns the same, or null as soon as there are more than the limit. */
  public static int @Nullable [] atMost(KdTree tree, double range, int index, int limit) {
    Neighbors search = new Neighbors(tree, range, tree.slot(index), limit);
    search.collect(KdTree.ROOT);
    if (search.size > limit) {
      return null;
    }
    Arrays.sort(search.found, 0, search.size);
    return Arrays.copyOf(search.found, search.size);
  }

  /** Returns the largest degree. Nodes wholly in range are counted without being opened. */
  public static int maxDegree(KdTree tree, double range) {
    int most = 0;
    for (int slot = 0; slot < tree.size(); slot++) {
      most = Math.max(most, degree(tree, range, slot));
    }
    return most;
  }

  /** Returns the number of neighbours of the point in a slot. */
  public static int degree(KdTree tree, double range, int slot) {
    return count(tree, range, slot, KdTree.ROOT) - 1;
  }

  private void collect(int node) {
    if (size > limit || !tree.touches(slot, node, range)) {
      return;
    }
    if (!tree.isLeaf(node)) {
      collect(2 * node);
      collect(2 * node + 1);
      return;
    }
    if (size + tree.count(node) > found.length) {
      found = Arrays.copyOf(found, 2 * (size + tree.count(node)));
    }
    for (int other = tree.start(node); other < tree.end(node); other++) {
      found[size] = tree.index(other);
      size += other != slot && tree.within(slot, other, range) ? 1 : 0;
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
