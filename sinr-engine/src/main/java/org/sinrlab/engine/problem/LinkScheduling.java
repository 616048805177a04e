package org.sinrlab.engine.problem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;

/**
 * Every link must carry a message. The stations pair up in order of ID: the first sends to the
 * second, the third to the fourth, and so on. A sender is given its receiver, as a {@link Station},
 * for its {@linkplain StationContext#input input}, and only that receiver decides on an
 * acknowledgement.
 */
public final class LinkScheduling implements Problem {
  @Override
  public String name() {
    return "link-scheduling";
  }

  @Override
  public String description() {
    return "the stations pair up in order of ID, and each link carries a message";
  }

  @Override
  public boolean hasSource() {
    return false;
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    Network network = survivors.network();
    for (int sender = 0; sender + 1 < network.size(); sender += 2) {
      if (!network.reaches(sender, sender + 1)) {
        throw new InputException(
            "the link from station %d to station %d is longer than its sender's range; raise --range, or use --generate pairs:n=%d"
                .formatted(
                    network.station(sender).id(),
                    network.station(sender + 1).id(),
                    network.size()));
      }
    }
    return new Deliveries(survivors);
  }

  private static final class Deliveries extends Judge {
    private final Network network;

    Deliveries(Survivors survivors) {
      super(survivors);
      network = survivors.network();
      // A link with an end that crashes need carry nothing.
      open().filter(k -> (k ^ 1) < network.size() && !concerns(k ^ 1)).forEach(k -> markDone(k, 0));
      if (network.size() % 2 == 1) {
        markDone(network.size() - 1, 0);
      }
    }

    @Override
    public OptionalInt addressee(int station) {
      return station % 2 == 0 && station + 1 < network.size()
          ? OptionalInt.of(station + 1)
          : OptionalInt.empty();
    }

    @Override
    public Optional<Object> input(int station) {
      return addressee(station).stream().<Object>mapToObj(network::station).findAny();
    }

    @Override
    public void onRound(Round round) {
      Receptions heard = round.receptions();
      for (int k = 0; k < heard.size(); k++) {
        int sender = heard.sender(k);
        if (sender % 2 == 0
            && heard.receiver(k) == sender + 1
            && !isDone(sender)
            && !isDone(sender + 1)) {
          markDone(sender, round.number());
          markDone(sender + 1, round.number());
        }
      }
    }

    @Override
    public Stream<Miss> misses() {
      return open()
          .filter(station -> station % 2 == 1)
          .mapToObj(
              k ->
                  new Miss(
                      k,
                      "station %d did not hear its sender %d"
                          .formatted(network.station(k).id(), network.station(k - 1).id())));
    }

    @Override
    public Map<String, Number> figures() {
      return Map.of("links", network.size() / 2);
    }
  }
}
