package org.sinrlab.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.InputException;
import org.sinrlab.runs.Run;

/**
 * A run that was watched to its end, or until the algorithm crashed.
 *
 * @param result its outcome, unless it crashed
 * @param crash what was thrown, if it did
 */
record WatchedRun(Optional<Result> result, Optional<Throwable> crash) {
  /** Executes a run. Bad input and an interruption are no crashes, and are thrown on. */
  static WatchedRun of(Run run, List<? extends Observer> observers) {
    try {
      Result result = run.execute(observers.toArray(Observer[]::new)).result();
      return new WatchedRun(Optional.of(result), Optional.empty());
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return new WatchedRun(Optional.empty(), Optional.of(e));
    }
  }

  boolean isSuccess() {
    return result.filter(Result::isSuccess).isPresent();
  }

  /** Returns the exception of a crash, with the place in the plugin that threw it. */
  Optional<String> crashText() {
    return crash.map(
        thrown ->
            thrown
                + Stream.of(thrown.getStackTrace())
                    .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
                    .findFirst()
                    .map(frame -> "\nat " + frame)
                    .orElse(""));
  }
}
