package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.Cell;

/**
 * One station's part in giving the participants of each box the ranks 0, 1, 2, …, from coordinates
 * alone. It takes d² rounds for each depth of the grid, and a message holds one count.
 *
 * <p>At every depth a station knows how many participants its cell has, and its rank among them.
 * The station of rank 0 announces that count to the cell of twice the side. Each listener there
 * adds it to its own count and, if the announced cell comes before its own, to its rank. So the
 * ranks are complete when the counts reach the box, and nothing has to travel back down.
 */
final class BoxCensus {
  private final StationContext context;
  private final Cell finestCell;
  private Cell cell;
  private int count = 1;
  private int rank;

  /** Announces the count of its cell at the current depth. */
  private boolean speaker;

  private int announced;

  record Count(int stations) implements Message {}

  record Ranked(Box box, int rank) implements Event {}

  /** Creates the memory of a station, for a depth at which no cell holds two stations. */
  BoxCensus(StationContext context, int depth) {
    this.context = context;
    finestCell = context.grid().cell(context.self().position(), depth);
    cell = finestCell;
  }

  /** Returns the census among the stations that run it from its start. Each does so once. */
  static Procedure<BoxCensus> procedure(Dilution dilution, int depth) {
    return sequence(
        forEach(
            IntStream.iterate(depth, level -> level >= 1, level -> level - 1).boxed().toList(),
            level -> mergeCells(level, dilution.election(level))),
        compute(BoxCensus::report));
  }

  static Invariant distinctRanks() {
    return new PerBoxInvariant<>(
        "distinct ranks",
        Ranked.class,
        Ranked::box,
        all ->
            all.stream().mapToInt(Ranked::rank).filter(k -> k < all.size()).distinct().count()
                == all.size(),
        "did not give its stations the ranks 0, 1, 2, …");
  }

  /** Returns this station's rank in its box, once the census is over. */
  int rank() {
    return rank;
  }

  /** Tells whether this station has the highest rank of its box, once the census is over. */
  boolean isLast() {
    return rank == count - 1;
  }

  /** Cells with one parent are in different classes, so a speaker hears the others. */
  private static Procedure<BoxCensus> mergeCells(int depth, int d) {
    return sequence(
            compute(self -> self.ascendTo(depth)),
            Procedure.<BoxCensus>transmit(self -> new Count(self.announced))
                .diluted((long) d * d, self -> self.cell.dilutionClass(d))
                .onlyWhile(self -> self.speaker)
                .onHearing(
                    Count.class,
                    (self, sender, count) -> self.mayShareParentWith(sender),
                    (self, sender, count) -> self.add(sender, count.stations)))
        .named("census at depth " + depth);
  }

  private void ascendTo(int depth) {
    cell = finestCell.ancestor(depth);
    speaker = rank == 0;
    announced = count;
  }

  /** A quick test, which spares most exact ones: the parent's diagonal is R / 2^(depth − 1). */
  private boolean mayShareParentWith(Station other) {
    double diagonal = Math.scalb(context.grid().range(), 1 - cell.depth());
    return context.self().position().isWithin(diagonal + Double.MIN_NORMAL, other.position());
  }

  private void add(Station sender, int stations) {
    Cell theirs = context.grid().cell(sender.position(), cell.depth());
    int parent = cell.depth() - 1;
    if (!theirs.equals(cell) && theirs.ancestor(parent).equals(cell.ancestor(parent))) {
      count += stations;
      rank += theirs.dilutionClass(2) < cell.dilutionClass(2) ? stations : 0;
    }
  }

  private void report() {
    context.report(new Ranked(context.grid().box(context.self().position()), rank));
  }
}
