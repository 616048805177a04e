package org.sinrlab.lowerbounds;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * What a sample says of a mean.
 *
 * @param mean the sample's mean
 * @param median the sample's median
 * @param low the lower end of the 95% confidence interval by Student's t; NaN for a single value
 * @param high its upper end
 */
public record Estimate(double mean, double median, double low, double high) {
  /** Summarises at least one value. */
  public static Estimate of(double... values) {
    DescriptiveStatistics sample = new DescriptiveStatistics(values);
    double quantile =
        values.length < 2
            ? Double.NaN
            : new TDistribution(null, values.length - 1).inverseCumulativeProbability(0.975);
    double half = quantile * sample.getStandardDeviation() / Math.sqrt(values.length);
    return new Estimate(
        sample.getMean(),
        sample.getPercentile(50),
        sample.getMean() - half,
        sample.getMean() + half);
  }
}
