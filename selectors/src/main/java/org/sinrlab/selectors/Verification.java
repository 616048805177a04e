package org.sinrlab.selectors;

import java.util.List;
import java.util.Optional;

/**
 * What the {@link Verifier} found.
 *
 * @param exhaustive true if the search was complete, so that no witness proves the family
 *     selective; false if it was sampled, so that no witness proves nothing
 * @param checkedIds for how many IDs a cover was searched
 * @param witness the failure, if one was found
 */
public record Verification(boolean exhaustive, long checkedIds, Optional<Witness> witness) {
  /**
   * An ID that never transmits without one of at most k − 1 others.
   *
   * @param id the ID that is not selected
   * @param others the IDs that cover its rounds
   */
  public record Witness(long id, List<Long> others) {}
}
