package org.sinrlab.engine;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;

/** Runs one invariant and keeps its score. */
final class Checker implements Observer, Audit {
  private final String name;
  private final Observer watcher;
  private long round;
  private long instances;
  private @Nullable String firstFailure;

  Checker(Invariant invariant, Network network) {
    name = invariant.name();
    watcher = invariant.watch(network, this);
  }

  @Override
  public void onStart(Scenario scenario, Map<String, Object> parameters) {
    watcher.onStart(scenario, parameters);
  }

  @Override
  public void onRound(Round current) {
    round = current.number();
    watcher.onRound(current);
  }

  @Override
  public void onFinish(Result result) {
    watcher.onFinish(result);
  }

  @Override
  public void require(boolean holds, Supplier<String> failure) {
    instances++;
    if (!holds && firstFailure == null) {
      firstFailure = "round " + round + ": " + failure.get();
    }
  }

  Check check() {
    return new Check(name, instances, firstFailure);
  }
}
