package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import java.util.BitSet;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * The gains of the near transmitters at all listeners of one tile, in floats. The inner loops run
 * over the listeners, which lets the JIT compiler turn them into vector instructions.
 *
 * <p>Coordinates count from the tile's centre. With u = 2^-24, a listener within ρ of it is thus
 * off by uρ, and a transmitter at distance d by u(ρ + d). The arithmetic adds 6u to a squared
 * distance, which in all is off by a share of u(4ρ/d + 8). Floats are only trusted at listeners
 * with every d ≥ ρ/1024, where that is below 2^-11.9, and α ≤ 4 at most doubles it in a gain.
 */
final class TileSums {
  /** A trusted gain is within a factor 1 + this of the true one. */
  static final double ERROR = 0x1p-10;

  /** The most that a term loses if it underflows, or if its squared distance overflows. */
  static final double LOST = 0x1p-100;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final NearSenders near;
  private final LumpedGroups lumps;
  private final TilePositions positions;

  /** Takes the place of the distances for transmitters that nobody here can decode. */
  private final float[] ignored;

  private final int[] slots;
  private final float[] xs;
  private final float[] ys;
  private final float[] sums;
  private final float[] distances;
  private float[] senderXs = new float[0];
  private float[] senderYs = senderXs;
  private float[] shrinks = senderXs;
  private int size;
  private float leastTrusted;
  private double summingError;

  /** The places of the transmitters, from the one that was last found to be heard. */
  private int[] recent = new int[0];

  TileSums(
      KdTree stations,
      SinrFilter filter,
      BitSet transmitting,
      NearSenders near,
      LumpedGroups lumps,
      int largestTile) {
    this.lumps = lumps;
    positions = new TilePositions(stations, filter);
    ignored = new float[largestTile];
    this.stations = stations;
    this.filter = filter;
    this.transmitting = transmitting;
    this.near = near;
    slots = new int[largestTile];
    xs = new float[largestTile];
    ys = new float[largestTile];
    sums = new float[largestTile];
    distances = new float[largestTile];
  }

  /**
   * Sums the near transmitters at a tile's listeners, and keeps those that may hear one. Returns
   * false, having done nothing, where floats will not do.
   *
   * @param reach no listener decodes a transmitter whose squared distance is above this
   */
  boolean sum(int tile, SenderTree tree, double reach) {
    double x = positions.centreX(tile);
    double y = positions.centreY(tile);
    double radius =
        filter.squared(
            Math.max(x - stations.minX(tile), stations.maxX(tile) - x),
            Math.max(y - stations.minY(tile), stations.maxY(tile) - y));
    leastTrusted = (float) Math.max(0x1p-40, 0x1p-20 * radius * tree.largestShrink);
    // Each addition is off by u of the sum, and so are the five steps from distance to gain.
    summingError = (near.size() + lumps.size() + 10) * 0x1p-23;
    if (!tree.suitsFloats()
        || reach > 0x1p20
        || leastTrusted > reach / 4
        || summingError > 0x1p-8) {
      return false;
    }
    loadListeners(tile);
    loadSenders(tree.senders, x, y);
    add(0, near.candidates());
    dropHopeless(tile, (float) (reach * (1 + ERROR)));
    if (size > 0) {
      for (int place = near.candidates(); place < near.size(); place++) {
        add(senderXs[place], senderYs[place], shrinks[place], 1, ignored);
      }
      for (int k = 0; k < lumps.size(); k++) {
        int group = lumps.group(k);
        add(
            (float) -tree.fromCentroidX(group, x),
            (float) -tree.fromCentroidY(group, y),
            1,
            (float) tree.power(group),
            ignored);
      }
    }
    return true;
  }

  /** Returns the number of stations that were kept. The other methods name them from 0. */
  int size() {
    return size;
  }

  int slot(int k) {
    return slots[k];
  }

  /** Tells whether the error bounds hold at a station. */
  boolean isTrusted(int k) {
    return distances[k] >= leastTrusted;
  }

  /** Judges a trusted station's nearest transmitter. If that is drowned, so are all. */
  Verdict judge(int k, FarField far) {
    double signal = filter.gain(distances[k]);
    return far.judge(
        stations.x(slots[k]),
        stations.y(slots[k]),
        signal,
        ERROR,
        (sums[k] * (1 - summingError) - signal) * (1 - ERROR) - lumps.shortfall(),
        (sums[k] * (1 + summingError) - signal) * (1 + ERROR)
            + near.size() * LOST
            + lumps.excess());
  }

  /** Returns the transmitter that a station hears, if the verdict is that it hears one. */
  int heard(int k) {
    // The last few listeners are close by, so their senders are moved to the front and tried first.
    int place = recent[0];
    for (int next = 1;
        squared(xs[k] - senderXs[place], ys[k] - senderYs[place], shrinks[place]) != distances[k];
        next++) {
      int passed = place;
      place = recent[next];
      recent[next] = passed;
    }
    recent[0] = place;
    return near.name(place);
  }

  /**
   * Tells whether a trusted station's nearest transmitter surely meets the sensitivity condition.
   */
  boolean isWithinRange(int k) {
    return distances[k] * (1 + ERROR) < filter.withinRange;
  }

  private void loadListeners(int tile) {
    size = stations.count(tile);
    System.arraycopy(positions.xs(tile), 0, xs, 0, size);
    System.arraycopy(positions.ys(tile), 0, ys, 0, size);
    Arrays.fill(sums, 0, size, 0);
    Arrays.fill(distances, 0, size, Float.POSITIVE_INFINITY);
  }

  private void loadSenders(RoundSenders senders, double x, double y) {
    if (senderXs.length < near.size()) {
      senderXs = new float[2 * near.size()];
      senderYs = new float[2 * near.size()];
      shrinks = new float[2 * near.size()];
      recent = new int[2 * near.size()];
    }
    for (int place = 0; place < near.size(); place++) {
      senderXs[place] = (float) filter.scaled(senders.xs[near.name(place)] - x);
      senderYs[place] = (float) filter.scaled(senders.ys[near.name(place)] - y);
      recent[place] = place;
      shrinks[place] = (float) senders.shrinks[near.name(place)];
    }
  }

  /** Drops the stations that transmit, are out of reach, or are drowned by what has been summed. */
  private void dropHopeless(int tile, float reach) {
    int start = stations.start(tile);
    for (int slot = transmitting.nextSetBit(start);
        slot >= 0 && slot < start + size;
        slot = transmitting.nextSetBit(slot + 1)) {
      distances[slot - start] = Float.POSITIVE_INFINITY;
    }
    // Neither loop branches, because no processor can foresee who stays.
    int reached = 0;
    for (int k = 0; k < size; k++) {
      slots[reached] = k;
      reached += ~Float.floatToRawIntBits(reach - distances[k]) >>> 31;
    }
    double margin = 1 + 2 * ERROR + 2 * filter.roughness;
    int kept = 0;
    for (int place = 0; place < reached; place++) {
      int k = slots[place];
      float distance = distances[k];
      double signal = filter.roughGain(distance) * margin;
      double spare = signal - filter.needed(sums[k] * (1 - summingError - ERROR) - signal);
      int drowned = (int) (Double.doubleToRawLongBits(spare) >> 32);
      slots[kept] = start + k;
      xs[kept] = xs[k];
      ys[kept] = ys[k];
      sums[kept] = sums[k];
      distances[kept] = distance;
      kept += (~drowned | Float.floatToRawIntBits(distance - leastTrusted)) >>> 31;
    }
    size = kept;
  }

  private void add(int from, int to) {
    for (int place = from; place < to; place++) {
      add(senderXs[place], senderYs[place], shrinks[place], 1, distances);
    }
  }

  private void add(float x, float y, float shrink, float power, float[] least) {
    double alpha = filter.physics.alpha();
    if (alpha == 3) {
      addCubes(x, y, shrink, power, least);
    } else if (alpha == 2.5) {
      addRoots(x, y, shrink, power, least);
    } else {
      addEven(x, y, shrink, alpha == 4 ? power : 0, alpha == 4 ? 0 : power, least);
    }
  }

  private void addCubes(float x, float y, float shrink, float power, float[] least) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      sums[k] += power / (squared * (float) Math.sqrt(squared));
      least[k] = Math.min(least[k], squared);
    }
  }

  private void addRoots(float x, float y, float shrink, float power, float[] least) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      sums[k] += power / (squared * (float) Math.sqrt((float) Math.sqrt(squared)));
      least[k] = Math.min(least[k], squared);
    }
  }

  /** One of the two powers is 0. The first is that for α = 4, and the second for α = 2. */
  private void addEven(float x, float y, float shrink, float fourth, float second, float[] least) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      float inverse = 1 / squared;
      sums[k] += inverse * (fourth * inverse + second);
      least[k] = Math.min(least[k], squared);
    }
  }

  private static float squared(float dx, float dy, float shrink) {
    return (dx * dx + dy * dy) * shrink;
  }
}
