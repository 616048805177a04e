package org.sinrlab.model.links;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

/** Random links, and judges of them that share no code with the package. */
final class Instances {
  private Instances() {}

  /** Station 2k − 1 sends to 2k, over a length from 0.2 to 1. */
  static Network pairs(int links, double side, Physics physics, SplittableRandom random) {
    List<Station> stations = new ArrayList<>();
    for (int id = 1; id < 2 * links; id += 2) {
      double x = random.nextDouble(side);
      double y = random.nextDouble(side);
      double length = random.nextDouble(0.2, 0.999);
      double angle = random.nextDouble(2 * Math.PI);
      stations.add(new Station(id, x, y));
      stations.add(
          new Station(id + 1L, x + length * Math.cos(angle), y + length * Math.sin(angle)));
    }
    return Network.of(Deployment.of(stations), physics);
  }

  /** Stations on the first axis, with IDs from 1. */
  static Network line(Physics physics, double... xs) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, xs.length).mapToObj(k -> new Station(k + 1L, xs[k], 0)).toList()),
        physics);
  }

  /** Tells whether a channel delivers every link of a slot. */
  static boolean delivers(Channel channel, Slot slot) {
    Receptions heard =
        channel.deliver(
            1,
            Transmitters.of(
                slot.links().stream().mapToInt(Link::sender).toArray(),
                slot.powers().stream().mapToDouble(power -> power).toArray()));
    return IntStream.range(0, heard.size())
        .mapToObj(k -> new Link(heard.sender(k), heard.receiver(k)))
        .collect(Collectors.toSet())
        .containsAll(slot.links());
  }

  static Gains gainsOf(Network network) {
    Physics physics = network.physics();
    Map<Link, Double> table = new HashMap<>();
    for (int from = 0; from < network.size(); from++) {
      for (int to = 0; to < network.size(); to++) {
        double distance =
            network.station(from).position().distanceTo(network.station(to).position());
        if (from != to) {
          table.put(
              new Link(from, to),
              network.power(from)
                  * (1 + physics.epsilon())
                  * physics.beta()
                  * Math.pow(physics.range() / distance, physics.alpha()));
        }
      }
    }
    return gains(network.size(), table);
  }

  static Gains gains(int stations, Map<Link, Double> table) {
    return new Gains(IntStream.range(0, stations).mapToObj(k -> "s" + k).toList(), table);
  }

  /** Returns the power at which the k-th link just succeeds against the others. */
  static double demand(Gains gains, double beta, List<Link> set, double[] powers, int k) {
    double sum = 1;
    for (int j = 0; j < set.size(); j++) {
      sum += j == k ? 0 : powers[j] * gains.strength(set.get(j).sender(), set.get(k).receiver());
    }
    return beta * sum / gains.strength(set.get(k).sender(), set.get(k).receiver());
  }

  /** Raises each power to its demand until nothing changes, as Foschini and Miljanic do. */
  static Optional<double[]> leastPowers(Gains gains, double beta, List<Link> set) {
    double[] powers = new double[set.size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int k = 0; k < powers.length; k++) {
        double demand = demand(gains, beta, set, powers, k);
        if (demand > 1) {
          return Optional.empty();
        }
        changed |= demand > powers[k];
        powers[k] = demand;
      }
    }
    return Optional.of(powers);
  }

  static boolean areDisjoint(List<Link> set) {
    return set.stream()
            .flatMap(link -> Stream.of(link.sender(), link.receiver()))
            .distinct()
            .count()
        == 2L * set.size();
  }
}
