package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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

  /** Summarises a measure, such as rounds or a metric, over the complete runs that have it. */
  Optional<Estimate> estimate(String field) {
    DoubleStream.Builder values = pending.remove(field);
    if (values != null) {
      estimates.put(field, Estimate.of(values.build().toArray()));
    }
    return Optional.ofNullable(estimates.get(field));
  }

  private void add(Row row) {
    statuses.add(row.status().intern());
    row.furtherMeasures().forEach(furtherMeasures::add);
    if (!row.status().equals(Row.COMPLETE)) {
      return;
    }
    Stream.of(PlotChoice.MEASURED, List.of("lowerBound"), furtherMeasures)
        .flatMap(Collection::stream)
        .distinct()
        .forEach(
            field -> {
              double value = field.equals("rounds") ? row.rounds() : row.number(field);
              if (!Double.isNaN(value)) {
                pending.computeIfAbsent(field, key -> DoubleStream.builder()).add(value);
              }
            });
  }
}
