package org.sinrlab.model.internal.fast;

import java.util.List;
import java.util.OptionalInt;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.ExactSinr.Source;

/**
 * The last resort for one listener where signals differ by more than distance. It works with
 * logarithms, which hold at any scale for α ≤ 100, and passes close calls to {@link ExactSinr}.
 */
final class LogarithmicJudge {
  /** Logarithms of signals are off by less than 1e-10, so beyond this margin doubles are right. */
  private static final double CLOSE_CALL = 1e-7;

  private LogarithmicJudge() {}

  /** Returns what {@link ExactSinr#decoded} does, for at least one source. */
  static OptionalInt decoded(
      Physics physics, boolean sensitive, Point listener, List<Source> sources) {
    double[] logGains = new double[sources.size()];
    double logRange = Math.log(physics.range());
    int best = 0;
    boolean accurate = true;
    for (int k = 0; k < logGains.length; k++) {
      double distance = sources.get(k).position().distanceTo(listener);
      accurate &= distance >= Double.MIN_NORMAL;
      logGains[k] =
          Math.log(sources.get(k).power()) + physics.alpha() * (logRange - Math.log(distance));
      best = logGains[k] > logGains[best] ? k : best;
    }
    double logBeta = Math.log(physics.beta());
    double load = Math.exp(-logGains[best] - Math.log1p(physics.epsilon()));
    for (int k = 0; k < logGains.length; k++) {
      load += k == best ? 0 : Math.exp(logBeta + logGains[k] - logGains[best]);
    }
    boolean close = Math.abs(load - 1) < CLOSE_CALL;
    if (!accurate || (close && !surelyPrevails(physics, listener, sources, best))) {
      return ExactSinr.decoded(physics, sensitive, listener, sources);
    }
    Source strongest = sources.get(best);
    boolean heard =
        (close || load < 1)
            && (!sensitive
                || ExactSinr.reaches(physics, strongest.power(), strongest.position(), listener));
    return heard ? OptionalInt.of(best) : OptionalInt.empty();
  }

  /** Returns what {@link ExactSinr#isBusy} does. */
  static boolean isBusy(Physics physics, Point listener, List<Source> sources, double threshold) {
    double unit = Math.log1p(physics.epsilon()) + Math.log(physics.beta()) - Math.log(threshold);
    double logRange = Math.log(physics.range());
    double sum = 0;
    boolean accurate = true;
    for (Source source : sources) {
      double distance = source.position().distanceTo(listener);
      accurate &= distance >= Double.MIN_NORMAL;
      sum += source.power() * Math.exp(unit + physics.alpha() * (logRange - Math.log(distance)));
    }
    return (accurate && Math.abs(sum - 1) >= CLOSE_CALL)
        ? sum > 1
        : ExactSinr.isBusy(physics, listener, sources, threshold);
  }

  /**
   * Looks again with ratios, which are off by a few roundings for each unit of α. Under least
   * powers every link is a close call, and exact sums for all of them would take minutes.
   */
  private static boolean surelyPrevails(
      Physics physics, Point listener, List<Source> sources, int sender) {
    double distance = sources.get(sender).position().distanceTo(listener);
    double load = 0;
    for (int k = 0; k < sources.size(); k++) {
      // The noise takes the sender's own place in the sum.
      double weight =
          k == sender ? 1 / (1 + physics.epsilon()) : physics.beta() * sources.get(k).power();
      double from = k == sender ? physics.range() : sources.get(k).position().distanceTo(listener);
      double relative = weight / sources.get(sender).power();
      if (!(weight > 1e-200 && relative > 1e-200 && relative < 1e200)) {
        return false;
      }
      load += relative * Math.pow(distance / from, physics.alpha());
    }
    return load < 1 - (sources.size() + 1000) * 0x1p-52;
  }
}
