package org.sinrlab.model.internal.fast;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.fast.SinrFilter.Verdict;

/**
 * One round's transmitters, each named by its place in the arrays, and the last resorts for a
 * listener whose verdict the bounds have left open. Nothing here changes, so threads may share it.
 */
final class RoundSenders {
  static final int NOBODY = -1;

  final double[] xs;
  final double[] ys;
  final int[] indices;
  final double[] powers;
  final double[] shrinks;
  private final boolean standard;
  private final SinrFilter filter;

  /** Takes the stations in these slots. Chosen powers, by slot, replace their own. */
  RoundSenders(SinrFilter filter, StationTree stations, int[] slots, double @Nullable [] chosen) {
    this.filter = filter;
    boolean uniform = stations.hasUniformPower() && chosen == null;
    standard = filter.sensitive && uniform;
    powers = new double[slots.length];
    shrinks = uniform ? powers : new double[slots.length];
    xs = new double[slots.length];
    ys = new double[slots.length];
    indices = new int[slots.length];
    for (int k = 0; k < slots.length; k++) {
      xs[k] = stations.tree.x(slots[k]);
      ys[k] = stations.tree.y(slots[k]);
      indices[k] = stations.tree.index(slots[k]);
      powers[k] = chosen == null ? stations.power(slots[k]) : chosen[slots[k]];
      shrinks[k] = chosen == null ? stations.shrink(slots[k]) : stations.shrinkOf(powers[k]);
    }
  }

  /** Returns a sender's squared distance from (x, y), times its shrink. */
  double distance(int sender, double x, double y) {
    return filter.squared(x - xs[sender], y - ys[sender]) * shrinks[sender];
  }

  /** Returns the senders for the exact judges, each with its power times a factor. */
  List<ExactSinr.Source> sources(IntToDoubleFunction factor) {
    return IntStream.range(0, xs.length)
        .mapToObj(
            k -> new ExactSinr.Source(new Point(xs[k], ys[k]), powers[k] * factor.applyAsDouble(k)))
        .toList();
  }

  /** Returns the sum of the rough gains at (x, y) of a run of transmitters, without one of them. */
  double roughSum(double x, double y, int from, int to, int without) {
    return from <= without && without < to
        ? roughSum(x, y, from, without) + roughSum(x, y, without + 1, to)
        : roughSum(x, y, from, to);
  }

  /** Returns the sum of the gains at (x, y) of all transmitters but one. */
  double sum(double x, double y, int without) {
    double sum = 0;
    for (int other = 0; other < xs.length; other++) {
      sum += other == without ? 0 : filter.gain(distance(other, x, y));
    }
    return sum;
  }

  /**
   * Returns who is heard at (x, y), given its nearest transmitter by doubles and a verdict on that.
   */
  int conclude(double x, double y, int sender, double squaredDistance, Verdict verdict) {
    Verdict finer = verdict;
    if (verdict == Verdict.UNSURE) {
      double sum = sum(x, y, sender);
      finer = filter.judge(filter.gain(squaredDistance), sum, sum);
    }
    if (finer == Verdict.UNSURE) {
      return settle(x, y);
    }
    return finer == Verdict.HEARD ? ifInRange(x, y, sender, squaredDistance) : NOBODY;
  }

  /** Returns a sender that prevails over the others, unless it fails the sensitivity condition. */
  int ifInRange(double x, double y, int sender, double squaredDistance) {
    return squaredDistance < filter.withinRange || inRange(x, y, sender) ? sender : NOBODY;
  }

  /**
   * Returns who is heard at (x, y): by ratios of distances, which hold at any scale, or else
   * exactly.
   */
  int settle(double x, double y) {
    if (!standard) {
      return LogarithmicJudge.decoded(
              filter.physics, filter.sensitive, new Point(x, y), sources(k -> 1))
          .orElse(NOBODY);
    }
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
    return ExactSinr.decoded(filter.physics, true, new Point(x, y), sources(k -> 1)).orElse(NOBODY);
  }

  private double roughSum(double x, double y, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += filter.roughGain(distance(k, x, y));
    }
    return sum;
  }

  private boolean inRange(double x, double y, int sender) {
    return !filter.sensitive
        || ExactSinr.reaches(
            filter.physics, powers[sender], new Point(xs[sender], ys[sender]), new Point(x, y));
  }

  private double gainAtRatio(double ratio) {
    return filter.gain(ratio * ratio);
  }
}
