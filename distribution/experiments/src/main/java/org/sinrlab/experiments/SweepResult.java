package org.sinrlab.experiments;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinrlab.experiments.internal.Row;

/** What a finished sweep's folder holds for its plan. */
public final class SweepResult {
  private final int reused;
  private final Supplier<Stream<Row>> rows;

  SweepResult(int reused, Supplier<Stream<Row>> rows) {
    this.reused = reused;
    this.rows = rows;
  }

  /** Returns how many runs were already stored. */
  public int reused() {
    return reused;
  }

  /**
   * Returns the number of runs by status: complete, incomplete, round-limit, check-failed and
   * crashed.
   */
  public Map<String, Long> statuses() {
    Map<String, Long> counts = new LinkedHashMap<>();
    Row.STATUSES.forEach(status -> counts.put(status, 0L));
    rows.get().forEach(row -> counts.merge(row.status(), 1L, Long::sum));
    return counts;
  }

  /** Tells whether no run crashed and no check failed. An incomplete broadcast is a result. */
  public boolean isSuccess() {
    return rows.get()
        .noneMatch(
            row -> row.status().equals(Row.CRASHED) || row.status().equals(Row.CHECK_FAILED));
  }

  Stream<Row> rows() {
    return rows.get();
  }
}
