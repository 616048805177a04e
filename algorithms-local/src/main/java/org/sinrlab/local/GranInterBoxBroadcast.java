package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.blocks.GranLeaderElection;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Direction;

/** Algorithm 2 of the paper: one phase of GranUBr, in O(d² log g) rounds. */
final class GranInterBoxBroadcast {
  private GranInterBoxBroadcast() {}

  static Procedure<BoxStation> phase(Dilution dilution, int granularityDepth) {
    GranLeaderElection election = new GranLeaderElection(dilution, granularityDepth);
    return GenericScheme.phase(
        forEach(
            Direction.ALL,
            direction ->
                sequence(
                        election
                            .<BoxStation>among(
                                self -> self.isConnected(direction), self -> self.election)
                            .onlyWhile(BoxStation::isActive),
                        Handover.toward(
                            direction, dilution.pivotal(), self -> self.election.isLeader()))
                    .named("direction " + direction)));
  }
}
