package org.sinrlab.adhoc;

import java.util.Map;
import java.util.Set;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;

/**
 * The simplest baseline: after round 1, the IDs take the rounds in turn. Nobody ever shares a
 * round, so each station transmits once, and a hop takes at most N rounds. Stations know N.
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
    return new ProvedPlan(
        context ->
            new Timer(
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
}
