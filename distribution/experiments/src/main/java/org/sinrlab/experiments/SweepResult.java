package org.sinrlab.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.store.Row;

/** What a finished sweep's folder holds for its plan. */
public final class SweepResult {
  private final int reused;
  private final Supplier<Stream<Row>> rows;

  private final int redone;
  private final int changed;

  SweepResult(int reused, int redone, int changed, Supplier<Stream<Row>> rows) {
    this.redone = redone;
    this.changed = changed;
    this.reused = reused;
    this.rows = rows;
  }

  /** Returns how many runs were already stored. */
  public int reused() {
    return reused;
  }

  /** Returns how many runs were done again because other code had made the stored ones. */
  public int redone() {
    return redone;
  }

  /**
   * Returns how many of the runs that were done again got another fingerprint, status or figure.
   */
  public int changed() {
    return changed;
  }

  /** Returns the first runs that crashed or timed out, each as its command and what went wrong. */
  public List<String> failures(int limit) {
    return rows.get()
        .filter(row -> row.status().equals(Row.CRASHED) || row.status().equals(Row.TIMED_OUT))
        .limit(limit)
        .map(row -> row.spec().command(List.of()) + ": " + row.fields().path("error").asText())
        .toList();
  }

  /**
   * Returns the number of runs by status: complete, incomplete, round-limit, check-failed, crashed
   * and timed-out.
   */
  public Map<String, Long> statuses() {
    Map<String, Long> counts = new LinkedHashMap<>();
    Row.STATUSES.forEach(status -> counts.put(status, 0L));
    rows.get().forEach(row -> counts.merge(row.status(), 1L, Long::sum));
    return counts;
  }

  /** Tells whether no run crashed, timed out or failed a check. A missed goal is a result. */
  public boolean isSuccess() {
    return rows.get()
        .noneMatch(
            row -> Set.of(Row.CRASHED, Row.TIMED_OUT, Row.CHECK_FAILED).contains(row.status()));
  }

  Stream<Row> rows() {
    return rows.get();
  }
}
