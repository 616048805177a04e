package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.IndependentSet;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Radio;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Network;

/**
 * A maximal independent set by carrier sensing, after Scheideler, Richa and Santi, but without
 * coins. Stations know N, whose IDs have b bits, and no positions.
 *
 * <p>In a phase, the undecided contend for two rounds on each bit of their IDs. Those with a 1
 * transmit in the first round and those with a 0 in the second, and a station that listens to a
 * busy channel is out. Those that remain join, and say so in the phase's last round.
 *
 * <p>Two that remain differ in some bit, so each has sensed the other. A station listens b times,
 * each with a threshold of a b-th of the {@link Clearance}. So none that remain are neighbours, and
 * each is heard by all its neighbours, which then stay out for good. No round puts its own
 * transmitters out, so somebody remains in each phase, and n phases of 2b + 1 rounds suffice.
 */
public final class SensingIndependentSet implements AdHocAlgorithm {
  @Override
  public String name() {
    return "sensing-independent-set";
  }

  @Override
  public String description() {
    return "contends bit by bit on the IDs, by carrier sensing; O(n log N)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new IndependentSet());
  }

  @Override
  public boolean needsCoordinates() {
    return false;
  }

  @Override
  public Set<Ability> abilities() {
    return Set.of(Ability.SENSING);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.ID_SPACE);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(knowledge.idSpace());
    return new Phases(bits, Clearance.threshold(knowledge.physics()) / bits);
  }

  private record Phases(int bits, double threshold) implements Plan<StationContext> {
    @Override
    public Protocol start(StationContext context) {
      return Script.of(this::run).start(context);
    }

    private void run(StationContext me, Radio radio) {
      while (true) {
        long last = radio.round() + 2L * bits;
        if (remains(me.self().id(), radio)) {
          me.output(true);
          radio.transmit(Message.PLAIN);
          return;
        }
        if (radio.listenFor(heard -> heard.round() == last, last + 1 - radio.round()).isPresent()) {
          me.output(false);
          return;
        }
      }
    }

    private boolean remains(long id, Radio radio) {
      for (int step = 0; step < 2 * bits; step++) {
        if (((id >> (step / 2)) & 1) != step % 2) {
          radio.transmit(Message.PLAIN);
        } else if (radio.sense(threshold, 1).busy()) {
          return false;
        }
      }
      return true;
    }

    @Override
    public OptionalLong bound(Network network) {
      return OptionalLong.of(network.size() * (2L * bits + 1));
    }

    @Override
    public Map<String, Object> constants() {
      return Map.of("bits", bits, "threshold", threshold);
    }
  }
}
