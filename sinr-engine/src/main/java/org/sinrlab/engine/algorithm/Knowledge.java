package org.sinrlab.engine.algorithm;

import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Physics;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * What every station knows from the start. The engine implements this. A global parameter that the
 * algorithm did not declare throws {@link IllegalStateException}.
 */
public interface Knowledge {
  /** Returns α, β, ε and the range. */
  Physics physics();

  /** Returns which of the algorithm's {@link Algorithm#problems} is to be solved. */
  default Problem problem() {
    return new Broadcast();
  }

  /** Returns the user's choice of constants. */
  Constants constants();

  /** Returns the values of the declared parameters. */
  Arguments arguments();

  /** Returns n; needs {@link Global#SIZE}. */
  int size();

  /** Returns N; needs {@link Global#ID_SPACE}. */
  long idSpace();

  /** Returns the least k ≥ 0 with 2^k ≥ g; needs {@link Global#GRANULARITY}. */
  int granularityDepth();

  /** Returns D; needs {@link Global#ECCENTRICITY}. */
  int eccentricity();

  /** Returns Δ; needs {@link Global#MAX_DEGREE}. */
  int maxDegree();

  /**
   * Returns an (N, k)-strongly selective family of the user's choice; needs {@link
   * Global#ID_SPACE}.
   */
  StronglySelectiveFamily selector(long k);
}
