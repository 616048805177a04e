package org.sinrlab.model.links;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sinrlab.model.channel.Link;

/** Links among the stations of a table of gains. */
final class TableCoupling extends Coupling {
  private final Gains gains;
  private final double beta;
  private final double[] signals;
  private final double weakest;
  private final int[] ranks;

  TableCoupling(Gains gains, double beta, List<Link> links) {
    super(links, gains.names().size(), gains.names()::get, beta);
    this.gains = gains;
    this.beta = beta;
    signals = links.stream().mapToDouble(k -> gains.strength(k.sender(), k.receiver())).toArray();
    weakest = Arrays.stream(signals).min().orElse(1);
    ranks = StationOrder.ranks(gains);
    Arrays.setAll(needs, link -> beta / signals[link]);
  }

  @Override
  double factor(int from, int on) {
    return needs[on] * gains.strength(senders[from], receivers[on]);
  }

  @Override
  double linearPower(int link, double exponent) {
    double power = weakest / signals[link];
    boolean roundedDown = Math.fma(power, signals[link], -weakest) < 0;
    return StrictMath.pow(roundedDown ? Math.nextUp(power) : power, exponent);
  }

  @Override
  int compareExactly(int[] set, double[] powers, int k) {
    IntFunction<BigDecimal> arriving =
        j ->
            new BigDecimal(powers[j])
                .multiply(new BigDecimal(gains.strength(senders[set[j]], receivers[set[k]])));
    BigDecimal rest =
        IntStream.range(0, set.length)
            .filter(j -> j != k)
            .mapToObj(arriving)
            .reduce(BigDecimal.ONE, BigDecimal::add);
    return arriving.apply(k).compareTo(rest.multiply(new BigDecimal(beta)));
  }

  @Override
  OpenSlot emptySlot(int[] candidates, double[] powers, double reserve) {
    // By station: the interference there, and how much it can bear, if it receives.
    double[] heard = new double[gains.names().size()];
    double[] bearable = new double[heard.length];
    Arrays.fill(bearable, Double.POSITIVE_INFINITY);
    return candidate -> {
      int link = candidates[candidate];
      int[] listeners = gains.listeners[senders[link]];
      double[] strengths = gains.strengths[senders[link]];
      double room = powers[link] * (1 - MARGIN) / needs[link] - 1;
      // Without interference a link succeeds, however narrowly.
      if (heard[receivers[link]] > Math.max(0, room)) {
        return false;
      }
      for (int k = 0; k < listeners.length; k++) {
        if (heard[listeners[k]] + strengths[k] * powers[link] > bearable[listeners[k]]) {
          return false;
        }
      }
      for (int k = 0; k < listeners.length; k++) {
        heard[listeners[k]] += listeners[k] == receivers[link] ? 0 : strengths[k] * powers[link];
      }
      bearable[receivers[link]] = room;
      return true;
    };
  }

  @Override
  int[] sweep(int[] set) {
    return sorted(set, link -> Math.min(ranks[senders[link]], ranks[receivers[link]]));
  }

  @Override
  String weakness(int link) {
    return signals[link] == 0
        ? "has no gain in the table"
        : "is too weak to succeed alone: its signal is %s times the noise, and beta is %s"
            .formatted((float) signals[link], (float) beta);
  }
}
