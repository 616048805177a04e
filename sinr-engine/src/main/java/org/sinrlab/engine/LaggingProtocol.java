package org.sinrlab.engine;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.model.Station;

/**
 * A station whose count of rounds is behind the true one. It is not called before its round 1.
 *
 * @param lag by how many rounds
 */
record LaggingProtocol(Protocol station, long lag) implements Protocol {
  @Override
  public long nextAction(long from) {
    long next = station.nextAction(from - lag);
    return next > NEVER - lag ? NEVER : next + lag;
  }

  @Override
  public @Nullable Message act(long round) {
    return station.act(round - lag);
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    station.hear(round - lag, sender, message);
  }
}
