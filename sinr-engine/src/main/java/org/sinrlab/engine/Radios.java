package org.sinrlab.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.support.Envelope;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;

/** The stations' radios in one run: the abilities that they use, and their link to the channel. */
final class Radios {
  private final Network network;
  private final Set<Ability> declared;
  private final Channel channel;
  private final Judge judge;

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

  Radios(Scenario scenario, Channel channel, Judge judge) {
    this.channel = channel;
    this.judge = judge;
    network = scenario.network();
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

  /** Has the channel carry a round in which somebody transmits. */
  Exchange carry(long round, int[] transmitters) {
    double[] chosen = takePowers(transmitters);
    Receptions receptions =
        chosen == null
            ? channel.deliver(round, transmitters)
            : channel.deliver(round, Exchange.onAir(transmitters, chosen));
    int[] busy =
        sensing == 0
            ? Exchange.NOBODY
            : channel.busy(
                round, Exchange.onAir(transmitters, chosen), k -> thresholds[k], leastThreshold);
    int[] acknowledged = asking.isEmpty() ? Exchange.NOBODY : acknowledge(receptions);
    return new Exchange(transmitters, chosen, receptions, busy, acknowledged);
  }

  /** Asks the channel for the signals of a round that it has carried. */
  Optional<Air> air(long round, Exchange exchange) {
    return exchange.transmitters().length == 0
        ? Optional.empty()
        : channel.air(round, Exchange.onAir(exchange.transmitters(), exchange.powers()));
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

  private int[] acknowledge(Receptions receptions) {
    for (int sender = asking.nextSetBit(0); sender >= 0; sender = asking.nextSetBit(sender + 1)) {
      if (audiences[sender] < 0) {
        audiences[sender] =
            judge.addressee(sender).isPresent() ? 1 : network.neighbors(sender).length;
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

  private boolean isMeantFor(int sender, int receiver) {
    OptionalInt addressee = judge.addressee(sender);
    return addressee.isPresent()
        ? addressee.getAsInt() == receiver
        : network.reaches(sender, receiver);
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
