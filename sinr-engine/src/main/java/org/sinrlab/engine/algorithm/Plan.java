package org.sinrlab.engine.algorithm;

import java.util.Map;
import java.util.OptionalLong;
import org.sinrlab.model.Network;

/**
 * An algorithm with its constants fixed for one run. All stations share it, so it must hold nothing
 * that one station could change and another read.
 *
 * @param <C> what a station knows of itself and its surroundings
 */
@FunctionalInterface
public interface Plan<C extends StationContext> {
  /** Creates a station when it wakes: unprompted, or because it hears its first message. */
  Protocol start(C context);

  /**
   * Returns the round by which the algorithm's proof has the problem's goal met, or nothing if
   * there is no guarantee. It is asked only after the run.
   */
  default OptionalLong bound(int eccentricity, int maxDegree) {
    return OptionalLong.empty();
  }

  /** The same, for a bound that depends on more of the network than D and Δ. */
  default OptionalLong bound(Network network) {
    return bound(network.eccentricity(), network.maxDegree());
  }

  /** Returns the derived constants by name, for the record: numbers, text, or lists of those. */
  default Map<String, Object> constants() {
    return Map.of();
  }

  /**
   * Tells whether every station stops in the end. If not, waiting for quiet needs a round limit.
   */
  default boolean fallsSilent() {
    return true;
  }

  /** Says in a few words what the stations are doing in a round, for reports. */
  default String describe(long round) {
    return "";
  }
}
