package org.sinrlab.lowerbounds.falsify;

import java.util.OptionalLong;
import org.sinrlab.engine.Violation;

/**
 * How a run went wrong.
 *
 * @param kind which promise was broken
 * @param reason a clause for people, such as "station 7 was not informed"
 * @param station the ID of the station to look into, if the fault lies with one
 * @param round the round to look into, if there is one
 */
public record Failure(Kind kind, String reason, OptionalLong station, OptionalLong round) {
  static Failure of(Violation violation) {
    return new Failure(
        Kind.valueOf(violation.kind().name()),
        violation.reason(),
        violation.station(),
        violation.round());
  }

  /** The promises of an algorithm. */
  public enum Kind {
    /** It threw an exception, or broke a rule of the engine. */
    CRASH,
    /** It fell silent with its goal not met. */
    GOAL,
    /** Its goal was not met by the round that its own bound names. */
    BOUND,
    /** One of its invariants did not hold. */
    INVARIANT
  }
}
