package org.sinrlab.local;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/** One station's memory for {@link ChooseRepByEcho}, and what it learned in the latest run. */
public final class Echo {
  private final StationContext context;
  private final List<Station> group;

  /** The paper's ψ: the least ID, which listens and announces. It also names the group. */
  final Station judge;

  /** The paper's φ: a station farthest from the judge, whom any other sender therefore drowns. */
  final Station faintest;

  /** The paper's TID: the rank by ID, from 1. */
  private final int rank;

  boolean eligible;

  /** What the judge heard in this step of the search, and what the others then heard from it. */
  @Nullable Station finding;

  private @Nullable Station representative;
  private int bottom;
  private int top;
  private int steps;

  /** What a station knows at the end, and after how many steps of the binary search. */
  record Outcome(List<Station> group, boolean eligible, @Nullable Station representative, int steps)
      implements Event {}

  /**
   * Creates the memory of a station.
   *
   * @param group the paper's V₁ in order of ID: stations in range of each other, this one included
   */
  public Echo(StationContext context, List<Station> group) {
    this.context = context;
    this.group = List.copyOf(group);
    rank =
        Collections.binarySearch(group, context.self(), Comparator.comparingLong(Station::id)) + 1;
    if (rank < 1) {
      throw new IllegalArgumentException(
          "station "
              + context.self().id()
              + " is not in its own group, or that is not in order of ID");
    }
    judge = group.get(0);
    faintest =
        Collections.max(
            group,
            (first, second) ->
                judge.position().compareDistances(first.position(), second.position()));
  }

  /** Returns the representative on which the group agreed, unless none of it was eligible. */
  public Optional<Station> representative() {
    return Optional.ofNullable(representative);
  }

  boolean is(Station station) {
    return station.id() == context.self().id();
  }

  Station self() {
    return context.self();
  }

  void begin(boolean isEligible) {
    eligible = isEligible;
    representative = null;
    bottom = 1;
    // A group of one has nobody left to search for once its judge has spoken.
    top = group.size() == 1 ? 0 : group.size();
    steps = 0;
  }

  void choose(Station station) {
    representative = station;
  }

  boolean isSearching() {
    return representative == null && bottom <= top;
  }

  /** Tells whether this station is in the paper's T: eligible, and in the lower half. */
  boolean isProbed() {
    return eligible && bottom <= rank && rank <= middle();
  }

  /** Silence means several, the faintest station means none, and any other is the one. */
  void narrow() {
    if (finding == null) {
      top = middle();
    } else if (finding.equals(faintest)) {
      bottom = middle() + 1;
    } else {
      representative = finding;
    }
    finding = null;
    steps++;
  }

  void report() {
    context.report(new Outcome(group, eligible, representative, steps));
  }

  private int middle() {
    return (bottom + top) >>> 1;
  }
}
