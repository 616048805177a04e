package org.sinrlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.Run;

/**
 * A run that was watched to its end, or until the algorithm crashed.
 *
 * @param result its outcome, unless it crashed
 * @param lastRound the last round in which anything happened before that
 */
record WatchedRun(Optional<Result> result, long lastRound) {
  /** Executes a run. Bad input and an interruption are no crashes, and are thrown on. */
  static WatchedRun of(Run run, List<? extends Observer> observers) {
    long[] last = {0};
    List<Observer> all = new ArrayList<>(observers);
    all.add(round -> last[0] = round.number());
    try {
      Result result = run.execute(all.toArray(Observer[]::new)).result();
      return new WatchedRun(Optional.of(result), last[0]);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      return new WatchedRun(Optional.empty(), last[0]);
    }
  }

  boolean isSuccess() {
    return result.filter(Result::isSuccess).isPresent();
  }
}
