package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * The candidates for one gadget's twins that have so far all transmitted in the same rounds. Each
 * runs the real algorithm. Whenever they differ, the larger half stays, until fewer than two would.
 *
 * <p>The pool plays both twins of the probing run, so it gets each call twice. Any two candidates
 * would have had this very history, provided that no reception depends on where in the spot they
 * stand: nobody decodes a pair that transmits together, and a pair that listens hears what a single
 * station would. {@link TwinsAdversary} checks the proviso.
 */
final class CandidatePool implements Protocol {
  private final PriorityQueue<Member> members =
      new PriorityQueue<>(
          Comparator.comparingLong((Member member) -> member.next)
              .thenComparingLong(member -> member.id));
  private long lastRound;
  private long lastHeard;
  private long wokeAt;
  private boolean transmitted;
  private boolean heardByOneTwin;

  /** Ends the probing run: the last two candidates are about to differ, or the twins have. */
  static final class Split extends RuntimeException {
    private static final long serialVersionUID = 1;

    Split() {
      super(null, null, false, false);
    }
  }

  private static final class Member {
    private final long id;
    private final Protocol protocol;
    private long next;

    Member(long id, Protocol protocol) {
      this.id = id;
      this.protocol = protocol;
    }
  }

  /** What a candidate knows. It is no part of a run, so its reports go nowhere. */
  private record Context(Station self, StationContext standIn) implements StationContext {
    @Override
    public PivotalGrid grid() {
      return standIn.grid();
    }

    @Override
    public void atEnd(Runnable release) {
      standIn.atEnd(release);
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

  /** Starts the candidates, if that has not happened yet. */
  void start(
      List<Station> candidates,
      StationContext standIn,
      Function<StationContext, Protocol> algorithm) {
    if (members.isEmpty()) {
      candidates.forEach(
          candidate ->
              members.add(
                  new Member(candidate.id(), algorithm.apply(new Context(candidate, standIn)))));
    }
  }

  /** Returns the two least IDs that are left, or nothing if the candidates were never woken. */
  long[] pair() {
    return members.stream().mapToLong(member -> member.id).sorted().limit(2).toArray();
  }

  /** Returns the last round in which the pool acted: after a {@link Split}, the round of that. */
  long lastRound() {
    return lastRound;
  }

  /** Returns the round in which the candidates were woken, unless they never were. */
  OptionalLong wokeAt() {
    return wokeAt == 0 ? OptionalLong.empty() : OptionalLong.of(wokeAt);
  }

  /** Tells whether one twin of the probing run heard what the other did not, which spoils it. */
  boolean isSpoilt() {
    return heardByOneTwin;
  }

  @Override
  public long nextAction(long from) {

    return members.element().next;
  }

  @Override
  public @Nullable Message act(long round) {
    if (heardByOneTwin) {
      throw new Split();
    }
    if (round != lastRound) {
      lastRound = round;
      transmitted = advance(round);
    }
    return transmitted ? Message.PLAIN : null;
  }

  @Override
  public void hear(long round, Station sender, Message message) {
    if (round == lastHeard) {
      heardByOneTwin = false;
      return;
    }
    if (heardByOneTwin) {
      throw new Split();
    }
    heardByOneTwin = true;
    lastHeard = round;
    wokeAt = wokeAt == 0 ? round : wokeAt;
    boolean moved = false;
    for (Member member : members) {
      member.protocol.hear(round, sender, message);
      long next = member.protocol.nextAction(round + 1);
      moved |= next != member.next;
      member.next = next;
    }
    if (moved) {
      List<Member> all = List.copyOf(members);
      members.clear();
      members.addAll(all);
    }
  }

  private boolean advance(long round) {
    List<Member> senders = new ArrayList<>();
    while (!members.isEmpty() && members.element().next == round) {
      Member member = members.remove();
      Message message = member.protocol.act(round);
      member.next = member.protocol.nextAction(round + 1);
      if (member.next <= round) {
        throw new IllegalStateException(
            "after round "
                + round
                + ", station "
                + member.id
                + " asks to act in round "
                + member.next);
      }
      (message == null ? members : senders).add(member);
    }
    if (Math.max(senders.size(), members.size()) < 2) {
      members.addAll(senders);
      throw new Split();
    }
    if (senders.size() <= members.size()) {
      return false;
    }
    members.clear();
    members.addAll(senders);
    return true;
  }
}
