package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Cell;
import org.sinrlab.model.grid.Direction;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * Tells every station of a box, for all 20 directions at once, the least ID in the box that has a
 * neighbour that way. It takes d² rounds for each depth of the grid.
 *
 * <p>No election is needed: stations know their box, so they know each cell's head, its least ID.
 * The tables travel up that tree. A station speaks once, at the least depth at which it heads a
 * cell; at depth 1 the whole box listens. An instance serves one run.
 */
final class RelayCensus {
  private static final long NOBODY = Long.MAX_VALUE;

  private final BoxCache<Map<Station, Cell>> headedCells;
  private final Procedure<Node> procedure;

  /** The least connected ID so far for each direction, in the order of {@link Direction#ALL}. */
  record Table(Box box, List<Long> relays) implements Message, Event {
    Table merge(Table other) {
      Long[] least = new Long[relays.size()];
      Arrays.setAll(
          least, k -> relays.get(k) <= other.relays.get(k) ? relays.get(k) : other.relays.get(k));
      return new Table(box, List.of(least));
    }
  }

  /** The state of one station. */
  static final class Node extends BoxStation {
    private Table table;
    private @Nullable Cell headed;

    /** Bit k is set if the census chose this station for the k-th direction. */
    private int chosen;

    Node(LocalContext context) {
      super(context);
      table = new Table(box, List.of());
    }

    /** Tells whether the census chose this station for the k-th direction. */
    boolean isRelay(int k) {
      return ((chosen >> k) & 1) == 1;
    }

    private void conclude() {
      chosen = 0;
      for (int k = 0; k < table.relays.size(); k++) {
        chosen |= table.relays.get(k) == context.self().id() ? 1 << k : 0;
      }
      context.report(table);
    }

    private Cell headed() {
      return Objects.requireNonNull(headed);
    }
  }

  RelayCensus(PivotalGrid grid, Dilution dilution, int granularityDepth) {
    headedCells = new BoxCache<>(box -> headedCells(grid, box));
    List<Integer> depths =
        IntStream.iterate(granularityDepth, depth -> depth >= 1, depth -> depth - 1)
            .boxed()
            .toList();
    procedure =
        sequence(
                compute(this::begin),
                forEach(depths, depth -> speak(depth, dilution.election(depth))),
                compute(Node::conclude))
            .onHearing(
                Table.class,
                (self, sender, table) -> table.box.equals(self.box),
                (self, sender, table) -> self.table = self.table.merge(table));
  }

  Procedure<Node> procedure() {
    return procedure;
  }

  /** Returns the handovers in all directions, each by the station that the census chose for it. */
  static Procedure<Node> handovers(int d) {
    return forEach(
        IntStream.range(0, Direction.ALL.size()).boxed().toList(),
        k ->
            Handover.<Node>toward(Direction.ALL.get(k), d, self -> self.isRelay(k))
                .named("direction " + Direction.ALL.get(k)));
  }

  private void begin(Node self) {
    Long id = self.context.self().id();
    self.table =
        new Table(
            self.box,
            Direction.ALL.stream()
                .map(direction -> self.isConnected(direction) ? id : NOBODY)
                .toList());
    self.headed = headedCells.of(self).get(self.context.self());
  }

  private static Procedure<Node> speak(int depth, int d) {
    return Procedure.<Node>transmit(self -> self.table)
        .named("census at depth " + depth)
        .diluted((long) d * d, self -> self.headed().dilutionClass(d))
        .onlyWhile(self -> self.headed().depth() == depth);
  }

  /** Returns each station's largest cell, of depth 1 or more, in which it has the least ID. */
  private static Map<Station, Cell> headedCells(PivotalGrid grid, List<Station> box) {
    Map<Station, Cell> headed = new HashMap<>();
    List<Station> crowded = box;
    for (int depth = 1; !crowded.isEmpty(); depth++) {
      Map<Cell, List<Station>> cells = new HashMap<>();
      for (Station station : crowded) {
        cells
            .computeIfAbsent(grid.cell(station.position(), depth), cell -> new ArrayList<>())
            .add(station);
      }
      cells.forEach((cell, stations) -> headed.putIfAbsent(stations.get(0), cell));
      crowded =
          cells.values().stream()
              .filter(stations -> stations.size() > 1)
              .flatMap(List::stream)
              .toList();
    }
    return headed;
  }
}
