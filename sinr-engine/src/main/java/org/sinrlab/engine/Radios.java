package org.sinrlab.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.support.Envelope;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

/** The stations' radios in one run: the abilities that they use, and their link to the channel. */
final class Radios {
  private final Network network;
  private final Set<Ability> declared;
  private final Channel channel;
  private final Judge judge;
  private final Faults faults;
  private final Jamming jamming;

  /** Null in a run without faults. */
  private final @Nullable FaultFilter filter;

  /** Whether the same transmitters give the same signals in every round. */
  private final boolean steady;

  /** By station, and empty where the ability is not declared. */
  private final double[] powers;

  private final double[] thresholds;

  /** How many must decode a station for an acknowledgement; -1 until that is needed. */
  private final int[] audiences;

  /** How many of those have not yet done so in this round. */
  private final int[] awaited;

  private final BitSet asking = new BitSet();
  private boolean powersChosen;
  private int sensing;
  private double leastThreshold = Double.POSITIVE_INFINITY;

  Radios(
      Scenario scenario,
      ChannelProvider provider,
      Arguments arguments,
      Judge judge,
      Faults faults) {
    this.judge = judge;
    this.faults = faults;
    network = scenario.network();
    jamming = new Jamming(network, faults.jammers());
    filter = scenario.faults().isEmpty() ? null : new FaultFilter(faults, network.size());
    steady = provider.model().isPresent();
    requireOf(provider, scenario.algorithm());
    channel = provider.open(jamming.withJammers(), arguments, scenario.seed());
    declared = scenario.algorithm().abilities();
    powers = new double[room(Ability.POWER)];
    thresholds = new double[room(Ability.SENSING)];
    audiences = new int[room(Ability.ACKNOWLEDGEMENTS)];
    awaited = new int[audiences.length];
    Arrays.fill(powers, 1);
    Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    Arrays.fill(audiences, -1);
  }

  /** Follows the instructions on a message that a station is about to send, and takes them off. */
  Message load(int station, Message message) {
    if (!(message instanceof Envelope envelope)) {
      return message;
    }
    if (!Double.isNaN(envelope.power())) {
      require(Ability.POWER, "chooses a power");
      powers[station] = envelope.power();
      powersChosen |= envelope.power() != 1;
    }
    if (envelope.wantsAcknowledgement()) {
      require(Ability.ACKNOWLEDGEMENTS, "asks for an acknowledgement");
      asking.set(station);
    }
    return envelope.content();
  }

  /** See {@link StationContext#sense}. */
  void sense(int station, double threshold) {
    require(Ability.SENSING, "senses the carrier");
    if (!(threshold > 0)) {
      throw new IllegalArgumentException("a threshold must be above 0, not " + threshold);
    }
    sensing +=
        (Double.isFinite(threshold) ? 1 : 0) - (Double.isFinite(thresholds[station]) ? 1 : 0);
    thresholds[station] = threshold;
    leastThreshold = sensing == 0 ? threshold : Math.min(leastThreshold, threshold);
  }

  /** Has the channel carry a round. */
  Exchange carry(long round, int[] transmitters) {
    List<Integer> jammers = jamming.active(round, transmitters);
    if (transmitters.length == 0 && (jammers.isEmpty() || sensing == 0)) {
      return Exchange.SILENCE;
    }
    double[] chosen = takePowers(transmitters);
    Receptions receptions =
        chosen == null && jammers.isEmpty()
            ? channel.deliver(round, transmitters)
            : channel.deliver(round, jamming.onAir(transmitters, chosen, jammers));
    Receptions dropped = Receptions.NONE;
    if (filter != null) {
      receptions = filter.pass(round, receptions);
      dropped = filter.takeDropped();
    }
    int[] busy =
        sensing == 0 ? Exchange.NOBODY : busy(round, jamming.onAir(transmitters, chosen, jammers));
    int[] acknowledged = asking.isEmpty() ? Exchange.NOBODY : acknowledge(round, receptions);
    return new Exchange(transmitters, chosen, receptions, busy, acknowledged, jammers, dropped);
  }

  /**
   * Returns the next round to play after one: that in which a station acts, unless somebody could
   * sense a jammer before.
   */
  long nextRound(long after, long nextAction) {
    if (sensing == 0 || jamming.isEmpty()) {
      return nextAction;
    }
    long jam = jamming.nextUnprompted(after + 1);
    if (jam >= nextAction) {
      return nextAction;
    }
    // Where signals vary, one quiet round says nothing of the next. But a run must be able to end.
    boolean felt =
        (!steady && nextAction != Protocol.NEVER)
            || busy(jam, jamming.onAir(Exchange.NOBODY, null, jamming.restless(jam))).length > 0;
    return felt ? jam : nextAction;
  }

  boolean isOn(int station, long round) {
    return faults.isOn(station, round);
  }

  /** Asks the channel for the signals of a round that it has carried. */
  Optional<Air> air(long round, Exchange exchange) {
    return exchange.isSilent()
        ? Optional.empty()
        : channel.air(
            round, jamming.onAir(exchange.transmitters(), exchange.powers(), exchange.jammers()));
  }

  private int[] busy(long round, Transmitters onAir) {
    IntToDoubleFunction limits =
        filter == null
            ? k -> thresholds[k]
            : k ->
                k < thresholds.length && faults.isOn(k, round)
                    ? thresholds[k]
                    : Double.POSITIVE_INFINITY;
    return channel.busy(round, onAir, limits, leastThreshold);
  }

  private double @Nullable [] takePowers(int[] transmitters) {
    if (!powersChosen) {
      return null;
    }
    powersChosen = false;
    double[] chosen = new double[transmitters.length];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = powers[transmitters[k]];
      powers[transmitters[k]] = 1;
    }
    return chosen;
  }

  private int[] acknowledge(long round, Receptions receptions) {
    for (int sender = asking.nextSetBit(0); sender >= 0; sender = asking.nextSetBit(sender + 1)) {
      if (audiences[sender] < 0 || filter != null) {
        audiences[sender] =
            judge.addressee(sender).isPresent() ? 1 : livingNeighbors(sender, round);
      }
      awaited[sender] = audiences[sender];
    }
    for (int k = 0; k < receptions.size(); k++) {
      int sender = receptions.sender(k);
      if (asking.get(sender) && isMeantFor(sender, receptions.receiver(k))) {
        awaited[sender]--;
      }
    }
    int[] acknowledged = asking.stream().filter(sender -> awaited[sender] == 0).toArray();
    asking.clear();
    return acknowledged;
  }

  private int livingNeighbors(int station, long round) {
    return (int)
        Arrays.stream(network.neighbors(station)).filter(k -> faults.crashRound(k) > round).count();
  }

  private boolean isMeantFor(int sender, int receiver) {
    OptionalInt addressee = judge.addressee(sender);
    return addressee.isPresent()
        ? addressee.getAsInt() == receiver
        : network.reaches(sender, receiver);
  }

  private void requireOf(ChannelProvider provider, Algorithm algorithm) {
    Set<Ability> lacking = new HashSet<>(algorithm.abilities());
    lacking.removeAll(provider.abilities());
    if (!lacking.isEmpty()) {
      throw new InputException(
          "%s uses %s, which the channel %s lacks; choose one that has it, such as sinr"
              .formatted(
                  algorithm.name(), String.join(" and ", Names.of(lacking)), provider.name()));
    }
    if (!jamming.isEmpty() && !provider.abilities().contains(Ability.POWER)) {
      throw new InputException(
          "a jammer has a power, and the channel %s knows none; choose one that does, such as sinr"
              .formatted(provider.name()));
    }
  }

  private int room(Ability ability) {
    return declared.contains(ability) ? network.size() : 0;
  }

  private void require(Ability ability, String deed) {
    if (!declared.contains(ability)) {
      throw new IllegalStateException(
          "the algorithm %s but does not declare that; add: public Set<Ability> abilities() { return Set.of(Ability.%s); }"
              .formatted(deed, ability));
    }
  }
}
