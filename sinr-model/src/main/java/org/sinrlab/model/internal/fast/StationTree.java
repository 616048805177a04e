package org.sinrlab.model.internal.fast;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.TransmitterIndices;

/** A network's stations in the order of its k-d tree, with their powers. */
final class StationTree {

  final KdTree tree;
  private final double alpha;

  /** By slot, and empty if all powers are 1. */
  private final double[] powers;

  private final double[] shrinks;
  private double[] scratch = {};

  StationTree(Network network) {
    tree = KdTree.of(network.deployment().stations());
    alpha = network.physics().alpha();
    powers = new double[network.hasUniformPower() ? 0 : network.size()];
    shrinks = new double[powers.length];
    for (int slot = 0; slot < powers.length; slot++) {
      powers[slot] = network.power(tree.index(slot));
      shrinks[slot] = shrinkOf(powers[slot]);
    }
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

  double shrinkOf(double power) {
    return Math.pow(power, -2 / alpha);
  }

  /** Returns chosen powers by slot, in an array that the next call overwrites; null stays null. */
  double @Nullable [] bySlot(int[] indices, double @Nullable [] chosen) {
    if (chosen == null) {
      return null;
    }
    scratch = scratch.length == 0 ? new double[tree.size()] : scratch;
    for (int k = 0; k < indices.length; k++) {
      scratch[tree.slot(indices[k])] = chosen[k];
    }
    return scratch;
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
