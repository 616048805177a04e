package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.script.Heard;
import org.sinrlab.engine.support.ThreadHolder;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * One ID of a {@link CandidatePool}, with a station of the real algorithm. The algorithm is
 * deterministic, so the station can be released, and made again from what it has heard.
 */
final class Candidate {
  private final Station self;
  private final PivotalGrid grid;
  private final Function<StationContext, Protocol> algorithm;
  private final List<Runnable> releases = new ArrayList<>();
  private @Nullable Protocol station;
  private long next;

  Candidate(Station self, PivotalGrid grid, Function<StationContext, Protocol> algorithm) {
    this.self = self;
    this.grid = grid;
    this.algorithm = algorithm;
  }

  long id() {
    return self.id();
  }

  /** Returns the round in which it next acts. */
  long next() {
    return next;
  }

  /** Acts in that round, having heard the past, and tells whether it transmits. */
  boolean act(List<Heard> past) {
    return act(station(past));
  }

  void hear(Heard news, List<Heard> past) {
    hear(station(past), news);
  }

  boolean holdsThread() {
    for (Runnable release : releases) {
      if (release instanceof ThreadHolder holder && holder.holdsThread()) {
        return true;
      }
    }
    return false;
  }

  void release() {
    releases.forEach(Runnable::run);
    releases.clear();
    station = null;
  }

  private Protocol station(List<Heard> past) {
    if (station != null) {
      return station;
    }
    Protocol fresh = algorithm.apply(new Context());
    station = fresh;
    long reached = next;
    next = Protocol.NEVER;
    for (Heard heard : past) {
      while (next <= heard.round()) {
        act(fresh);
      }
      hear(fresh, heard);
    }
    while (next < reached) {
      act(fresh);
    }
    return fresh;
  }

  private boolean act(Protocol protocol) {
    long round = next;
    boolean transmits = protocol.act(round) != null;
    plan(protocol, round);
    return transmits;
  }

  private void hear(Protocol protocol, Heard heard) {
    protocol.hear(heard.round(), heard.sender(), heard.message());
    plan(protocol, heard.round());
  }

  private void plan(Protocol protocol, long after) {
    next = protocol.nextAction(after + 1);
    if (next <= after) {
      throw new IllegalStateException(
          "after round " + after + ", station " + id() + " asks to act in round " + next);
    }
  }

  /** What a candidate knows. It is no part of a run, so its reports go nowhere. */
  private final class Context implements StationContext {
    @Override
    public Station self() {
      return self;
    }

    @Override
    public PivotalGrid grid() {
      return grid;
    }

    @Override
    public void atEnd(Runnable release) {
      releases.add(release);
    }

    @Override
    public boolean isSource() {
      return false;
    }

    @Override
    public RandomGenerator random() {
      throw new IllegalStateException("the algorithm tosses coins but its isRandomized() is false");
    }

    @Override
    public void report(Event event) {}
  }
}
