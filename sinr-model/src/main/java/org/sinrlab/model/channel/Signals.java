package org.sinrlab.model.channel;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.TransmitterIndices;

/**
 * The quantities behind the SINR model's verdicts, by the paper's formula (1). The numbers are
 * rounded; {@link #isFeasible} is exact. Each thread needs its own.
 */
public final class Signals {
  private final Network network;
  private final Channel channel;

  /** Creates the calculator for a network. */
  public Signals(Network network) {
    this.network = network;
    this.channel = new SinrChannel(network);
  }

  /**
   * Returns a sender's SINR at any point, linear. It is infinite at the sender's own place, and 0
   * at that of another transmitter.
   *
   * @param transmitters the stations on the air, with or without the sender
   */
  public double sinr(int sender, Point at, int... transmitters) {
    Physics physics = network.physics();
    double distance = at.distanceTo(network.station(sender).position());
    // Every term is relative to the sender's signal, so that no power overflows.
    double load = 1 / (sensitivityRatio(sender, at) * (1 + physics.epsilon()) * physics.beta());
    for (int other : TransmitterIndices.checked(transmitters, network.size())) {
      if (other != sender) {
        load +=
            network.power(other)
                / network.power(sender)
                * StrictMath.pow(
                    distance / at.distanceTo(network.station(other).position()), physics.alpha());
      }
    }
    return 1 / load;
  }

  /**
   * Returns by how many dB a link's signal could fall and still be decoded, or, if negative, must
   * rise. It is the lesser of the margins over the SINR threshold and over the sensitivity.
   */
  public double marginDb(Link link, int... transmitters) {
    Point at = network.station(link.receiver()).position();
    return 10
        * StrictMath.log10(
            Math.min(
                sinr(link.sender(), at, transmitters) / network.physics().beta(),
                sensitivityRatio(link.sender(), at)));
  }

  /**
   * Tells whether every receiver hears its sender when all the senders, and no others, transmit.
   */
  public boolean isFeasible(Collection<Link> links) {
    Receptions heard =
        channel.deliver(1, links.stream().mapToInt(Link::sender).distinct().toArray());
    return IntStream.range(0, heard.size())
        .mapToObj(k -> new Link(heard.sender(k), heard.receiver(k)))
        .collect(Collectors.toSet())
        .containsAll(links);
  }

  private double sensitivityRatio(int sender, Point at) {
    Physics physics = network.physics();
    return network.power(sender)
        * StrictMath.pow(
            physics.range() / at.distanceTo(network.station(sender).position()), physics.alpha());
  }
}
