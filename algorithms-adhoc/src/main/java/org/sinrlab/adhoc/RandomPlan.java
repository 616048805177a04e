package org.sinrlab.adhoc;

import java.util.Map;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;

/** The plan of a randomized algorithm, which promises no bound. */
record RandomPlan(Plan<StationContext> stations, boolean fallsSilent, Map<String, Object> constants)
    implements Plan<StationContext> {
  @Override
  public Protocol start(StationContext context) {
    return stations.start(context);
  }

  /** Returns L = max(4, ⌈log₂ n⌉), by which repetitions grow so that all n stations succeed. */
  static int confidence(int n) {
    return Math.max(4, Integer.SIZE - Integer.numberOfLeadingZeros(n - 1));
  }
}
