package org.sinrlab.engine;

import java.util.EnumMap;
import java.util.Map;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.SelectorProvider;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.selectors.StronglySelectiveFamily;

/** The global parameters that an algorithm declared, copied out of the network. */
final class DeclaredKnowledge implements Knowledge {
  private final Physics physics;
  private final Problem problem;
  private final Constants constants;
  private final Arguments arguments;
  private final Map<Global, Long> told = new EnumMap<>(Global.class);
  private final SelectorProvider selectors;
  private final long seed;
  private boolean usedSelector;

  DeclaredKnowledge(
      Scenario scenario, Arguments arguments, SelectorProvider selectors, Faults faults) {
    this.selectors = selectors;
    this.seed = scenario.seed();
    this.problem = scenario.problem();
    this.physics = faults.believedPhysics(scenario.network().physics());
    this.constants = scenario.constants();
    this.arguments = arguments;
    for (Global global : scenario.algorithm().needs(arguments)) {
      told.put(global, measure(scenario.toldNetwork(), global));
    }
  }

  private static long measure(Network network, Global global) {
    return switch (global) {
      case SIZE -> network.size();
      case ID_SPACE -> network.idSpace();
      case GRANULARITY -> network.granularityDepth();
      case ECCENTRICITY -> network.eccentricity();
      case MAX_DEGREE -> network.maxDegree();
    };
  }

  @Override
  public Physics physics() {
    return physics;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public Constants constants() {
    return constants;
  }

  @Override
  public Arguments arguments() {
    return arguments;
  }

  @Override
  public int size() {
    return (int) get(Global.SIZE);
  }

  @Override
  public long idSpace() {
    return get(Global.ID_SPACE);
  }

  @Override
  public int granularityDepth() {
    return (int) get(Global.GRANULARITY);
  }

  @Override
  public int eccentricity() {
    return (int) get(Global.ECCENTRICITY);
  }

  @Override
  public int maxDegree() {
    return (int) get(Global.MAX_DEGREE);
  }

  @Override
  public StronglySelectiveFamily selector(long k) {
    usedSelector = true;
    return selectors.create(idSpace(), k, arguments, seed);
  }

  boolean usedSelector() {
    return usedSelector;
  }

  private long get(Global global) {
    Long value = told.get(global);
    if (value == null) {
      throw new IllegalStateException(
          "the algorithm reads " + global + " but does not list it in needs()");
    }
    return value;
  }
}
