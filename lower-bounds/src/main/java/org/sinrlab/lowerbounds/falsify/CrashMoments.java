package org.sinrlab.lowerbounds.falsify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/**
 * Keeps a sample of a run's transmissions that somebody heard. A crash shows only in what the
 * station then fails to send, so these are the moments at which to try one.
 */
final class CrashMoments implements Observer {
  private static final int KEPT = 16;

  private final Network network;
  private final SplittableRandom random;
  private final List<Moment> sample = new ArrayList<>();
  private long seen;

  /** The station with this ID was heard in this round. */
  record Moment(long station, long round) {}

  CrashMoments(Network network, SplittableRandom random) {
    this.network = network;
    this.random = random;
  }

  @Override
  public void onRound(Round round) {
    Receptions heard = round.receptions();
    if (heard.size() > 0) {
      Moment moment =
          new Moment(
              network.deployment().id(heard.sender(random.nextInt(heard.size()))), round.number());
      long place = random.nextLong(++seen);
      if (sample.size() < KEPT) {
        sample.add(moment);
      } else if (place < KEPT) {
        sample.set((int) place, moment);
      }
    }
  }

  Optional<Moment> any() {
    return sample.isEmpty()
        ? Optional.empty()
        : Optional.of(sample.get(random.nextInt(sample.size())));
  }
}
