package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;

/**
 * One run of the search, and what came of it.
 *
 * @param scenario what repeats it, with a round limit if it was cut off
 * @param result its outcome, unless it crashed or was refused
 * @param failure what went wrong, if that can be held against the algorithm
 * @param refusal why the network was not accepted, if it was not
 * @param cutOff whether it was stopped before its end
 * @param rounds when its goal was met, or else when it ended, from the last start on
 * @param boundShare those rounds over its bound; 0 without one
 * @param work its cost, in the units of {@link WorkMeter}
 */
record Trial(
    Scenario scenario,
    Optional<Result> result,
    Optional<Failure> failure,
    Optional<String> refusal,
    boolean cutOff,
    long rounds,
    double boundShare,
    long work) {
  boolean passed() {
    return failure.isEmpty() && refusal.isEmpty() && !cutOff;
  }

  boolean failed() {
    return failure.isPresent();
  }

  Finding.Effort effort() {
    return new Finding.Effort(
        1,
        0,
        refusal.isPresent() ? 1 : 0,
        cutOff && failure.isEmpty() ? 1 : 0,
        failure.isPresent() ? 1 : 0,
        refusal.isPresent() ? 0 : scenario.network().size(),
        passed() ? boundShare : 0);
  }
}
