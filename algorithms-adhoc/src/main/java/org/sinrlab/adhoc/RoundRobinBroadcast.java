package org.sinrlab.adhoc;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Pipeline;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;

/**
 * The simplest baseline: after round 1, the IDs take the rounds in turn. Nobody ever shares a
 * round, so each station transmits once, and a hop takes at most N rounds. Stations know N. The
 * same turns solve a local broadcast in N rounds, and carry a {@link Pipeline} of several messages.
 */
public final class RoundRobinBroadcast implements AdHocAlgorithm {
  @Override
  public String name() {
    return "round-robin";
  }

  @Override
  public String description() {
    return "baseline: one ID a round, O(DN)";
  }

  @Override
  public List<Problem> problems() {
    return List.of(new Broadcast(), new LocalBroadcast(), new MultiBroadcast());
  }

  @Override
  public boolean needsCoordinates() {
    return false;
  }

  @Override
  public Set<Model> models() {
    return Set.of(Model.values());
  }

  /** No station waits for any other, or uses its place or the physics. */
  @Override
  public boolean bears(Fault fault, Problem problem) {
    return Set.of("crash", "position-error", "wrong-physics").contains(fault.name())
        && (problem instanceof Broadcast || problem instanceof LocalBroadcast);
  }

  @Override
  public boolean toleratesLateStarts(Problem problem) {
    return true;
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.ID_SPACE);
  }

  @Override
  public boolean needsUniformPower() {
    return false;
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    long period = knowledge.idSpace();
    if (!(knowledge.problem() instanceof Broadcast)) {
      return new Turns(knowledge.problem(), period, MultiBroadcast.messages(knowledge.arguments()));
    }
    return new ProvedPlan(
        context ->
            new Timer(
                knowledge.problem(),
                context,
                informed ->
                    Timer.after(
                        informed, 1 + Math.floorMod(context.self().id() - informed, period)),
                sent -> Protocol.NEVER),
        true,
        (eccentricity, degree) ->
            Math.addExact(1, Math.multiplyExact(Math.max(0, eccentricity - 1), period)),
        Map.of(),
        local -> local == 0 ? "" : "cycle " + ((local - 1) / period + 1));
  }

  /** With no source to go first, ID i owns the rounds equal to i modulo N. */
  private record Turns(Problem problem, long period, int messages) implements Plan<StationContext> {
    @Override
    public Protocol start(StationContext context) {
      LongUnaryOperator nextSlot =
          from -> Timer.after(from, Math.floorMod(context.self().id() - from, period));
      return problem instanceof MultiBroadcast
          ? new Pipeline(context, nextSlot)
          : new Timer(
              problem, context, woke -> nextSlot.applyAsLong(woke + 1), sent -> Protocol.NEVER);
    }

    @Override
    public OptionalLong bound(int eccentricity, int maxDegree) {
      return OptionalLong.of(
          problem instanceof MultiBroadcast
              ? Pipeline.bound(eccentricity, messages, period)
              : period);
    }

    @Override
    public String describe(long round) {
      return "cycle " + ((round - 1) / period + 1);
    }
  }
}
