package org.sinrlab.lowerbounds.falsify;

import java.util.Map;
import java.util.OptionalLong;
import org.sinrlab.engine.Scenario;

/**
 * A run that speaks against an algorithm.
 *
 * @param kind a {@link Failure.Kind} in lower case, or another word such as the constants here
 * @param reason a clause for people
 * @param scenario the run, with a round limit if it does not end
 * @param options what the search chose besides the network and the seed, as options of a run
 * @param station the ID of the station to look into, if the fault lies with one
 * @param mayBeFarFromLeast whether shrinking ran out of work, or the network is too large for all
 *     of its methods
 */
public record Evidence(
    String kind,
    String reason,
    Scenario scenario,
    Map<String, String> options,
    OptionalLong station,
    boolean mayBeFarFromLeast) {
  /** It fails more often than it may. */
  public static final String FAILURE_RATE = "failure-rate";

  /** The run does not seem to end. */
  public static final String STALL = "stall";

  /** The rounds grow faster than claimed. */
  public static final String GROWTH = "growth";
}
