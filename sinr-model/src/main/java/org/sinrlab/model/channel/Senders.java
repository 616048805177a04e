package org.sinrlab.model.channel;

import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.SinrFilter.Verdict;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.KdTree;

/**
 * One round's transmitters, each named by its place in the arrays, and the last resorts for a
 * listener whose verdict the bounds have left open. Nothing here changes, so threads may share it.
 */
final class Senders {
  static final int NOBODY = -1;

  final double[] xs;
  final double[] ys;
  final int[] indices;
  private final SinrFilter filter;

  Senders(SinrFilter filter, KdTree stations, int[] slots) {
    this.filter = filter;
    xs = new double[slots.length];
    ys = new double[slots.length];
    indices = new int[slots.length];
    for (int k = 0; k < slots.length; k++) {
      xs[k] = stations.x(slots[k]);
      ys[k] = stations.y(slots[k]);
      indices[k] = stations.index(slots[k]);
    }
  }

  /** Returns the sum of the rough gains at (x, y) of a run of transmitters, without one of them. */
  double roughSum(double x, double y, int from, int to, int without) {
    return from <= without && without < to
        ? roughSum(x, y, from, without) + roughSum(x, y, without + 1, to)
        : roughSum(x, y, from, to);
  }

  /**
   * Returns who is heard at (x, y), given its nearest transmitter by doubles and a verdict on that.
   */
  int conclude(double x, double y, int sender, double squaredDistance, Verdict verdict) {
    Verdict finer = verdict;
    if (verdict == Verdict.UNSURE) {
      double sum = 0;
      for (int other = 0; other < xs.length; other++) {
        sum += other == sender ? 0 : filter.gain(filter.squared(x - xs[other], y - ys[other]));
      }
      finer = filter.judge(filter.gain(squaredDistance), sum, sum);
    }
    if (finer == Verdict.UNSURE) {
      return settle(x, y);
    }
    return finer == Verdict.HEARD
            && (squaredDistance < SinrFilter.WITHIN_RANGE || inRange(x, y, sender))
        ? sender
        : NOBODY;
  }

  /**
   * Returns who is heard at (x, y): by ratios of distances, which hold at any scale, or else
   * exactly.
   */
  int settle(double x, double y) {
    double[] distances = new double[xs.length];
    int sender = 0;
    for (int other = 0; other < distances.length; other++) {
      distances[other] = Distances.length(x - xs[other], y - ys[other]);
      sender = distances[other] < distances[sender] ? other : sender;
    }
    double nearest = distances[sender];
    Verdict verdict = Verdict.UNSURE;
    if (nearest >= Double.MIN_NORMAL) {
      double sum = 0;
      for (int other = 0; other < distances.length; other++) {
        sum += other == sender ? 0 : gainAtRatio(distances[other] / nearest);
      }
      verdict = filter.judgeRelative(gainAtRatio(filter.physics.range() / nearest), sum);
    }
    if (verdict != Verdict.UNSURE) {
      return verdict == Verdict.HEARD && inRange(x, y, sender) ? sender : NOBODY;
    }
    List<ExactSinr.Source> sources =
        IntStream.range(0, xs.length)
            .mapToObj(k -> new ExactSinr.Source(new Point(xs[k], ys[k]), 1))
            .toList();
    return ExactSinr.decoded(filter.physics, true, new Point(x, y), sources).orElse(NOBODY);
  }

  private double roughSum(double x, double y, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += filter.roughGain(filter.squared(x - xs[k], y - ys[k]));
    }
    return sum;
  }

  private boolean inRange(double x, double y, int sender) {
    return Distances.within(x, y, xs[sender], ys[sender], filter.physics.range());
  }

  private double gainAtRatio(double ratio) {
    return filter.gain(ratio * ratio);
  }
}
