package org.sinrlab.model.internal.fast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Many transmitters around one node, for the listeners that need their whole sum. They are kept as
 * floats in blocks of a fixed length, which the JIT compiler turns into vector instructions.
 */
final class SenderBlocks {
  private static final int BLOCK = 256;

  private final double alpha;
  private final List<float[]> xs = new ArrayList<>();
  private final List<float[]> ys = new ArrayList<>();
  private final List<float[]> shrinks = new ArrayList<>();
  private final float[] sums = new float[BLOCK];

  /** For each run of consecutive names: its first name, and its first place in the blocks. */
  private int[] firstNames = new int[64];

  private int[] firstPlaces = new int[64];
  private int runs;
  private int size;

  SenderBlocks(double alpha) {
    this.alpha = alpha;
  }

  /**
   * Returns a bound on the relative error of a sum at a listener, or infinity where floats will not
   * do: if α needs more than square roots, or the nearest transmitter is very close for the
   * network's extent.
   *
   * @param distance the least squared distance to a transmitter, times its shrink
   */
  static double error(double alpha, SenderTree tree, double x, double y, double distance) {
    // A float is off by 2^-24 of its size. Relative to a distance, which is at least the nearest,
    // its two ends are thus off by 2^-24 · (2 · own / nearest + 1). The rest is arithmetic, and
    // the sum of blocks.
    double nearest = Math.sqrt(distance / tree.largestShrink);
    double own =
        Math.abs(tree.fromCentroidX(SenderTree.ROOT, x))
            + Math.abs(tree.fromCentroidY(SenderTree.ROOT, y));
    double error =
        0x1p-23
            * (alpha * ((1.05 * own + 1e-6 * tree.diagonal()) / nearest + 5)
                + 8
                + (double) tree.count(SenderTree.ROOT) / BLOCK);
    return tree.suitsFloats() && error < 0x1p-8 && distance > 0x1p-40
        ? error
        : Double.POSITIVE_INFINITY;
  }

  void clear() {
    size = 0;
    runs = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Takes the transmitters of some groups, which are in order. */
  void fill(SenderTree tree, int[] groups, int count) {
    for (int k = 0; k < count; ) {
      int from = tree.start(groups[k]);
      int to = from;
      while (k < count && tree.start(groups[k]) == to) {
        to += tree.count(groups[k++]);
      }
      append(tree, from, to);
    }
    // A transmitter at infinity adds nothing.
    Arrays.fill(xs.get((size - 1) / BLOCK), (size - 1) % BLOCK + 1, BLOCK, Float.POSITIVE_INFINITY);
  }

  /** Returns the gains at (x, y) of all but one of the list. Each may lose 2^-100 to underflow. */
  double sum(SenderTree tree, double x, double y, int without) {
    int found = Arrays.binarySearch(firstNames, 0, runs, without);
    int run = found >= 0 ? found : -found - 2;
    int place = firstPlaces[run] + without - firstNames[run];
    xs.get(place / BLOCK)[place % BLOCK] = Float.POSITIVE_INFINITY;
    double sum =
        sum(
            (float) tree.fromCentroidX(SenderTree.ROOT, x),
            (float) tree.fromCentroidY(SenderTree.ROOT, y));
    xs.get(place / BLOCK)[place % BLOCK] = tree.floatXs[without];
    return sum;
  }

  private double sum(float x, float y) {
    Arrays.fill(sums, 0);
    for (int block = 0; block * BLOCK < size; block++) {
      if (alpha == 3) {
        addCubes(x, y, xs.get(block), ys.get(block), shrinks.get(block), sums);
      } else if (alpha == 2.5) {
        addRoots(x, y, xs.get(block), ys.get(block), shrinks.get(block), sums);
      } else {
        addEven(x, y, alpha == 4 ? 1 : 0, xs.get(block), ys.get(block), shrinks.get(block), sums);
      }
    }
    double total = 0;
    for (int k = 0; k < BLOCK; k += 4) {
      total += (sums[k] + sums[k + 1]) + (sums[k + 2] + sums[k + 3]);
    }
    return total;
  }

  private void append(SenderTree tree, int from, int to) {
    if (runs == firstNames.length) {
      firstNames = Arrays.copyOf(firstNames, 2 * runs);
      firstPlaces = Arrays.copyOf(firstPlaces, 2 * runs);
    }
    firstNames[runs] = from;
    firstPlaces[runs++] = size;
    for (int name = from; name < to; ) {
      if (size == xs.size() * BLOCK) {
        xs.add(new float[BLOCK]);
        ys.add(new float[BLOCK]);
        shrinks.add(new float[BLOCK]);
        Arrays.fill(shrinks.get(size / BLOCK), 1);
      }
      int length = Math.min(to - name, BLOCK - size % BLOCK);
      System.arraycopy(tree.floatXs, name, xs.get(size / BLOCK), size % BLOCK, length);
      System.arraycopy(tree.floatYs, name, ys.get(size / BLOCK), size % BLOCK, length);
      System.arraycopy(tree.floatShrinks, name, shrinks.get(size / BLOCK), size % BLOCK, length);
      name += length;
      size += length;
    }
  }

  private static void addCubes(
      float x, float y, float[] xs, float[] ys, float[] shrinks, float[] sums) {
    for (int k = 0; k < sums.length; k++) {
      float squared = ((x - xs[k]) * (x - xs[k]) + (y - ys[k]) * (y - ys[k])) * shrinks[k];
      sums[k] += 1 / (squared * (float) Math.sqrt(squared));
    }
  }

  private static void addRoots(
      float x, float y, float[] xs, float[] ys, float[] shrinks, float[] sums) {
    for (int k = 0; k < sums.length; k++) {
      float squared = ((x - xs[k]) * (x - xs[k]) + (y - ys[k]) * (y - ys[k])) * shrinks[k];
      sums[k] += 1 / (squared * (float) Math.sqrt((float) Math.sqrt(squared)));
    }
  }

  /** With a weight of 0 the gain is for α = 2, and with 1 for α = 4. */
  private static void addEven(
      float x, float y, float weight, float[] xs, float[] ys, float[] shrinks, float[] sums) {
    for (int k = 0; k < sums.length; k++) {
      float inverse = 1 / (((x - xs[k]) * (x - xs[k]) + (y - ys[k]) * (y - ys[k])) * shrinks[k]);
      sums[k] += inverse * (weight * inverse + (1 - weight));
    }
  }
}
