package org.sinrlab.lowerbounds;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Result;

/** Runs of an algorithm on fans with random hidden places. Immutable. */
public final class Trials {
  private final Result slowest;
  private final long[] rounds;
  private final int incomplete;
  private final boolean checksPassed;
  private final double lowerBound;

  Trials(Result slowest, long[] rounds, int incomplete, boolean checksPassed, double lowerBound) {
    this.slowest = slowest;
    this.rounds = rounds;
    this.incomplete = incomplete;
    this.checksPassed = checksPassed;
    this.lowerBound = lowerBound;
  }

  /** Returns the slowest run. Its scenario has the network and the seed that repeat it. */
  public Result slowest() {
    return slowest;
  }

  /** Returns the rounds of all runs. One that did not complete counts as the round limit. */
  public Estimate rounds() {
    return Estimate.of(Arrays.stream(rounds).asDoubleStream().toArray());
  }

  /** Returns how many runs did not complete. If any, the mean is too low. */
  public int incomplete() {
    return incomplete;
  }

  /** Returns the least that the expected rounds of any algorithm can be. */
  public double lowerBound() {
    return lowerBound;
  }

  /** Tells whether every run succeeded and the interval does not lie below the bound. */
  public boolean isSuccess() {
    return incomplete == 0 && checksPassed && rounds().high() >= lowerBound;
  }

  /** Returns the JSON fields: those of the slowest run, then the statistics. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = slowest.fields();
    fields.put("lowerBound", lowerBound);
    fields.put("roundLimit", slowest.scenario().maxRounds());
    fields.put("trials", rounds.length);
    fields.put("incompleteTrials", incomplete);
    fields.put("meanRounds", rounds().mean());
    fields.put("interval95", List.of(rounds().low(), rounds().high()));
    return fields;
  }
}
