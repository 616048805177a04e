package org.sinrlab.engine.explain;

import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.channel.Receptions;

/** Notes for every station of a run what it first heard, and when it first transmitted. */
final class Wave {
  /** By station; a round is 0 if there was none. */
  final long[] firstSent;

  final long[] firstHeard;
  final int[] firstSender;
  final @Nullable Message[] firstMessage;
  private final @Nullable Message[] onAir;

  Wave(int stations) {
    firstSent = new long[stations];
    firstHeard = new long[stations];
    firstSender = new int[stations];
    firstMessage = new Message[stations];
    onAir = new Message[stations];
  }

  void add(Round round) {
    for (Round.Transmission sent : round.transmissions()) {
      onAir[sent.station()] = sent.message();
      firstSent[sent.station()] =
          isSilent(sent.station()) ? round.number() : firstSent[sent.station()];
    }
    Receptions heard = round.receptions();
    for (int k = 0; k < heard.size(); k++) {
      int receiver = heard.receiver(k);
      if (firstHeard[receiver] == 0) {
        firstHeard[receiver] = round.number();
        firstSender[receiver] = heard.sender(k);
        firstMessage[receiver] = onAir[heard.sender(k)];
      }
    }
  }

  boolean isSilent(int station) {
    return firstSent[station] == 0;
  }
}
