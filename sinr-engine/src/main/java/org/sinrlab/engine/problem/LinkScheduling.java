package org.sinrlab.engine.problem;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.links.Links;
import org.sinrlab.model.links.Power;

/**
 * Every link must carry a message. The stations pair up in order of ID: the first sends to the
 * second, the third to the fourth, and so on. A sender is given its receiver, as a {@link Station},
 * for its {@linkplain StationContext#input input}, and only that receiver decides on an
 * acknowledgement.
 *
 * <p>The figure {@code centralSlots} is the length of the shortest {@linkplain Links#schedule
 * greedy schedule} under uniform, linear and square-root power, which knows every position and
 * meets no fault.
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

  /** Least powers are left out, as they would not meet the sensitivity condition that a run has. */
  private static OptionalInt centralSlots(Network network) {
    return Stream.of(Power.UNIFORM, Power.LINEAR, Power.SQRT)
        .flatMapToInt(power -> slots(network, power))
        .min();
  }

  private static IntStream slots(Network network, Power power) {
    try {
      return IntStream.of(Links.paired(network, power).schedule().slots().size());
    } catch (InputException beyondItsLimits) {
      // Such as α above 100. That is no reason to refuse the run.
      return IntStream.empty();
    }
  }

  private static final class Deliveries extends Judge {
    private final Network network;
    private @Nullable Map<String, Number> figures;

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
      // A search judges thousands of runs a second and never asks, so the schedule waits until now.
      Map<String, Number> known = figures;
      if (known == null) {
        OptionalInt slots = centralSlots(network);
        known =
            slots.isEmpty()
                ? Map.of("links", network.size() / 2)
                : Map.of("links", network.size() / 2, "centralSlots", slots.getAsInt());
        figures = known;
      }
      return known;
    }
  }
}
