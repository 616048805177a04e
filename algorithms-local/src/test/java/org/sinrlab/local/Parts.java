package org.sinrlab.local;

import java.util.List;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.model.Network;

/** Runs one part of an algorithm on its own. */
final class Parts {
  private Parts() {}

  /** Runs stations that need no global parameter until they are quiet, with these checks. */
  static Result runAlone(Network network, List<Invariant> checks, Plan<LocalContext> plan) {
    record Alone(
        String name, String description, List<Invariant> invariants, Plan<LocalContext> fixed)
        implements LocalAlgorithm {
      @Override
      public Plan<LocalContext> plan(Knowledge knowledge) {
        return fixed;
      }
    }
    return Simulator.standard()
        .run(
            Scenario.of(network, new Alone("part", "one part alone", checks, plan))
                .withChecks(true)
                .withUntil(Until.QUIET));
  }
}
