package org.sinrlab.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Jammer;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Transmitters;

/** The jammers of one run. For the channel they are further stations, after the real ones. */
final class Jamming {
  private final Network network;
  private final List<Jammer> jammers;

  Jamming(Network network, List<Jammer> jammers) {
    this.network = network;
    this.jammers = jammers;
  }

  boolean isEmpty() {
    return jammers.isEmpty();
  }

  /** Returns the network on which to open the channel. */
  Network withJammers() {
    if (jammers.isEmpty()) {
      return network;
    }
    long id = network.deployment().id(network.size() - 1);
    if (id > Long.MAX_VALUE - jammers.size()) {
      throw new InputException(
          "the IDs leave no room for jammers; number the stations anew, with --ids compact");
    }
    List<Station> all = new ArrayList<>(network.deployment().stations());
    Map<Point, String> occupants = new HashMap<>();
    all.forEach(station -> occupants.put(station.position(), "station " + station.id()));
    for (Jammer jammer : jammers) {
      String other = occupants.put(jammer.position(), "another jammer");
      if (other != null) {
        throw new InputException(
            "a jammer stands on the spot of "
                + other
                + ", where its signal would be infinite; move it");
      }
      all.add(new Station(++id, jammer.position()));
    }
    Map<Long, Double> powers = new HashMap<>();
    IntStream.range(0, network.size()).forEach(k -> powers.put(all.get(k).id(), network.power(k)));
    return Network.of(Deployment.of(all), network.physics()).withPowers(powers);
  }

  /** Returns the jammers that transmit in a round, by their places in the list. */
  List<Integer> active(long round, int[] transmitters) {
    if (jammers.isEmpty()) {
      return List.of();
    }
    List<Station> senders = Arrays.stream(transmitters).mapToObj(network::station).toList();
    return where(jammer -> jammer.jams(round, senders));
  }

  /** Returns those that may yet transmit while all stations are silent. */
  List<Integer> restless(long from) {
    return where(jammer -> jammer.nextUnprompted(from) != Protocol.NEVER);
  }

  /** Returns the first round in which one of those may. */
  long nextUnprompted(long from) {
    return jammers.stream()
        .mapToLong(jammer -> Math.max(from, jammer.nextUnprompted(from)))
        .min()
        .orElse(Protocol.NEVER);
  }

  /** Returns all that is on the air: stations, with their factors unless all are 1, and jammers. */
  Transmitters onAir(int[] stations, double @Nullable [] factors, List<Integer> active) {
    if (active.isEmpty()) {
      return factors == null ? Transmitters.of(stations) : Transmitters.of(stations, factors);
    }
    int[] all = Arrays.copyOf(stations, stations.length + active.size());
    double[] powers = new double[all.length];
    for (int k = 0; k < stations.length; k++) {
      powers[k] = factors == null ? 1 : factors[k];
    }
    for (int k = 0; k < active.size(); k++) {
      all[stations.length + k] = network.size() + active.get(k);
      powers[stations.length + k] = jammers.get(active.get(k)).power();
    }
    return Transmitters.of(all, powers);
  }

  private List<Integer> where(Predicate<Jammer> test) {
    return IntStream.range(0, jammers.size())
        .filter(k -> test.test(jammers.get(k)))
        .boxed()
        .toList();
  }
}
