package org.sinrlab.lowerbounds.rules;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/** A station that is woken in every round. */
record RestlessStation(Protocol station) implements Protocol {
  @Override
  public long nextAction(long from) {
    station.nextAction(from);
    return from;
  }

  @Override
  public @Nullable Message act(long round) {
    return station.act(round);
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    station.hear(round, sender, message);
  }
}
