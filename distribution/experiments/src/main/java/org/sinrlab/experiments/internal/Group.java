package org.sinrlab.experiments.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinrlab.lowerbounds.Estimate;

/** The runs of one setting, which differ only in their seed. */
public final class Group {
  private final Job setting;
  private final List<String> statuses = new ArrayList<>();
  private final Map<String, List<Double>> values = new HashMap<>();

  private Group(Job setting) {
    this.setting = setting;
  }

  /** Groups rows, in the order of their first appearance. */
  public static List<Group> of(Stream<Row> rows) {
    Map<Job, Group> groups = new LinkedHashMap<>();
    rows.forEach(
        row -> groups.computeIfAbsent(row.job().without("seed"::equals), Group::new).add(row));
    return List.copyOf(groups.values());
  }

  /** Returns the setting. */
  public Job setting() {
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

  /** Summarises rounds, transmissions, bound or lowerBound over the complete runs that have it. */
  public Optional<Estimate> estimate(String field) {
    return Optional.ofNullable(values.get(field))
        .map(list -> Estimate.of(list.stream().mapToDouble(value -> value).toArray()));
  }

  private void add(Row row) {
    statuses.add(row.status().intern());
    for (String field : List.of("rounds", "transmissions", "bound", "lowerBound")) {
      double value = field.equals("rounds") ? row.rounds() : row.number(field);
      if (row.status().equals(Row.COMPLETE) && !Double.isNaN(value)) {
        values.computeIfAbsent(field, key -> new ArrayList<>()).add(value);
      }
    }
  }
}
