package org.sinrlab.engine.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;

/** One station's memory for {@link GranLeaderElection}, and what it learned in the latest one. */
public final class Election {
  private final StationContext context;
  private final List<Candidacy> heard = new ArrayList<>(0);
  private @Nullable NestedCells cells;
  private boolean candidate;
  private boolean leading;

  /** The candidates of the cell that this station leads, or at the end those of its box. */
  private @Nullable Roster roster;

  /** The candidates of a cell, as a tree that shares its parts with those of the smaller cells. */
  record Roster(Station leader, List<Roster> parts) {
    List<Station> members() {
      List<Station> members = new ArrayList<>();
      Deque<Roster> open = new ArrayDeque<>(List.of(this));
      while (!open.isEmpty()) {
        Roster next = open.pop();
        next.parts.forEach(open::push);
        if (next.parts.isEmpty()) {
          members.add(next.leader);
        }
      }
      members.sort(Comparator.comparingLong(Station::id));
      return Collections.unmodifiableList(members);
    }
  }

  /** A cell's leader stands for the cell of twice the side. It names its own by the last bits. */
  record Candidacy(int depth, int column, int row, Roster roster) implements Message {
    int label() {
      return Election.label(column, row);
    }
  }

  /** What a station knows at the end. */
  record Outcome(boolean candidate, boolean leading, @Nullable Roster roster) implements Event {
    @Override
    public Optional<Boolean> leadership() {
      return Optional.of(leading);
    }
  }

  /** Creates the memory of the station with this context. */
  public Election(StationContext context) {
    this.context = context;
  }

  /** Tells whether this station was elected the leader of its box. */
  public boolean isLeader() {
    return leading;
  }

  /** Returns the leader of this station's box, unless the box had no candidate. */
  public Optional<Station> leader() {
    return Optional.ofNullable(roster).map(Roster::leader);
  }

  /** Returns the candidates of this station's box, in order of ID. */
  public List<Station> candidates() {
    return roster == null ? List.of() : roster.members();
  }

  void enter(boolean stands) {
    candidate = stands;
    leading = stands;
    roster = stands ? new Roster(context.self(), List.of()) : null;
  }

  NestedCells cells() {
    if (cells == null) {
      cells = new NestedCells(context.grid(), context.self().position());
    }
    return cells;
  }

  /** Tells whether a candidacy at this depth comes from the cell that this station competes for. */
  boolean concerns(Station sender, Candidacy candidacy, int depth) {
    return candidacy.depth == depth
        && cells().isSibling(sender.position(), depth, candidacy.column, candidacy.row);
  }

  /** Returns the place, from 0 to 3, of this station's cell in the cell of twice the side. */
  int label(int depth) {
    return label(cells().column(depth), cells().row(depth));
  }

  private static int label(int column, int row) {
    return 2 * (column & 1) + (row & 1);
  }

  Candidacy candidacy(int depth) {
    return new Candidacy(
        depth, cells().column(depth), cells().row(depth), Objects.requireNonNull(roster));
  }

  void note(Candidacy candidacy) {
    heard.add(candidacy);
  }

  boolean hasHeard() {
    return !heard.isEmpty();
  }

  /** The least label among the leaders of the four smaller cells wins. */
  void decide(int depth) {
    if (leading) {
      heard.add(candidacy(depth));
    }
    Candidacy winner = heard.get(0);
    Roster[] parts = new Roster[heard.size()];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = heard.get(k).roster;
      winner = heard.get(k).label() < winner.label() ? heard.get(k) : winner;
    }
    roster = new Roster(winner.roster.leader, List.of(parts));
    leading = roster.leader.id() == context.self().id();
    heard.clear();
  }

  void report() {
    context.report(new Outcome(candidate, leading, roster));
  }
}
