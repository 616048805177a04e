package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.engine.blocks.Election;
import org.sinrlab.engine.blocks.GranLeaderElection;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Box;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * Algorithm 9 of the paper: elects one leader in each box from stations that know nothing of each
 * other, in O(log n) runs of the selector and O(log² n) further rounds. The leader is heard by all
 * its neighbours.
 *
 * <p>Elimination pairs up candidates and keeps one of each pair, so they halve. Two that are very
 * close always hear each other, so a box's last candidates are far enough apart for {@link
 * GranLeaderElection}. Selection runs that on each generation, from the last, until one is elected.
 */
final class LeaderElection {
  private static final int CLASSES = 3;

  private LeaderElection() {}

  /** The state of one station. */
  static final class Contender {
    final StationContext context;
    private final Box box;
    private final Matching matching;
    private final Election election;

    /** Takes part in the current election, which a station informed during it does not. */
    private boolean entered;

    /** The paper's ph: the block in which it was eliminated, or 0 while it is a candidate. */
    private int eliminatedIn;

    private boolean passive;
    private boolean leader;

    Contender(StationContext context) {
      this.context = context;
      box = context.grid().box(context.self().position());
      matching = new Matching(context.self().id(), box);
      election = new Election(context);
    }

    /** Tells whether it won an election that is over. */
    boolean hasLed() {
      return leader && !entered;
    }

    private void enter() {
      entered = true;
      eliminatedIn = 0;
      passive = false;
    }

    /** Only the lesser station of a pair goes on. */
    private void judge(int block) {
      boolean survives =
          matching.partner().filter(partner -> context.self().id() < partner).isPresent();
      eliminatedIn = survives ? 0 : block;
      context.report(new Judged(box, survives));
    }

    private Message crown() {
      leader = true;
      return new Crowned(box);
    }

    private void leave() {
      entered = false;
      context.report(new Finished(box, leader));
    }
  }

  private record Crowned(Box box) implements Message {}

  record Judged(Box box, boolean survives) implements Event {}

  record Finished(Box box, boolean leader) implements Event {
    @Override
    public Optional<Boolean> leadership() {
      return Optional.of(leader);
    }
  }

  /**
   * Returns the election among all stations that are informed at its start.
   *
   * @param n at least the number of stations
   * @param depth two stations of a box that are within R / 2^depth make some pair hear each other
   */
  static Procedure<Contender> procedure(
      long n, int depth, StronglySelectiveFamily selector, Dilution dilution) {
    int blocks = ceilLog2(n) + 1;
    List<Integer> upwards = IntStream.rangeClosed(1, blocks).boxed().toList();
    Procedure<Contender> matching = Matching.procedure(selector).on(self -> self.matching);
    GranLeaderElection grid = new GranLeaderElection(dilution, depth);
    return sequence(
        compute(Contender::enter),
        sequence(
                forEach(upwards, block -> eliminate(block, matching)),
                forEach(upwards, step -> select(blocks + 1 - step, grid, dilution.pivotal())),
                compute(Contender::leave))
            .onlyWhile(self -> self.entered));
  }

  static List<Invariant> invariants() {
    return List.of(
        new PerBoxInvariant<>(
            "candidates halve",
            Judged.class,
            Judged::box,
            all -> 2 * all.stream().filter(Judged::survives).count() <= all.size(),
            "kept more than half of its candidates"),
        new PerBoxInvariant<>(
            "one leader a box",
            Finished.class,
            Finished::box,
            all -> all.stream().filter(Finished::leader).count() == 1,
            "did not get exactly one leader"));
  }

  static int ceilLog2(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value - 1);
  }

  private static Procedure<Contender> eliminate(int block, Procedure<Contender> matching) {
    return sequence(
            compute(self -> self.matching.begin(List.of())),
            matching,
            compute(self -> self.judge(block)))
        .named("elimination " + block)
        .inTurns(CLASSES * CLASSES, self -> self.box.dilutionClass(CLASSES))
        .onlyWhile(self -> self.eliminatedIn == 0);
  }

  private static Procedure<Contender> select(int block, GranLeaderElection grid, int d) {
    Procedure<Contender> announce =
        Procedure.transmit(Contender::crown)
            .diluted((long) d * d, self -> self.box.dilutionClass(d))
            .onlyWhile(self -> self.election.isLeader());
    return sequence(
            grid.among(self -> true, self -> self.election), announce.named("leaders announce"))
        .named("selection " + block)
        .onlyWhile(self -> self.eliminatedIn == block && !self.passive)
        .onHearing(
            Crowned.class,
            (self, sender, crowned) -> crowned.box.equals(self.box),
            (self, sender, crowned) -> self.passive = true);
  }
}
