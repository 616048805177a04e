package org.sinrlab.adhoc;

import java.util.Map;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Physics;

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

  /**
   * Tells whether a link bears at least as much interference from afar as at the default physics.
   * An algorithm that stops after an effort that ignores the physics is claimed for no other.
   */
  static boolean isNoHarsherThanUsual(Physics physics) {
    return physics.alpha() >= Physics.DEFAULT.alpha()
        && physics.beta() <= Physics.DEFAULT.beta()
        && physics.epsilon() >= Physics.DEFAULT.epsilon();
  }
}
