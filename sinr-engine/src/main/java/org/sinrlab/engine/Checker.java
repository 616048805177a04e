package org.sinrlab.engine;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Audit;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;

/** Runs one invariant and keeps its score. */
final class Checker implements Observer, Audit {
  /** An invariant that hands over no station has always been able to name one in its text. */
  private static final Pattern NAMED = Pattern.compile("\\b(?:station|leader) (\\d{1,18})\\b");

  private final Network network;
  private final String name;
  private final Observer watcher;
  private long round;
  private long instances;
  private @Nullable String firstFailure;
  private long failedAt;
  private OptionalLong culprit = OptionalLong.empty();
  private boolean failedInTheRun;

  Checker(Invariant invariant, Network network) {
    this.network = network;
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
    failedInTheRun = firstFailure != null;
    watcher.onFinish(result);
  }

  @Override
  public void require(boolean holds, Supplier<String> failure) {
    require(holds, 0, failure);
  }

  @Override
  public void require(boolean holds, long station, Supplier<String> failure) {
    instances++;
    if (!holds && firstFailure == null) {
      firstFailure = "round " + round + ": " + failure.get();
      failedAt = round;
      culprit =
          LongStream.concat(
                  LongStream.of(station),
                  NAMED
                      .matcher(firstFailure)
                      .results()
                      .mapToLong(id -> Long.parseLong(id.group(1))))
              .filter(id -> network.deployment().indexOf(id).isPresent())
              .findFirst();
    }
  }

  /** What an invariant demands of the end of a run cannot be held against one that was cut off. */
  Optional<Violation> violation(Result result) {
    return firstFailure == null || (result.hitRoundLimit() && !failedInTheRun)
        ? Optional.empty()
        : Optional.of(
            new Violation(
                Violation.Kind.INVARIANT,
                "the invariant '" + name + "' failed in " + firstFailure,
                culprit,
                OptionalLong.of(failedAt)));
  }

  Check check() {
    return new Check(name, instances, firstFailure);
  }
}
