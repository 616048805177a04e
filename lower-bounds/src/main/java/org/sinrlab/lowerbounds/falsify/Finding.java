package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import org.sinrlab.engine.Scenario;

/**
 * What a search has found.
 *
 * @param state how far the search is
 * @param scenario the run that fails; else the slowest, the one that came nearest to failing, or
 *     the one that was given up. It is empty only if no run came to an end.
 * @param failure how that run fails, if the algorithm is refuted
 * @param effort what was tried
 */
public record Finding(
    State state, Optional<Scenario> scenario, Optional<Failure> failure, Effort effort) {
  /** How far a search is. */
  public enum State {
    /** It is trying networks. */
    SEARCHING,
    /** It has a failure, and is making the network simpler. */
    SHRINKING,
    /** It has used its budget, or has shrunk its find. */
    FINISHED,
    /** Its thread was interrupted. */
    INTERRUPTED,
    /** It stopped because its guard gave a run up. */
    TIMED_OUT
  }

  /**
   * What a search has tried.
   *
   * @param runs the runs that count against the budget, one for each network
   * @param furtherRuns those that repeated a run with fresh seeds, or shrank a find
   * @param refused how many networks the problem or the algorithm did not accept
   * @param cutOff how many runs were stopped unfinished, which proves nothing
   * @param failed how many runs failed, whether or not that recurred
   * @param largest the most stations in a network that was accepted
   * @param boundShare the largest share of its bound that a run took; 0 if there is no bound
   */
  public record Effort(
      long runs,
      long furtherRuns,
      long refused,
      long cutOff,
      long failed,
      int largest,
      double boundShare) {
    static final Effort NONE = new Effort(0, 0, 0, 0, 0, 0, 0);

    static Effort further(long runs) {
      return new Effort(0, runs, 0, 0, 0, 0, 0);
    }

    Effort plus(Effort other) {
      return new Effort(
          runs + other.runs,
          furtherRuns + other.furtherRuns,
          refused + other.refused,
          cutOff + other.cutOff,
          failed + other.failed,
          Math.max(largest, other.largest),
          Math.max(boundShare, other.boundShare));
    }
  }
}
