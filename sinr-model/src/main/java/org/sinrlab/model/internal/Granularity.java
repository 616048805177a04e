package org.sinrlab.model.internal;

/**
 * The granularity g: the range over the distance of a closest pair.
 *
 * @param log2 log₂ g, rounded
 * @param depth the least k ≥ 0 with 2^k ≥ g, exactly
 */
public record Granularity(double log2, int depth) {
  /** Measures distinct points; a single one has g = 1. */
  public static Granularity of(KdTree tree, double range) {
    if (tree.size() == 1) {
      return new Granularity(0, 0);
    }
    Fraction squared = Fraction.of(range).pow(2).over(new ClosestPair(tree).squaredDistance());
    // Write g² = m · 4^k with 1/4 < m ≤ 1.
    int k = (squared.numerator().bitLength() - squared.denominator().bitLength()) / 2 - 2;
    while (squared.timesPowerOfTwo(-2 * k).compareToOne() > 0) {
      k++;
    }
    double m = Math.scalb(squared.timesPowerOfTwo(62 - 2 * k).floor().doubleValue(), -62);
    return new Granularity(k + StrictMath.log(m) / StrictMath.log(4), Math.max(0, k));
  }

  private static final class ClosestPair {
    private final KdTree tree;
    private int first = 0;
    private int second = 1;
    private double distance;

    ClosestPair(KdTree tree) {
      this.tree = tree;
      distance = tree.distance(first, second);
      for (int slot = 0; slot < tree.size(); slot++) {
        search(slot, KdTree.ROOT);
      }
    }

    Fraction squaredDistance() {
      return Fraction.of(
          Distances.squared(tree.x(first), tree.y(first), tree.x(second), tree.y(second)));
    }

    /** Tries the pairs of this slot with the later slots of a node. */
    private void search(int slot, int node) {
      if (tree.end(node) <= slot + 1
          || Distances.surelyLess(distance, tree.distanceToBox(slot, node))) {
        return;
      }
      if (!tree.isLeaf(node)) {
        search(slot, 2 * node);
        search(slot, 2 * node + 1);
        return;
      }
      for (int other = Math.max(slot + 1, tree.start(node)); other < tree.end(node); other++) {
        if (isCloser(slot, other)) {
          first = slot;
          second = other;
          distance = tree.distance(slot, other);
        }
      }
    }

    private boolean isCloser(int slot, int other) {
      return Distances.compare(
              tree.x(slot),
              tree.y(slot),
              tree.x(other),
              tree.y(other),
              tree.x(first),
              tree.y(first),
              tree.x(second),
              tree.y(second))
          < 0;
    }
  }
}
