package org.sinrlab.lowerbounds;

import java.util.List;
import java.util.OptionalLong;

/**
 * How one gadget of an attack fared in the replay.
 *
 * @param stations the IDs of its middle stations and, last, of its exit
 * @param promisedDelay the rounds for which the proof holds any deterministic algorithm there
 * @param forcedDelay the rounds from informing the first middle station to informing the exit, or
 *     nothing if the algorithm did not get through
 */
public record Gadget(List<Long> stations, long promisedDelay, OptionalLong forcedDelay) {
  /** Tells whether the exit was not informed before the promised delay was over. */
  public boolean keptPromise() {
    return forcedDelay.orElse(Long.MAX_VALUE) >= promisedDelay;
  }
}
