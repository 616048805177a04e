package org.sinrlab.engine.blocks;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.forEach;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sinrlab.engine.blocks.Election.Candidacy;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.procedure.Procedure;

/**
 * Elects a leader among the candidates of each box of the pivotal grid, from coordinates alone
 * (Algorithm 1 and Lemma 1 of the paper).
 *
 * <p>Each candidate starts as the leader of its cell in a grid so fine that no cell has two. Each
 * doubling of the cells lets the up to four leaders inside a new cell hear each other, and keeps
 * one. The last doubling is heard in the whole box, so every station that takes part, candidate or
 * not, ends up knowing the box's leader and all its candidates. It takes 4d² rounds a doubling.
 */
public final class GranLeaderElection {
  private static final int LABELS = 4;

  private final Procedure<Election> doublings;

  /**
   * Prepares elections among candidates of which no two share a cell of side γ / 2^depth. At depth
   * 0 there is nothing to elect and no round, so only the candidate knows the outcome.
   */
  public GranLeaderElection(Dilution dilution, int depth) {

    List<Integer> inner =
        IntStream.iterate(depth, level -> level > 1, level -> level - 1).boxed().toList();
    doublings =
        sequence(
            forEach(inner, level -> doubling(dilution, level)).onlyWhile(Election::isLeader),
            depth == 0 ? Procedure.silence(0) : doubling(dilution, 1),
            compute(Election::report));
  }

  /** Returns the invariant that each box with a candidate gets one leader, known to all in it. */
  public static Invariant oneLeaderABox() {
    return new OneLeaderABox();
  }

  /**
   * Returns the election.
   *
   * @param candidate whether a station stands; asked once, at the start
   * @param memory where a station keeps the election's state and finds the outcome
   */
  public <S> Procedure<S> among(
      Predicate<? super S> candidate, Function<? super S, Election> memory) {
    return sequence(
        compute(state -> memory.apply(state).enter(candidate.test(state))), doublings.on(memory));
  }

  /** Proposition 3: from leaders of the cells at this depth to leaders of the cells one above. */
  private static Procedure<Election> doubling(Dilution dilution, int level) {
    int d = dilution.election(level);
    return sequence(
            Procedure.<Election>transmit(station -> station.candidacy(level))
                .diluted(LABELS, station -> station.label(level))
                .diluted((long) d * d, station -> station.cells().dilutionClass(level, d))
                .onlyWhile(Election::isLeader)
                .onHearing(
                    Candidacy.class,
                    (station, sender, candidacy) -> station.concerns(sender, candidacy, level),
                    (station, sender, candidacy) -> station.note(candidacy)),
            Procedure.<Election>compute(station -> station.decide(level))
                .onlyWhile(Election::hasHeard))
        .named("election at depth " + level);
  }
}
