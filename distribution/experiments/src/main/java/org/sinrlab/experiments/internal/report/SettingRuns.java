package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.runs.RunSpec;

/** The runs of one setting, which differ only in their seed. */
final class SettingRuns {
  private final RunSpec setting;
  private final List<String> statuses = new ArrayList<>();
  private final Set<String> furtherMeasures = new LinkedHashSet<>();
  private final Map<String, DoubleStream.Builder> pending = new HashMap<>();
  private final Map<String, Estimate> estimates = new HashMap<>();

  private final Map<String, Integer> samples = new HashMap<>();
  private final Map<String, DoubleSummaryStatistics> overAll = new HashMap<>();

  private SettingRuns(RunSpec setting) {
    this.setting = setting;
  }

  /** Groups rows, in the order of their first appearance. */
  static List<SettingRuns> of(Stream<Row> rows) {
    Map<RunSpec, SettingRuns> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            groups
                .computeIfAbsent(row.spec().without(SweepColumns.SEED::equals), SettingRuns::new)
                .add(row));
    return List.copyOf(groups.values());
  }

  /** Returns a key's value or default in this setting, or an empty text. */
  String text(String key) {
    return setting.text(key);
  }

  /** Returns the number of runs. */
  int size() {
    return statuses.size();
  }

  /** Returns how many runs have a status. */
  int count(String status) {
    return Collections.frequency(statuses, status);
  }

  /** Returns the names of its problem's figures and of its metrics. */
  Set<String> furtherMeasures() {
    return furtherMeasures;
  }

  /**
   * Summarises a measure, such as rounds or a metric, over the complete runs that have it; the
   * share done, over all.
   */
  Optional<Estimate> estimate(String field) {
    DoubleStream.Builder values = pending.remove(field);
    if (values != null) {
      estimates.put(field, Estimate.of(values.build().toArray()));
    }
    return Optional.ofNullable(estimates.get(field));
  }

  /** Returns the number of runs on which a measure's estimate rests. */
  int samples(String field) {
    return samples.getOrDefault(field, 0);
  }

  /** Returns a measure's mean over all runs that have it, complete or not, or NaN. */
  double meanOfAll(String field) {
    return Optional.ofNullable(overAll.get(field))
        .map(DoubleSummaryStatistics::getAverage)
        .orElse(Double.NaN);
  }

  /** Returns the number of runs that are not complete, for whatever reason. */
  int failures() {
    return size() - count(Row.COMPLETE);
  }

  /** Returns the share of the runs that are not complete, with Wilson's 95% interval. */
  Estimate failureRate() {
    int failures = failures();
    ConfidenceInterval interval = IntervalUtils.getWilsonScoreInterval(size(), failures, 0.95);
    double rate = (double) failures / size();
    // At the ends, rounding leaves the formula a hair off the exact 0 or 1.
    return new Estimate(
        rate,
        rate,
        failures == 0 ? 0 : interval.getLowerBound(),
        failures == size() ? 1 : interval.getUpperBound());
  }

  private void add(Row row) {
    statuses.add(row.status().intern());
    row.furtherMeasures().forEach(furtherMeasures::add);
    boolean complete = row.status().equals(Row.COMPLETE);
    Stream.of(PlotChoice.MEASURED, List.of("lowerBound"), furtherMeasures)
        .flatMap(Collection::stream)
        .distinct()
        .forEach(
            field -> {
              double value = field.equals("rounds") ? row.rounds() : row.number(field);
              if (Double.isNaN(value)) {
                return;
              }
              overAll.computeIfAbsent(field, key -> new DoubleSummaryStatistics()).accept(value);
              if (complete || field.equals(Row.SHARE_DONE)) {
                samples.merge(field, 1, Integer::sum);
                pending.computeIfAbsent(field, key -> DoubleStream.builder()).add(value);
              }
            });
  }
}
