package org.sinrlab.experiments.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/** A job and its stored outcome. */
public record Row(Job job, JsonNode fields) {
  /** Every reachable station was informed, and every check held. */
  public static final String COMPLETE = "complete";

  /** The algorithm fell silent too early. */
  public static final String INCOMPLETE = "incomplete";

  /** The round limit came first. */
  public static final String ROUND_LIMIT = "round-limit";

  /** An invariant, a bound or an adversary's replay did not hold. */
  public static final String CHECK_FAILED = "check-failed";

  /** The run threw. */
  public static final String CRASHED = "crashed";

  /** All statuses. */
  public static final List<String> STATUSES =
      List.of(COMPLETE, INCOMPLETE, ROUND_LIMIT, CHECK_FAILED, CRASHED);

  /** Returns its status. */
  public String status() {
    return fields.path("status").asText();
  }

  /** Returns a numeric field, or NaN. */
  public double number(String name) {
    return fields.path(name).asDouble(Double.NaN);
  }

  /** Returns its rounds; for a randomized adversary, their mean. */
  public double rounds() {
    return number(fields.has("meanRounds") ? "meanRounds" : "rounds");
  }
}
