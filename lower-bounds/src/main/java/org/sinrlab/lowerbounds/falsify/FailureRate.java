package org.sinrlab.lowerbounds.falsify;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.sinrlab.engine.support.Text;

/**
 * How often an algorithm failed on one network, with seeds that had no part in choosing it.
 *
 * @param stations the size of the network
 * @param failures how many runs failed
 * @param runs how many there were, which was settled beforehand
 * @param allowed the tolerance on that network
 */
public record FailureRate(int stations, int failures, int runs, double allowed) {
  private static final double TAIL = 0.025;

  /** Returns the share of the runs that failed. */
  public double rate() {
    return (double) failures / runs;
  }

  /** Returns the lower end of the 95% interval of Clopper and Pearson. */
  public double low() {
    return failures == 0 ? 0 : quantile(failures, runs - failures + 1, TAIL);
  }

  /** Returns the upper end of that interval. */
  public double high() {
    return failures == runs ? 1 : quantile(failures + 1, runs - failures, 1 - TAIL);
  }

  /** Says all of it in a clause for people. */
  @Override
  public String toString() {
    return "%s on %d stations (%s of %s seeds; 95%% interval %s to %s), where %s is allowed"
        .formatted(
            percent(rate()),
            stations,
            Text.count(failures),
            Text.count(runs),
            percent(low()),
            percent(high()),
            percent(allowed));
  }

  private static String percent(double share) {
    return Text.brief(new BigDecimal(100 * share).round(new MathContext(3)).doubleValue()) + "%";
  }

  private static double quantile(int first, int second, double share) {
    return new BetaDistribution(first, second).inverseCumulativeProbability(share);
  }
}
