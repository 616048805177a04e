package org.sinrlab.model.channel;

import java.util.BitSet;
import org.sinrlab.model.channel.SinrFilter.Verdict;
import org.sinrlab.model.internal.KdTree;

/**
 * The gains of the near transmitters at all listeners of one tile, in floats. The inner loops run
 * over the listeners, which lets the JIT compiler turn them into vector instructions.
 *
 * <p>Coordinates count from the tile's centre. With u = 2^-24, a listener within ρ of it is thus
 * off by uρ, and a transmitter at distance d by u(ρ + d). The arithmetic adds 6u to a squared
 * distance, which in all is off by a share of u(4ρ/d + 8). Floats are only trusted at listeners
 * with every d ≥ ρ/256, where that is below 2^-13.9, and α ≤ 4 at most doubles it in a gain.
 */
final class TileSums {
  /** A trusted gain is within a factor 1 + this of the true one. */
  static final double ERROR = 0x1p-12;

  /** The most that a term loses if it underflows, or if its squared distance overflows. */
  static final double LOST = 0x1p-100;

  private final KdTree stations;
  private final SinrFilter filter;
  private final BitSet transmitting;
  private final NearSenders near;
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
  private int lastFound;

  TileSums(
      KdTree stations, SinrFilter filter, BitSet transmitting, NearSenders near, int largestTile) {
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
    double x = (stations.minX(tile) + stations.maxX(tile)) / 2;
    double y = (stations.minY(tile) + stations.maxY(tile)) / 2;
    double radius =
        filter.squared(
            Math.max(x - stations.minX(tile), stations.maxX(tile) - x),
            Math.max(y - stations.minY(tile), stations.maxY(tile) - y));
    leastTrusted = (float) Math.max(0x1p-40, 0x1p-16 * radius * tree.largestShrink);
    // Each addition is off by u of the sum, and so are the four steps from distance to gain.
    summingError = (near.size() + 8) * 0x1p-23;
    if (!tree.suitsFloats()
        || reach > 0x1p20
        || leastTrusted > reach / 4
        || summingError > 0x1p-8) {
      return false;
    }
    loadListeners(tile, x, y);
    loadSenders(tree.senders, x, y);
    add(0, near.candidates());
    dropHopeless((float) (reach * (1 + ERROR)));
    add(near.candidates(), size == 0 ? 0 : near.size());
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
        (sums[k] * (1 - summingError) - signal) * (1 - ERROR),
        (sums[k] * (1 + summingError) - signal) * (1 + ERROR) + near.size() * LOST);
  }

  /** Returns the transmitter that a station hears, if the verdict is that it hears one. */
  int heard(int k) {
    // The next listener is close by, and often hears the same.
    int place = lastFound;
    while (squared(xs[k] - senderXs[place], ys[k] - senderYs[place], shrinks[place])
        != distances[k]) {
      place = place + 1 == near.size() ? 0 : place + 1;
    }
    lastFound = place;
    return near.name(place);
  }

  private void loadListeners(int tile, double x, double y) {
    int k = 0;
    for (int slot = stations.start(tile); slot < stations.end(tile); slot++) {
      slots[k] = slot;
      xs[k] = (float) filter.scaled(stations.x(slot) - x);
      ys[k] = (float) filter.scaled(stations.y(slot) - y);
      sums[k] = 0;
      distances[k] = Float.POSITIVE_INFINITY;
      k += transmitting.get(slot) ? 0 : 1;
    }
    size = k;
  }

  private void loadSenders(RoundSenders senders, double x, double y) {
    if (senderXs.length < near.size()) {
      senderXs = new float[2 * near.size()];
      senderYs = new float[2 * near.size()];
      shrinks = new float[2 * near.size()];
    }
    for (int place = 0; place < near.size(); place++) {
      senderXs[place] = (float) filter.scaled(senders.xs[near.name(place)] - x);
      senderYs[place] = (float) filter.scaled(senders.ys[near.name(place)] - y);
      shrinks[place] = (float) senders.shrinks[near.name(place)];
    }
    lastFound = 0;
  }

  /** Drops the stations that are out of reach, or drowned by what has been summed. No branches. */
  private void dropHopeless(float reach) {
    double margin = 1 + 2 * ERROR + 2 * filter.roughness;
    int kept = 0;
    for (int k = 0; k < size; k++) {
      float distance = distances[k];
      double signal = filter.roughGain(distance) * margin;
      double spare = signal - filter.needed(sums[k] * (1 - summingError - ERROR) - signal);
      int hopeless =
          (int) (Double.doubleToRawLongBits(spare) >> 32)
              | Float.floatToRawIntBits(reach - distance);
      slots[kept] = slots[k];
      xs[kept] = xs[k];
      ys[kept] = ys[k];
      sums[kept] = sums[k];
      distances[kept] = distance;
      kept += (~hopeless | Float.floatToRawIntBits(distance - leastTrusted)) >>> 31;
    }
    size = kept;
  }

  private void add(int from, int to) {
    double alpha = filter.physics.alpha();
    for (int place = from; place < to; place++) {
      if (alpha == 3) {
        addCubes(senderXs[place], senderYs[place], shrinks[place]);
      } else if (alpha == 2.5) {
        addRoots(senderXs[place], senderYs[place], shrinks[place]);
      } else {
        addEven(senderXs[place], senderYs[place], shrinks[place], alpha == 4 ? 1 : 0);
      }
    }
  }

  private void addCubes(float x, float y, float shrink) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      sums[k] += 1 / (squared * (float) Math.sqrt(squared));
      distances[k] = Math.min(distances[k], squared);
    }
  }

  private void addRoots(float x, float y, float shrink) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      sums[k] += 1 / (squared * (float) Math.sqrt((float) Math.sqrt(squared)));
      distances[k] = Math.min(distances[k], squared);
    }
  }

  /** With a weight of 0 the gain is for α = 2, and with 1 for α = 4. */
  private void addEven(float x, float y, float shrink, float weight) {
    for (int k = 0; k < size; k++) {
      float squared = squared(xs[k] - x, ys[k] - y, shrink);
      float inverse = 1 / squared;
      sums[k] += inverse * (weight * inverse + (1 - weight));
      distances[k] = Math.min(distances[k], squared);
    }
  }

  private static float squared(float dx, float dy, float shrink) {
    return (dx * dx + dy * dy) * shrink;
  }
}
