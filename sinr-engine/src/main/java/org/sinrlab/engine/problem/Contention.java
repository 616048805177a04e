package org.sinrlab.engine.problem;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * Contention resolution: all stations are in range of each other, and the goal is a round in which
 * exactly one of them transmits. That one must be a survivor, and if a jammer or a loss disturbs
 * the round, all survivors must still hear it.
 */
public final class Contention implements Problem {
  @Override
  public String name() {
    return "contention";
  }

  @Override
  public String description() {
    return "on one hop, a round in which exactly one station transmits";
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
    requireOneHop(survivors.network());
    return new LoneSender(survivors);
  }

  /** Stations well within half the range of one point reach each other, so few pairs are tested. */
  private static void requireOneHop(Network network) {
    List<Station> stations = network.deployment().stations();
    Point middle = new Point(middle(stations, Point::x), middle(stations, Point::y));
    double safe = network.physics().range() / 2;
    for (Station outer : stations) {
      if (outer.position().isWithin(safe, middle)) {
        continue;
      }
      for (Station other : stations) {
        if (!network.physics().inRange(outer.position(), other.position())) {
          throw new InputException(
              "contention is a problem of one hop, but stations %d and %d are out of range of each other; raise --range, or use --generate one-hop:n=%d"
                  .formatted(outer.id(), other.id(), network.size()));
        }
      }
    }
  }

  private static double middle(List<Station> stations, ToDoubleFunction<Point> coordinate) {
    DoubleSummaryStatistics extent =
        stations.stream().map(Station::position).mapToDouble(coordinate).summaryStatistics();
    return (extent.getMin() + extent.getMax()) / 2;
  }

  private static final class LoneSender extends Judge {
    private int fewest = Integer.MAX_VALUE;
    private boolean spoilt;

    LoneSender(Survivors survivors) {
      super(survivors);
    }

    @Override
    public void onRound(Round round) {
      int senders = round.transmissions().size();
      if (senders == 1 && counts(round)) {
        open().forEach(station -> markDone(station, round.number()));
      } else if (senders > 1) {
        fewest = Math.min(fewest, senders);
      }
    }

    private boolean counts(Round round) {
      int sender = round.transmissions().get(0).station();
      boolean undisturbed = round.jammers().isEmpty() && round.dropped().size() == 0;
      boolean counts =
          concerns(sender)
              && (undisturbed
                  || open()
                      .allMatch(k -> k == sender || round.receptions().heardBy(k).isPresent()));
      spoilt |= !counts;
      return counts;
    }

    @Override
    public Stream<Miss> misses() {
      return Stream.of(
          new Miss(
              Miss.NOBODY,
              spoilt
                  ? "faults spoilt each round in which a station transmitted alone"
                  : fewest == Integer.MAX_VALUE
                      ? "no station transmitted"
                      : "no station transmitted alone; the fewest in a round were " + fewest));
    }
  }
}
