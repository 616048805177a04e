package org.sinrlab.testkit;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/**
 * A station under the kit's control: woken in every round if asked, and stopped if it never ends.
 */
record SupervisedStation(Protocol station, boolean stepping, Runnable onCall, Runnable onAction)
    implements Protocol {
  @Override
  public long nextAction(long from) {
    onCall.run();
    long next = station.nextAction(from);
    return stepping ? from : next;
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
