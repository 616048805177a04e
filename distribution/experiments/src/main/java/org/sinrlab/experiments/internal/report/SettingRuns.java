package org.sinrlab.experiments.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.runs.RunSpec;

/** The runs of one setting, which differ only in their seed. */
public final class SettingRuns {
  private final RunSpec setting;
  private final List<String> statuses = new ArrayList<>();
  private final Map<String, List<Double>> values = new HashMap<>();

  private SettingRuns(RunSpec setting) {
    this.setting = setting;
  }

  /** Groups rows, in the order of their first appearance. */
  public static List<SettingRuns> of(Stream<Row> rows) {
    Map<RunSpec, SettingRuns> groups = new LinkedHashMap<>();
    rows.forEach(
        row ->
            groups.computeIfAbsent(row.spec().without("seed"::equals), SettingRuns::new).add(row));
    return List.copyOf(groups.values());
  }

  /** Returns the setting. */
  public RunSpec setting() {
    return setting;
  }

  /** Returns the number of runs. */
  public int size() {
    return statuses.size();
  }

  /** Returns how many runs have a status. */
  public int count(String status) {
    return Collections.frequency(statuses, status);
  }

  /**
   * Summarises a measure, such as rounds, a bound or a metric, over the complete runs that have it.
   */
  public Optional<Estimate> estimate(String field) {
    return Optional.ofNullable(values.get(field))
        .map(list -> Estimate.of(list.stream().mapToDouble(value -> value).toArray()));
  }

  private void add(Row row) {
    statuses.add(row.status().intern());
    Stream<String> usual = Stream.of("rounds", "transmissions", "bound", "lowerBound");
    for (String field : Stream.concat(usual, row.furtherMeasures()).distinct().toList()) {
      double value = field.equals("rounds") ? row.rounds() : row.number(field);
      if (row.status().equals(Row.COMPLETE) && !Double.isNaN(value)) {
        values.computeIfAbsent(field, key -> new ArrayList<>()).add(value);
      }
    }
  }
}
