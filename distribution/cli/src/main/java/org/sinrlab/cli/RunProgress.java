package org.sinrlab.cli;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;

/** Tells a status line how far a run is. */
final class RunProgress implements Observer {
  private final AtomicReference<@Nullable Round> latest = new AtomicReference<>();

  RunProgress(Scenario scenario, StatusLine status) {
    status.show(() -> describe(scenario));
  }

  @Override
  public void onRound(Round round) {
    latest.lazySet(round);
  }

  private String describe(Scenario scenario) {
    Round round = latest.get();
    String limits = scenario.maxRounds() == Long.MAX_VALUE ? "; no --max-rounds is set" : "";
    return round == null
        ? "nobody has transmitted yet" + limits
        : "round %s, %s of %s stations done%s"
            .formatted(
                Summary.count(round.number()),
                Summary.count(round.doneBefore()),
                Summary.count(scenario.network().size()),
                limits);
  }
}
