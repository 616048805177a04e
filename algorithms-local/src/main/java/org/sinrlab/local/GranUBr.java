package org.sinrlab.local;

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
 * GranUBr, from Jurdzinski, Kowalski and Stachowiak, <i>Distributed Deterministic Broadcasting in
 * Wireless Networks of Weak Devices under the SINR Model</i> (Theorem 1).
 *
 * <p>For each of the 20 directions, every active box elects one of its stations that have a
 * neighbour that way, and the leader hands the message over. Stations know n, the granularity g and
 * their neighbours. It informs everyone in O(D log g) rounds if α > 2; α = 2 adds a factor in log
 * n.
 */
public final class GranUBr implements LocalAlgorithm {
  @Override
  public String name() {
    return "gran-ubr";
  }

  @Override
  public String description() {
    return "the paper's O(D log g) broadcast for known granularity";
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
    Dilution dilution = Dilution.of(knowledge, knowledge.size());
    int depth = knowledge.granularityDepth();
    return new GenericScheme<>(
        BoxStation::new,
        GranInterBoxBroadcast.phase(dilution, depth),
        dilution,
        Map.of("electionDepth", depth));
  }

  @Override
  public List<Invariant> invariants() {
    return GenericScheme.invariants(GranLeaderElection.oneLeaderABox());
  }
}
