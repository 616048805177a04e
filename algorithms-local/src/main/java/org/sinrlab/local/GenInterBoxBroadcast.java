package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.blocks.GranLeaderElection;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Direction;

/**
 * One phase of DiamUBr, in O(d² log² n) rounds (Algorithm 5 of the paper): every active box wakes
 * its neighbouring boxes and goes idle, whatever the granularity.
 *
 * <p>{@link NoGran} cuts each box into squares. For each direction, each square picks a connected
 * station by {@link ChooseRepByEcho}. No two of those share a cell of NoGran's grid, so {@link
 * GranLeaderElection} can start there. An instance serves one run.
 */
public final class GenInterBoxBroadcast {
  private static final int PARITIES = 2;

  private final NoGran noGran;
  private final BoxCache<NoGran.Partition> partitions;
  private final Procedure<Node> phase;

  /** The state of one station. */
  public static final class Node extends BoxStation {
    private @Nullable Echo echo;
    private int rank;

    Node(LocalContext context) {
      super(context);
    }

    private Echo echo() {
      return Objects.requireNonNull(echo);
    }
  }

  /** A station has worked out its box's partition, and its own square in it. */
  record Placed(NoGran noGran, NoGran.Partition partition, Square square) implements Event {}

  /** Prepares the phase. */
  public GenInterBoxBroadcast(NoGran noGran, Dilution dilution) {
    this.noGran = noGran;
    partitions = new BoxCache<>(noGran::partition);
    GranLeaderElection election = new GranLeaderElection(dilution, noGran.depth());
    Function<Direction, Procedure<Node>> toward =
        direction ->
            sequence(
                    sequence(
                            representatives(direction),
                            election.<Node>among(
                                self ->
                                    self.echo()
                                        .representative()
                                        .filter(self.echo()::is)
                                        .isPresent(),
                                self -> self.election))
                        .onlyWhile(Node::isActive),
                    Handover.toward(
                        direction, dilution.pivotal(), self -> self.election.isLeader()))
                .named("direction " + direction);
    phase =
        GenericScheme.phase(
            sequence(
                compute(this::findSquare).onlyWhile(Node::isActive),
                forEach(Direction.ALL, toward)));
  }

  /** Returns the phase. It can be repeated. */
  public Procedure<Node> phase() {
    return phase;
  }

  /** Returns the state of a station. Within a box, all must be active or none. */
  public Node node(LocalContext context, boolean active) {
    Node node = new Node(context);
    if (active) {
      node.enter(State.ACTIVE);
    }
    return node;
  }

  private void findSquare(Node self) {
    NoGran.Partition partition = partitions.of(self);
    Square square = Objects.requireNonNull(partition.squareOf().get(self.context.self()));
    self.echo = new Echo(self.context, square.stations());
    self.rank = square.rank();
    self.context.report(new Placed(noGran, partition, square));
  }

  /** Each colour in turn: a rank, and the parity of the box's column and row. */
  private Procedure<Node> representatives(Direction direction) {
    return forEach(
        IntStream.range(0, noGran.ranks()).boxed().toList(),
        rank ->
            new ChooseRepByEcho((int) Math.min(1L << rank, Integer.MAX_VALUE))
                .<Node>among(self -> self.isConnected(direction), Node::echo)
                .named("Echo in squares of rank " + rank)
                .inTurns(PARITIES * PARITIES, self -> self.box.dilutionClass(PARITIES))
                .onlyWhile(self -> self.rank == rank));
  }
}
