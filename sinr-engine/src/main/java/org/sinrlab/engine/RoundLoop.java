package org.sinrlab.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.engine.observer.Round.Transmission;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;

/**
 * One run. It jumps from one round of action to the next, so its cost follows actions and
 * receptions, and its memory the number of stations.
 */
final class RoundLoop {
  private final Scenario scenario;
  private final Network network;
  private final Stations stations;
  private final Channel channel;
  private final List<Observer> observers;
  private final Agenda agenda;
  private final Fingerprint fingerprint;
  private final MessageRules messageRules = new MessageRules();
  private final @Nullable Protocol[] protocols;
  private final @Nullable Message[] onAir;
  private final Station[] identities;
  private final long[] informedAt;
  private final int[] sending;
  private int awaited;
  private long transmissions;
  private long lastTransmission;

  private record Played(
      long number,
      List<Transmission> transmissions,
      Receptions receptions,
      List<Report> reports,
      Plan<?> plan)
      implements Round {
    @Override
    public String activity() {
      return plan.describe(number);
    }
  }

  RoundLoop(Scenario scenario, Stations stations, Channel channel, List<Observer> observers) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.stations = stations;
    this.channel = channel;
    this.observers = observers;
    agenda = new Agenda(network.size());
    fingerprint = new Fingerprint(network.deployment());
    protocols = new Protocol[network.size()];
    onAir = new Message[network.size()];
    identities = network.deployment().stations().toArray(Station[]::new);
    informedAt = new long[network.size()];
    Arrays.fill(informedAt, -1);
    sending = new int[network.size()];
    awaited = network.reachable();
  }

  Tally run() {
    reschedule(network.source(), inform(network.source(), 0), 0);
    while ((awaited > 0 || scenario.until() == Until.QUIET)
        && agenda.firstRound() != Protocol.NEVER
        && agenda.firstRound() <= scenario.maxRounds()) {
      play(agenda.firstRound());
    }
    return new Tally(
        informedAt,
        awaited == 0,
        transmissions,
        lastTransmission,
        agenda.firstRound(),
        fingerprint.finish());
  }

  private void play(long round) {
    int[] transmitters = act(round);
    Receptions receptions = Receptions.NONE;
    if (transmitters.length > 0) {
      receptions = channel.deliver(round, transmitters);
      transmissions += transmitters.length;
      lastTransmission = round;
      fingerprint.add(round, transmitters, receptions);
      for (int k = 0; k < receptions.size(); k++) {
        deliver(round, receptions.receiver(k), receptions.sender(k));
      }
    }
    List<Report> reports = stations.drainReports();
    if (!observers.isEmpty() && (transmitters.length > 0 || !reports.isEmpty())) {
      List<Transmission> sent =
          Arrays.stream(transmitters)
              .mapToObj(k -> new Transmission(k, Objects.requireNonNull(onAir[k])))
              .toList();
      Round played = new Played(round, sent, receptions, reports, stations.plan());
      observers.forEach(observer -> observer.onRound(played));
    }
    for (int transmitter : transmitters) {
      onAir[transmitter] = null;
    }
  }

  /** Lets every station that is due act, and returns those that transmit. */
  private int[] act(long round) {
    int count = 0;
    for (int station : agenda.takeFirst()) {
      Protocol protocol = Objects.requireNonNull(protocols[station]);
      Message message = protocol.act(round);
      if (message != null) {
        messageRules.check(message);
        onAir[station] = message;
        sending[count++] = station;
      }
      reschedule(station, protocol, round);
    }
    return Arrays.copyOf(sending, count);
  }

  private void deliver(long round, int receiver, int sender) {
    Message message = onAir[sender];
    if (message == null || onAir[receiver] != null) {
      throw new IllegalStateException(
          "in round "
              + round
              + " the channel has station "
              + network.station(receiver).id()
              + " hear station "
              + network.station(sender).id()
              + ", but only a listener can hear, and only a transmitter be heard");
    }
    Protocol protocol = protocols[receiver];
    if (protocol == null) {
      protocol = inform(receiver, round);
    }
    protocol.hear(round, identities[sender], message);
    reschedule(receiver, protocol, round);
  }

  private Protocol inform(int station, long round) {
    Protocol protocol = stations.start(station);
    protocols[station] = protocol;
    informedAt[station] = round;
    awaited -= network.isReachable(station) ? 1 : 0;
    return protocol;
  }

  private void reschedule(int station, Protocol protocol, long round) {
    long next = protocol.nextAction(round + 1);
    if (next <= round) {
      throw new IllegalStateException(
          "after round "
              + round
              + ", station "
              + network.station(station).id()
              + " asks to act in round "
              + next);
    }
    agenda.set(station, next);
  }
}
