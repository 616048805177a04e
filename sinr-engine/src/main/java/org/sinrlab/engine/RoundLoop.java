package org.sinrlab.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Output;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.internal.Agenda;
import org.sinrlab.engine.internal.AwakeStations;
import org.sinrlab.engine.internal.Seating;
import org.sinrlab.engine.internal.Sieve;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.support.CrashSite;
import org.sinrlab.engine.support.Supervisor;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/**
 * One run. It jumps from one round of action to the next, so its cost follows actions and
 * receptions, and its memory the number of stations. What the goal is, only the judge knows. {@link
 * #play} is the path of a round.
 */
final class RoundLoop {
  private static final long ASLEEP = -1;

  private final Scenario scenario;
  private final Network network;
  private final StationFactory stations;
  private final Radios radios;
  private final Judge judge;
  private final Faults faults;
  private final List<Observer> observers;
  private final Agenda agenda;
  private final Fingerprint fingerprint;
  private final MessageRules messageRules = new MessageRules();
  private final AwakeStations awake;
  private final Sieve sieve;
  private final @Nullable Object[] outputs;

  private final long[] wokeAt;
  private final int[] sending;
  private long lastTransmission;
  private long now;

  RoundLoop(
      Scenario scenario,
      StationFactory stations,
      Radios radios,
      Judge judge,
      Faults faults,
      List<Observer> observers) {
    this.faults = faults;
    this.scenario = scenario;
    this.network = scenario.network();
    this.stations = stations;
    this.radios = radios;
    this.judge = judge;
    this.observers = observers;
    Seating seating = new Seating(network.size());
    agenda = new Agenda(seating);
    fingerprint = new Fingerprint(network.deployment());
    awake = new AwakeStations(network, seating);
    sieve = new Sieve(awake, seating);
    outputs = new Object[network.size()];

    wokeAt = new long[network.size()];
    Arrays.fill(wokeAt, ASLEEP);
    sending = new int[network.size()];
  }

  Tally run() {
    try {
      long lastStart = scheduleStarts();
      boolean toQuiet = scenario.until() == Until.QUIET;
      long next = radios.nextRound(0, agenda.firstRound());
      while ((toQuiet || !judge.isMet())
          && next != Protocol.NEVER
          && next <= scenario.maxRounds()) {
        if (Thread.currentThread().isInterrupted()) {
          throw Supervisor.cancellation();
        }
        play(next);
        next = radios.nextRound(next, agenda.firstRound());
      }
      if (next == Protocol.NEVER) {
        // Stations that started before round 1 and never acted may still have put something out.
        publish(1, Exchange.SILENCE, List.of());
        judge.onQuiet();
      }
      return new Tally(
          wokeAt,
          awake.transmissions(),
          outputs,
          lastStart,
          lastTransmission,
          next,
          faults,
          fingerprint.finish());
    } finally {
      stations.end();
    }
  }

  /** Says where the run stood when something was thrown. */
  CrashSite site() {
    int station = awake.atWork();
    return new CrashSite(station == AwakeStations.NOBODY ? 0 : network.station(station).id(), now);
  }

  /** Puts the unprompted starts on the agenda, and returns the round of the last. */
  private long scheduleStarts() {
    Wake wake = scenario.wake();
    long last = 0;
    for (int station = 0; station < network.size(); station++) {
      awake.enter(AwakeStations.NOBODY);
      long round = wake.round(network, station, scenario.seed());
      if (round < 0) {
        throw new IllegalStateException("the wake-up starts a station in round " + round);
      } else if (round == 0 && faults.isOn(station, 1)) {
        reschedule(station, wake(station, 0), 0);
      } else {
        // A station starts when its own count says so.
        long lag = faults.clockLag(station);
        schedule(station, Math.min(Math.max(1, round), Protocol.NEVER - lag) + lag);
      }
      last = Math.max(last, round);
    }
    awake.enter(AwakeStations.NOBODY);
    return last;
  }

  private void play(long round) {
    now = round;
    int[] transmitters = round == agenda.firstRound() ? act(round) : Exchange.NOBODY;
    Exchange exchange = radios.carry(round, transmitters);
    if (!exchange.isSilent()) {
      lastTransmission = transmitters.length > 0 ? round : lastTransmission;
      fingerprint.add(round, exchange);
      deliver(round, exchange.receptions());
      tell(round, exchange.busy(), Feedback.BUSY);
      tell(round, exchange.acknowledged(), Feedback.ACKNOWLEDGED);
    }
    publish(round, exchange, observers);
  }

  /** Shows a round to the judge and the observers, if anything happened in it. */
  private void publish(long round, Exchange exchange, List<Observer> audience) {
    int[] transmitters = exchange.transmitters();
    List<Report> reports = stations.drainReports();
    if (exchange.isSilent() && reports.isEmpty()) {
      return;
    }
    for (Report report : reports) {
      if (report.event() instanceof Output output) {
        outputs[report.station()] = output.value();
      }
    }
    Message[] messages = new Message[transmitters.length];
    for (int k = 0; k < transmitters.length; k++) {
      messages[k] = awake.stopSending(transmitters[k]);
      sieve.stopSending(transmitters[k]);
    }
    Round played =
        new PlayedRound(round, exchange, messages, reports, stations.plan(), radios, judge.done());
    judge.onRound(played);
    for (Observer observer : audience) {
      observer.onRound(played);
    }
  }

  /** Lets every station that is due start or act, and returns those that transmit. */
  private int[] act(long round) {
    int count = 0;
    for (int station : agenda.takeFirst()) {
      awake.enter(station);
      Protocol protocol = awake.protocol(station);
      if (protocol == null) {
        protocol = wake(station, round);
        long first = nextAction(station, protocol, round - 1);
        if (first > round) {
          schedule(station, first);
          continue;
        }
      }
      Message sent = sieve.act(station, protocol, round);
      if (sent != null) {
        Message message = radios.load(station, sent);
        messageRules.check(message);
        awake.startSending(station, message);

        sending[count++] = station;
      }
      reschedule(station, protocol, round);
    }
    awake.enter(AwakeStations.NOBODY);
    return Arrays.copyOf(sending, count);
  }

  private void deliver(long round, Receptions receptions) {
    int count = sieve.select(round, receptions);
    for (int k = 0; k < count; k++) {
      deliver(round, sieve.selectedReceiver(k), sieve.selectedSender(k));
    }
    awake.enter(AwakeStations.NOBODY);
  }

  private void deliver(long round, int receiver, int sender) {
    awake.enter(receiver);
    Message message = awake.onAir(sender);
    if (message == null || awake.onAir(receiver) != null) {
      awake.enter(AwakeStations.NOBODY);
      throw new IllegalStateException(
          "in round "
              + round
              + " the channel has station "
              + network.station(receiver).id()
              + " hear station "
              + network.station(sender).id()
              + ", but only a listener can hear, and only a transmitter be heard");
    }
    Protocol protocol = awake.protocol(receiver);
    if (protocol == null) {
      protocol = wake(receiver, round);
    }
    protocol.hear(round, awake.identity(sender), message);
    reschedule(receiver, protocol, round);
  }

  private void tell(long round, int[] told, Feedback feedback) {
    for (int station : told) {
      awake.enter(station);
      Protocol protocol = Objects.requireNonNull(awake.protocol(station));
      sieve.forget(station);
      protocol.hear(round, awake.identity(station), feedback);
      reschedule(station, protocol, round);
      awake.enter(AwakeStations.NOBODY);
    }
  }

  private Protocol wake(int station, long round) {
    awake.enter(station);
    Protocol protocol = stations.start(station);
    awake.add(station, faults.identity(station), protocol);
    sieve.add(station, protocol);
    wokeAt[station] = round;
    return protocol;
  }

  private void reschedule(int station, Protocol protocol, long round) {
    schedule(station, nextAction(station, protocol, round));
  }

  private void schedule(int station, long round) {
    agenda.set(station, round < faults.crashRound(station) ? round : Protocol.NEVER);
  }

  private long nextAction(int station, Protocol protocol, long after) {
    long next = protocol.nextAction(after + 1);
    if (next <= after) {
      throw new IllegalStateException(
          "after round "
              + after
              + ", station "
              + network.station(station).id()
              + " asks to act in round "
              + next);
    }
    return next;
  }
}
