package org.sinrlab.cli;

import java.util.OptionalLong;
import java.util.Set;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.plugin.Arguments;

/**
 * Round robin that promises to be done in one round. No service file lists it, unless a test makes
 * one.
 */
public final class Boaster implements AdHocAlgorithm {
  private final AdHocAlgorithm honest =
      (AdHocAlgorithm) Plugins.discover().algorithms().get("round-robin");

  @Override
  public String name() {
    return "boaster";
  }

  @Override
  public Set<Global> needs(Arguments arguments) {
    return honest.needs(arguments);
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    return new Plan<>() {
      @Override
      public Protocol start(StationContext context) {
        return honest.plan(knowledge).start(context);
      }

      @Override
      public OptionalLong bound(int eccentricity, int maxDegree) {
        return OptionalLong.of(1);
      }
    };
  }
}
