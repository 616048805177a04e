package org.sinrlab.experiments;

import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;

/** An algorithm whose stations throw. */
public final class Crasher implements AdHocAlgorithm {
  @Override
  public String name() {
    return "crasher";
  }

  @Override
  public Plan<StationContext> plan(Knowledge knowledge) {
    return context -> {
      throw new ArithmeticException("on purpose");
    };
  }
}
