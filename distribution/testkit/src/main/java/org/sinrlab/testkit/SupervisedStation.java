package org.sinrlab.testkit;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/** A station under the kit's control, which is stopped if it never ends. */
record SupervisedStation(Protocol station, Runnable onCall, Runnable onAction) implements Protocol {
  @Override
  public long nextAction(long from) {
    onCall.run();
    return station.nextAction(from);
  }

  @Override
  public @Nullable Message act(long round) {
    onCall.run();
    onAction.run();
    return station.act(round);
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    onCall.run();
    station.hear(round, sender, message);
  }
}
