package org.sinrlab.experiments.internal.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinrlab.runs.RunOptions;
import org.sinrlab.runs.RunSpec;

/** A run and its stored outcome. */
public record Row(RunSpec spec, JsonNode fields) {
  /** The goal was met, and every check held. */
  public static final String COMPLETE = "complete";

  /** The algorithm fell silent too early. */
  public static final String INCOMPLETE = "incomplete";

  /** The round limit came first. */
  public static final String ROUND_LIMIT = "round-limit";

  /** An invariant, a bound or an adversary's replay did not hold. */
  public static final String CHECK_FAILED = "check-failed";

  /** The run threw. */
  public static final String CRASHED = "crashed";

  /** The run took longer than its timeout. */
  public static final String TIMED_OUT = "timed-out";

  /** All statuses. */
  public static final List<String> STATUSES =
      List.of(COMPLETE, INCOMPLETE, ROUND_LIMIT, CHECK_FAILED, CRASHED, TIMED_OUT);

  /** The field with the problem's own figures. */
  public static final String FIGURES = "figures";

  /** The field with the rows of the table of stations. */
  public static final String PER_STATION = "perStation";

  /** The share of the stations that were served, which a run with faults has, complete or not. */
  public static final String SHARE_DONE = "shareDone";

  /** Returns its status. */
  public String status() {
    return fields.path("status").asText();
  }

  /** Returns a field or a metric, or a missing node. */
  public JsonNode value(String name) {
    return fields.has(name) ? fields.path(name) : fields.path("metrics").path(name);
  }

  /** Returns a numeric field or a metric, or NaN. */
  public double number(String name) {
    return value(name).asDouble(Double.NaN);
  }

  /** Returns its rounds; for a randomized adversary, their mean. */
  public double rounds() {
    return number(fields.has("meanRounds") ? "meanRounds" : "rounds");
  }

  /** Returns the names of its problem's figures and of its metrics. */
  public Stream<String> furtherMeasures() {
    return Stream.of(
            fields.path(FIGURES).properties().stream().map(Map.Entry::getKey),
            spec.find(RunOptions.METRICS).stream().flatMap(List::stream),
            Stream.of(SHARE_DONE).filter(fields::has))
        .flatMap(names -> names);
  }
}
