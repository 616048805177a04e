package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;

/** Links among the stations of a network, whose signals fade with the distance. */
final class PlaneCoupling extends Coupling {
  private final Network network;
  private final Physics physics;

  /** By link: its ends, its length, and its sender's own power. */
  final double[] senderXs;

  final double[] senderYs;
  final double[] receiverXs;
  final double[] receiverYs;
  private final double[] lengths;
  private final double[] own;

  PlaneCoupling(Network network, List<Link> links) {
    super(
        links,
        network.size(),
        index -> Long.toString(network.deployment().id(index)),
        network.physics().beta());
    this.network = network;
    physics = network.physics();
    ExactSinr.requireModestAlpha(physics, "for links");
    senderXs = Arrays.stream(senders).mapToDouble(k -> position(k).x()).toArray();
    senderYs = Arrays.stream(senders).mapToDouble(k -> position(k).y()).toArray();
    receiverXs = Arrays.stream(receivers).mapToDouble(k -> position(k).x()).toArray();
    receiverYs = Arrays.stream(receivers).mapToDouble(k -> position(k).y()).toArray();
    own = Arrays.stream(senders).mapToDouble(network::power).toArray();
    lengths = IntStream.range(0, size()).mapToDouble(link -> distance(link, link)).toArray();
    Arrays.setAll(
        needs, link -> fade(lengths[link] / physics.range()) / own[link] / (1 + physics.epsilon()));
  }

  @Override
  double factor(int from, int on) {
    return physics.beta() * (own[from] / own[on]) * fade(lengths[on] / distance(from, on));
  }

  /** Returns a link's signal at power 1 and at this distance, as a multiple of the noise. */
  double signal(int link, double distance) {
    return fade(physics.range() / distance) * own[link] * (1 + physics.epsilon()) * physics.beta();
  }

  /** Rounds up, so that the signal also meets the sensitivity condition of the paper's channel. */
  @Override
  double linearPower(int link, double exponent) {
    double power =
        StrictMath.pow(lengths[link] / physics.range(), physics.alpha() * exponent)
            / StrictMath.pow(own[link], exponent);
    double error = power * (physics.alpha() + 2) * 0x1p-50;
    double round = snapped(power);
    boolean roundWillDo =
        round >= WEAKEST
            && Math.abs(round - power) <= error
            && ExactSinr.reaches(
                physics, own[link] * round, position(senders[link]), position(receivers[link]));
    return roundWillDo ? round : power + error;
  }

  @Override
  int compareExactly(int[] set, double[] powers, int k) {
    List<ExactSinr.Source> sources =
        IntStream.range(0, set.length)
            .mapToObj(j -> new ExactSinr.Source(position(senders[set[j]]), own[set[j]] * powers[j]))
            .toList();
    return -ExactSinr.compareLoad(physics, position(receivers[set[k]]), sources, k);
  }

  @Override
  OpenSlot emptySlot(int[] candidates, double[] powers, double reserve) {
    return new PlaneSlot(this, candidates, powers, reserve);
  }

  @Override
  int[] sweep(int[] set) {
    boolean wide = extent(set, receiverXs) >= extent(set, receiverYs);
    return sorted(
        set, link -> wide ? senderXs[link] + receiverXs[link] : senderYs[link] + receiverYs[link]);
  }

  @Override
  String weakness(int link) {
    double reach =
        physics.range() * StrictMath.pow(own[link] * (1 + physics.epsilon()), 1 / physics.alpha());
    return "is too long to succeed alone: its length is %s, and its sender reaches %s at power 1; raise the range, or leave the link out"
        .formatted((float) lengths[link], (float) reach);
  }

  private static double extent(int[] set, double[] values) {
    DoubleSummaryStatistics all =
        Arrays.stream(set).mapToDouble(k -> values[k]).summaryStatistics();
    return all.getMax() - all.getMin();
  }

  private double distance(int from, int to) {
    return Distances.length(senderXs[from] - receiverXs[to], senderYs[from] - receiverYs[to]);
  }

  private double fade(double ratio) {
    double alpha = physics.alpha();
    double square = ratio * ratio;
    if (alpha == 3) {
      return square * ratio;
    }
    return alpha == 2 ? square : alpha == 4 ? square * square : StrictMath.pow(ratio, alpha);
  }

  private Point position(int station) {
    return network.station(station).position();
  }
}
