package org.sinrlab.model.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.internal.Distances;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.ExactSinr.Source;
import org.sinrlab.model.internal.KdTree;
import org.sinrlab.model.internal.Neighbors;

/**
 * The SINR model where signals differ by more than distance: by power, or by fading. It is exact
 * for the given factors. Each listener that some transmitter could reach sums all transmitters.
 */
final class WeightedChannel implements Channel {
  /** Exact arithmetic on ratios above 1 takes memory in proportion to α. */
  private static final double MAX_ALPHA = 100;

  /** Logarithms of signals are off by less than 1e-10, so beyond this margin doubles are right. */
  private static final double CLOSE_CALL = 1e-7;

  private final Network network;
  private final Physics physics;
  private final boolean sensitive;
  private final Fade fade;
  private final double largestFade;
  private final KdTree tree;

  /** The factor, above 0, on the signal from one ID to another in a round. */
  interface Fade {
    double of(long round, long sender, long listener);
  }

  WeightedChannel(Network network, boolean sensitive, Fade fade, double largestFade) {
    this.network = network;
    this.physics = network.physics();
    this.sensitive = sensitive;
    this.fade = fade;
    this.largestFade = largestFade;
    if (physics.alpha() > MAX_ALPHA) {
      throw new InputException("on this channel alpha must be at most 100, not " + physics.alpha());
    }
    tree = KdTree.of(network.deployment().stations());
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    int[] senders = Transmitters.checked(transmitters, network.size());
    BitSet listeners = new BitSet();
    for (int sender : senders) {
      double strength =
          Math.log(network.power(sender) * largestFade)
              + (sensitive ? 0 : Math.log1p(physics.epsilon()));
      double reach = Distances.surelyAbove(physics.range() * Math.exp(strength / physics.alpha()));
      Arrays.stream(Neighbors.of(tree, reach, sender)).forEach(listeners::set);
    }
    Arrays.stream(senders).forEach(listeners::clear);
    Receptions.Builder receptions = new Receptions.Builder();
    listeners.stream()
        .forEach(
            listener ->
                heard(round, network.station(listener), senders)
                    .ifPresent(k -> receptions.add(listener, senders[k])));
    return receptions.build();
  }

  private OptionalInt heard(long round, Station listener, int[] senders) {
    List<Source> sources = new ArrayList<>();
    double[] logGains = new double[senders.length];
    int best = 0;
    boolean accurate = true;
    for (int k = 0; k < senders.length; k++) {
      Station sender = network.station(senders[k]);
      sources.add(
          new Source(
              sender.position(),
              network.power(senders[k]) * fade.of(round, sender.id(), listener.id())));
      double distance = sender.position().distanceTo(listener.position());
      accurate &= distance >= Double.MIN_NORMAL;
      logGains[k] =
          Math.log(sources.get(k).power())
              + physics.alpha() * (Math.log(physics.range()) - Math.log(distance));
      best = logGains[k] > logGains[best] ? k : best;
    }
    double load = Math.exp(-logGains[best] - Math.log1p(physics.epsilon()));
    for (int k = 0; k < senders.length; k++) {
      load += k == best ? 0 : Math.exp(Math.log(physics.beta()) + logGains[k] - logGains[best]);
    }
    if (!accurate || Math.abs(load - 1) < CLOSE_CALL) {
      return ExactSinr.decoded(physics, sensitive, listener.position(), sources);
    }
    Source strongest = sources.get(best);
    boolean heard =
        load < 1
            && (!sensitive
                || ExactSinr.reaches(
                    physics, strongest.power(), strongest.position(), listener.position()));
    return heard ? OptionalInt.of(best) : OptionalInt.empty();
  }
}
