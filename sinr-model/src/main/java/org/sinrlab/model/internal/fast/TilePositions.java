package org.sinrlab.model.internal.fast;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.sinrlab.model.internal.KdTree;

/**
 * The stations below a node of the tree, as floats from the node's centre and in units of the
 * range. They are worked out when first asked for.
 */
final class TilePositions {
  private final KdTree stations;
  private final SinrFilter filter;

  /** For node k, the first coordinates at 2k and the second at 2k + 1. */
  private final Map<Integer, float[]> known = new HashMap<>();

  TilePositions(KdTree stations, SinrFilter filter) {
    this.stations = stations;
    this.filter = filter;
  }

  double centreX(int node) {
    return (stations.minX(node) + stations.maxX(node)) / 2;
  }

  double centreY(int node) {
    return (stations.minY(node) + stations.maxY(node)) / 2;
  }

  /** Returns the first coordinates, in order of slot. They must not be changed. */
  float[] xs(int node) {
    float[] xs = known.get(2 * node);
    return xs != null ? xs : store(2 * node, centreX(node), stations::x);
  }

  float[] ys(int node) {
    float[] ys = known.get(2 * node + 1);
    return ys != null ? ys : store(2 * node + 1, centreY(node), stations::y);
  }

  private float[] store(int at, double centre, IntToDoubleFunction coordinate) {
    int start = stations.start(at / 2);
    float[] offsets = new float[stations.count(at / 2)];
    for (int k = 0; k < offsets.length; k++) {
      offsets[k] = (float) filter.scaled(coordinate.applyAsDouble(start + k) - centre);
    }
    known.put(at, offsets);
    return offsets;
  }
}
