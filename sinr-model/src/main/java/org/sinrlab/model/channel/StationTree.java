package org.sinrlab.model.channel;

import java.util.BitSet;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.KdTree;

/** A network's stations in the order of its k-d tree, with their powers. Immutable. */
final class StationTree {
  /** Exact arithmetic on ratios above 1 takes memory in proportion to α. */
  private static final double MAX_ALPHA = 100;

  final KdTree tree;

  /** By slot, and empty if all powers are 1. */
  private final double[] powers;

  private final double[] shrinks;

  StationTree(Network network) {
    tree = KdTree.of(network.deployment().stations());
    powers = new double[network.hasUniformPower() ? 0 : network.size()];
    shrinks = new double[powers.length];
    for (int slot = 0; slot < powers.length; slot++) {
      powers[slot] = network.power(tree.index(slot));
      shrinks[slot] = Math.pow(powers[slot], -2 / network.physics().alpha());
    }
  }

  /** Returns the network, unless its α is too large for a channel other than the paper's. */
  static Network withModestAlpha(Network network) {
    double alpha = network.physics().alpha();
    if (alpha > MAX_ALPHA) {
      throw new InputException("on this channel alpha must be at most 100, not " + alpha);
    }
    return network;
  }

  boolean hasUniformPower() {
    return powers.length == 0;
  }

  double power(int slot) {
    return powers.length == 0 ? 1 : powers[slot];
  }

  /** Returns the factor on a sender's squared distances; see {@link SinrFilter}. */
  double shrink(int slot) {
    return shrinks.length == 0 ? 1 : shrinks[slot];
  }

  int[] slots(int[] indices) {
    int[] slots = new int[indices.length];
    for (int k = 0; k < slots.length; k++) {
      slots[k] = tree.slot(indices[k]);
    }
    return slots;
  }

  /** Returns the slots of these stations in ascending order, and leaves just those set in a set. */
  int[] sortedSlots(int[] indices, BitSet set) {
    set.clear();
    for (int index : indices) {
      set.set(tree.slot(index));
    }
    return TransmitterIndices.members(set, indices.length);
  }
}
