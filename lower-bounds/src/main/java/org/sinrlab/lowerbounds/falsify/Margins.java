package org.sinrlab.lowerbounds.falsify;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Arrivals;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.grid.Box;

/**
 * Watches how near the receptions of a run come to being lost. The numbers are rounded, and only
 * steer the search.
 *
 * <p>A reception's <em>strain</em> is its interference over the most that it could bear. It is 0
 * for a lone sender, and 1 where the SINR is down to β.
 */
final class Margins implements Observer {
  private static final int INTERFERERS_KEPT = 8;

  private final Network network;
  private final Point[] positions;
  private final int[] heardFrom;
  private final int[] lostBeforeFirst;
  private final @Nullable Chance[] firstHeard;
  private final @Nullable Links[] links;
  private long period;

  /** The signals of the current round, if it has several. */
  private @Nullable Air air;

  /** A reception by IDs, with the nearest other transmitters, of which there is at least one. */
  record Reception(long sender, long listener, List<Long> interferers) {}

  /** How near to failing a run came by one measure, and where, if one reception is the cause. */
  record Peril(double score, Optional<Reception> reception) {
    static final Peril NONE = new Peril(0, Optional.empty());
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared, and not changed.
  private record Chance(int sender, int listener, int[] onAir, double strain) {}

  /** The links from one sender, and the least strained try on each. */
  private static final class Links {
    final int[] listeners;
    final @Nullable Chance[] best;

    Links(int[] listeners) {
      this.listeners = listeners;
      best = new Chance[listeners.length];
    }
  }

  Margins(Network network) {
    this.network = network;
    positions =
        network.deployment().stations().stream().map(Station::position).toArray(Point[]::new);
    heardFrom = new int[network.size()];
    Arrays.fill(heardFrom, -1);
    lostBeforeFirst = new int[network.size()];
    firstHeard = new Chance[network.size()];
    links = new Links[network.size()];
  }

  @Override
  public void onRound(Round round) {
    List<Round.Transmission> sent = round.transmissions();
    int[] onAir = new int[sent.size()];
    Arrays.setAll(onAir, k -> sent.get(k).station());
    Receptions heard = round.receptions();
    air = onAir.length > 1 && heard.size() > 0 ? round.air().orElse(null) : null;
    for (int k = 0; k < heard.size(); k++) {
      heardFrom[heard.receiver(k)] = heard.sender(k);
    }
    for (int sender : onAir) {
      follow(sender, onAir);
    }
    for (int k = 0; k < heard.size(); k++) {
      heardFrom[heard.receiver(k)] = -1;
    }
    for (int k = 1; k < onAir.length && period != 1; k++) {
      Box first = network.grid().box(positions[onAir[0]]);
      Box other = network.grid().box(positions[onAir[k]]);
      period = ArithmeticUtils.gcd(period, first.column() - other.column());
      period = ArithmeticUtils.gcd(period, first.row() - other.row());
    }
  }

  /** Returns the largest number of boxes that divides all offsets between senders of a round. */
  long period() {
    return period;
  }

  /** Returns the link that was heard, but whose best reception was the most strained. */
  Peril weakestLink() {
    return worst(tried().filter(chance -> chance.strain <= 1), Chance::strain);
  }

  /** Returns the station whose first reception was the most strained, and came after losses. */
  Peril weakestFirstReception() {
    return worst(
        Stream.of(firstHeard)
            .filter(Objects::nonNull)
            .filter(at -> at.listener != network.source()),
        chance -> Math.min(1, chance.strain) + 1 - 1.0 / (1 + lostBeforeFirst[chance.listener]));
  }

  /** Returns the station that never heard the largest share of the neighbours that transmitted. */
  Peril deafestStation() {
    int[] lost = new int[network.size()];
    int[] all = new int[network.size()];
    tried()
        .forEach(
            chance -> {
              all[chance.listener]++;
              lost[chance.listener] += chance.strain > 1 ? 1 : 0;
            });
    return worst(
        tried(),
        chance ->
            (lost[chance.listener] + (chance.strain > 1 ? 0 : chance.strain))
                / all[chance.listener]);
  }

  private Stream<Chance> tried() {
    return Stream.of(links)
        .filter(Objects::nonNull)
        .flatMap(each -> Stream.of(each.best))
        .filter(Objects::nonNull);
  }

  private void follow(int sender, int[] onAir) {
    Links own = links[sender];
    if (own == null) {
      own = new Links(network.neighbors(sender));
      links[sender] = own;
    }
    for (int k = 0; k < own.listeners.length; k++) {
      int listener = own.listeners[k];
      Chance best = own.best[k];
      boolean heard = heardFrom[listener] == sender;
      if (!heard && firstHeard[listener] == null) {
        lostBeforeFirst[listener]++;
      }
      if (best != null && (!heard || best.strain == 0)) {
        continue;
      }
      double strain = heard ? Math.min(1, strain(sender, listener)) : 2;
      Chance chance = new Chance(sender, listener, onAir, strain);
      own.best[k] = best == null || strain < best.strain ? chance : best;
      if (heard && firstHeard[listener] == null) {
        firstHeard[listener] = chance;
      }
    }
  }

  /** Where the channel gives no signals, every reception counts as unstrained. */
  private double strain(int sender, int listener) {
    if (air == null) {
      return 0;
    }
    Arrivals arrivals = air.at(listener);
    double noise = 1 / arrivals.snr(sender);
    return (1 / arrivals.sinr(sender) - noise)
        / Math.max(1e-9 / arrivals.beta(), 1 / arrivals.beta() - noise);
  }

  private double squared(int first, int second) {
    double across = positions[first].x() - positions[second].x();
    double along = positions[first].y() - positions[second].y();
    return Math.max(Double.MIN_NORMAL, across * across + along * along);
  }

  private Peril worst(Stream<Chance> chances, ToDoubleFunction<Chance> score) {
    return chances
        .max(Comparator.comparingDouble(score))
        .map(chance -> new Peril(score.applyAsDouble(chance), reception(chance)))
        .orElse(Peril.NONE);
  }

  private Optional<Reception> reception(Chance chance) {
    Deployment stations = network.deployment();
    List<Long> interferers =
        Arrays.stream(chance.onAir)
            .filter(other -> other != chance.sender && other != chance.listener)
            .boxed()
            .sorted(Comparator.comparingDouble(other -> squared(other, chance.listener)))
            .limit(INTERFERERS_KEPT)
            .map(stations::id)
            .toList();
    return interferers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Reception(stations.id(chance.sender), stations.id(chance.listener), interferers));
  }
}
