package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.List;
import java.util.Map;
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
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * SinrLab's own variant of {@link GranUBr}: the same model, knowledge and deterministic O(D log g)
 * guarantee in far fewer rounds. One census of a box replaces the twenty elections, and each
 * station speaks in it only once. {@code docs/constants.md} has the proof.
 */
public final class GranUBrFast implements LocalAlgorithm {
  @Override
  public String name() {
    return "gran-ubr-fast";
  }

  @Override
  public String description() {
    return "the guarantee of gran-ubr in far fewer rounds";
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
    RelayCensus census =
        new RelayCensus(new PivotalGrid(knowledge.physics().range()), dilution, depth);
    Procedure<RelayCensus.Node> broadcast =
        sequence(
            census.procedure().onlyWhile(BoxStation::isActive),
            RelayCensus.handovers(dilution.pivotal()));
    return new GenericScheme<>(
        RelayCensus.Node::new,
        GenericScheme.phase(broadcast),
        dilution,
        Map.of("electionDepth", depth));
  }

  @Override
  public List<Invariant> invariants() {
    return GenericScheme.invariants(new CensusAgreement());
  }
}
