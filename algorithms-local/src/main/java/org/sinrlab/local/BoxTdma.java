package org.sinrlab.local;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.blocks.Pipeline;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * SinrLab's own deterministic time division. The station of rank k in a box of b stations and
 * dilution class c owns the rounds equal to k·d² + c modulo b·d², and in those all its neighbours
 * hear it. That one fact solves four problems.
 *
 * <p>Stations know their neighbours and n, which only sets d. A hop takes at most (Δ + 1)·d²
 * rounds, so a broadcast takes O(DΔ) if α > 2. {@code docs/constants.md} has the proofs.
 */
public final class BoxTdma implements LocalAlgorithm {
  @Override
  public String name() {
    return "box-tdma";
  }

  @Override
  public String description() {
    return "the stations of a box take turns; O(DΔ), and fast on ordinary networks";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Broadcast(), new LocalBroadcast(), new Colouring(), new MultiBroadcast());
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
  }

  /** No station waits for any other, and a crash only takes interference away. */
  @Override
  public boolean bears(Fault fault, Problem problem) {
    return fault.name().equals("crash")
        && (problem instanceof Broadcast || problem instanceof LocalBroadcast);
  }

  @Override
  public boolean toleratesLateStarts(Problem problem) {
    return true;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Dilution.OVERRIDE);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE);
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    Dilution dilution = Dilution.of(knowledge, knowledge.size());
    return new Timetable(
        knowledge.problem(),
        MultiBroadcast.messages(knowledge.arguments()),
        dilution.pivotal(),
        dilution.isGuaranteed());
  }

  @Override
  public List<Invariant> invariants() {
    return List.of(new HeardByAllNeighbors(message -> true));
  }

  private record Timetable(Problem problem, int messages, int d, boolean guaranteed)
      implements Plan<LocalContext> {
    @Override
    public Protocol start(LocalContext context) {
      BoxSlot slot = BoxSlot.amongBoxMates(context, d);
      if (problem instanceof MultiBroadcast) {
        return new Pipeline(context, slot::next);
      }
      if (problem instanceof Colouring) {
        return new GreedyColouring(context, slot);
      }
      return new OneTransmission(slot, context.isSource() || problem instanceof LocalBroadcast);
    }

    /** A box holds at most Δ + 1 stations, so nobody waits longer than (Δ + 1)·d² rounds. */
    @Override
    public OptionalLong bound(int eccentricity, int maxDegree) {
      return bound(eccentricity, maxDegree + 1L);
    }

    @Override
    public OptionalLong bound(Network network) {
      if (problem instanceof Broadcast) {
        return bound(network.eccentricity(), network.maxDegree());
      }
      return bound(network.eccentricity(), BoxSlot.fullestBox(network));
    }

    private OptionalLong bound(int eccentricity, long fullestBox) {
      if (!guaranteed) {
        return OptionalLong.empty();
      }
      long period = Math.multiplyExact(fullestBox, (long) d * d);
      if (problem instanceof MultiBroadcast) {
        return OptionalLong.of(Pipeline.bound(eccentricity, messages, period));
      }
      return OptionalLong.of(
          problem instanceof Broadcast ? Math.multiplyExact(eccentricity, period) : period);
    }

    @Override
    public Map<String, Object> constants() {
      return Map.of("dilution", d);
    }

    @Override
    public String describe(long round) {
      return "boxes of class " + round % ((long) d * d);
    }
  }

  /** Transmits once, in its first own round after it has something to say. */
  private static final class OneTransmission implements Protocol {
    private final BoxSlot slot;
    private boolean ready;
    private boolean sent;

    OneTransmission(BoxSlot slot, boolean ready) {
      this.slot = slot;
      this.ready = ready;
    }

    @Override
    public long nextAction(long from) {
      return ready && !sent ? slot.next(from) : NEVER;
    }

    @Override
    public @Nullable Message act(long round) {
      if (nextAction(round) != round) {
        return null;
      }
      sent = true;
      return Message.PLAIN;
    }

    @Override
    public void hear(long round, Station sender, Message message) {
      ready = true;
    }
  }
}
