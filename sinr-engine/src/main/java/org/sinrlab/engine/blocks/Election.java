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
import org.sinrlab.model.grid.Cell;

/** One station's memory for {@link GranLeaderElection}, and what it learned in the latest one. */
public final class Election {
  private final StationContext context;
  private final List<Candidacy> heard = new ArrayList<>(0);
  private final @Nullable Cell[] recentCells = new Cell[2];
  private @Nullable Cell finestCell;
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

  /** A cell's leader stands for the cell of twice the side, in which its own has this label. */
  record Candidacy(Cell parent, long label, Roster roster) implements Message {}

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

  void enter(boolean stands, int depth) {
    if (finestCell == null || finestCell.depth() < depth) {
      finestCell = context.grid().cell(context.self().position(), depth);
    }
    candidate = stands;
    leading = stands;
    roster = stands ? new Roster(context.self(), List.of()) : null;
  }

  /** Returns this station's cell. A doubling uses two adjacent depths, so two are kept. */
  Cell cell(int depth) {
    Cell cell = recentCells[depth % 2];
    if (cell == null || cell.depth() != depth) {
      // A station that joins after the start has not entered, and has no cell yet.
      cell =
          finestCell == null || finestCell.depth() < depth
              ? context.grid().cell(context.self().position(), depth)
              : finestCell.ancestor(depth);
      recentCells[depth % 2] = cell;
    }
    return cell;
  }

  long label(int depth) {
    return cell(depth).dilutionClass(2);
  }

  Candidacy candidacy(int depth) {
    return new Candidacy(cell(depth - 1), label(depth), Objects.requireNonNull(roster));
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
    Station winner =
        Collections.min(heard, Comparator.comparingLong(Candidacy::label)).roster().leader();
    roster = new Roster(winner, heard.stream().map(Candidacy::roster).toList());
    leading = winner.equals(context.self());
    heard.clear();
  }

  void report() {
    context.report(new Outcome(candidate, leading, roster));
  }
}
