package org.sinrlab.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.blocks.GranLeaderElection;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;

/**
 * DiamUBr, from Jurdzinski, Kowalski and Stachowiak, <i>Distributed Deterministic Broadcasting in
 * Wireless Networks of Weak Devices under the SINR Model</i> (Theorem 2).
 *
 * <p>It repeats {@link GenInterBoxBroadcast}. Stations know n and their neighbours, but not the
 * granularity. It informs everyone in O(D log² n) rounds if α > 2; α = 2 adds a factor in log n.
 */
public final class DiamUBr implements LocalAlgorithm {
  @Override
  public String name() {
    return "diam-ubr";
  }

  @Override
  public String description() {
    return "the paper's O(D log² n) broadcast for any granularity";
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
    NoGran noGran = new NoGran(knowledge.physics(), knowledge.size(), knowledge.constants());
    GenInterBoxBroadcast broadcast = new GenInterBoxBroadcast(noGran, dilution);
    return new GenericScheme<>(
        context -> broadcast.node(context, false),
        broadcast.phase(),
        dilution,
        Map.of("electionDepth", noGran.depth(), "squareSeparation", noGran.separation()));
  }

  @Override
  public List<Invariant> invariants() {
    List<Invariant> all =
        new ArrayList<>(
            GenericScheme.invariants(
                GranLeaderElection.oneLeaderABox(), ChooseRepByEcho.agreement()));
    all.addAll(NoGranInvariants.all());
    return all;
  }
}
