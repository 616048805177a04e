package org.sinrlab.selectors;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Constructions of (N, k)-strongly selective families, for N up to 2^63 − 1. None stores its sets.
 * A k above N counts as N. What a construction cannot do is an {@link IllegalArgumentException}.
 */
public final class Selectors {
  private Selectors() {}

  /** Returns the N singletons, which are selective for every k. */
  public static StronglySelectiveFamily roundRobin(long idSpace) {
    return new RoundRobinFamily(idSpace, checked(idSpace, 1));
  }

  /** Returns the shortest family for k = 2, of about log₂ N + ½ log₂ log₂ N rounds. */
  public static StronglySelectiveFamily sperner(long idSpace) {
    checked(idSpace, 2);
    return new SpernerFamily(idSpace);
  }

  /**
   * Returns Kautz and Singleton's family from a Reed–Solomon code, of O(k² log² N) rounds, with the
   * field and degree that make it shortest.
   */
  public static StronglySelectiveFamily reedSolomon(long idSpace, long k) {
    return ReedSolomonFamily.plan(idSpace, checked(idSpace, k))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "reed-solomon needs a field below 2^31, so k = " + k + " is too large"))
        .build();
  }

  /**
   * Returns Porat and Rothschild's explicit family of O(k² log N) rounds. Building it takes about N
   * steps for each letter of its code, so it is limited to N ≤ 2^24 and k ≤ 1024.
   */
  public static StronglySelectiveFamily poratRothschild(long idSpace, long k) {
    return PoratRothschildFamily.plan(idSpace, checked(idSpace, k))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "porat-rothschild is limited to N up to 2^24 and k up to 1024, not N = "
                        + idSpace
                        + " and k = "
                        + k
                        + "; use reed-solomon"))
        .build();
  }

  /**
   * Returns a pseudo-random family of O(k² log N) rounds that fails with at most this probability.
   */
  public static StronglySelectiveFamily random(
      long idSpace, long k, double failureProbability, long seed) {
    if (!(failureProbability > 0 && failureProbability < 1)) {
      throw new IllegalArgumentException(
          "a failure probability must be between 0 and 1, not " + failureProbability);
    }
    return RandomFamily.of(idSpace, checked(idSpace, k), failureProbability, seed);
  }

  /** Returns the shortest of the families that are certain; round robin in a tie. */
  public static StronglySelectiveFamily shortest(long idSpace, long k) {
    long needed = checked(idSpace, k);
    List<PlannedFamily> options = new ArrayList<>(List.of(PlannedFamily.of(roundRobin(idSpace))));
    if (needed == 1) {
      options.add(PlannedFamily.of(new RoundRobinFamily(idSpace, idSpace)));
    } else if (needed == 2) {
      options.add(PlannedFamily.of(sperner(idSpace)));
    }
    ReedSolomonFamily.plan(idSpace, needed).ifPresent(options::add);
    PoratRothschildFamily.plan(idSpace, needed).ifPresent(options::add);
    return Collections.min(options, Comparator.comparingLong(PlannedFamily::length)).build();
  }

  /** Returns the k that matters. */
  private static long checked(long idSpace, long k) {
    if (idSpace < 1 || k < 1) {
      throw new IllegalArgumentException(
          "a selector needs N and k of at least 1, not N = " + idSpace + " and k = " + k);
    }
    return Math.min(k, idSpace);
  }
}
