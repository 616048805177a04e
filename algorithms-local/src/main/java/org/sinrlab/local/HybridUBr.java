package org.sinrlab.local;

import java.util.List;
import java.util.Set;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;

/**
 * SinrLab's own blend of {@link BoxTdma} and {@link GranUBrFast}, with the speed of the first and
 * the O(D log g) guarantee of the second. Stations know n, the granularity g and their neighbours.
 *
 * <p>Each phase has two halves: time division, and then a census with its handovers. The halves
 * share their progress, and boxes that do not need the handovers use those rounds for time division
 * too. On no network does it take twice the rounds of {@link BoxTdma}. {@code docs/constants.md}
 * has the proof.
 */
public final class HybridUBr implements LocalAlgorithm {
  @Override
  public String name() {
    return "hybrid-ubr";
  }

  @Override
  public String description() {
    return "box-tdma, with a census that adds the O(D log g) guarantee of gran-ubr";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Dilution.OVERRIDE);
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return Set.of(Global.SIZE, Global.GRANULARITY);
  }

  @Override
  public Plan<LocalContext> plan(Knowledge knowledge) {
    return new HybridPlan(knowledge);
  }

  @Override
  public List<Invariant> invariants() {
    return GenericScheme.invariants(
        new CensusAgreement(), new HeardByAllNeighbors(HybridPlan::reachesAllNeighbors));
  }
}
