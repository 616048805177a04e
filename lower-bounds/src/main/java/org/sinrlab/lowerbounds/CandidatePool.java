package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.script.Heard;
import org.sinrlab.model.Station;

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
  /** Where scripts need threads, further candidates are made anew for each call. */
  static final int MOST_THREADS = 8000;

  private final int mostThreads;
  private final PriorityQueue<Candidate> members =
      new PriorityQueue<>(
          Comparator.comparingLong(Candidate::next).thenComparingLong(Candidate::id));
  private final Set<Candidate> onThreads = new HashSet<>();
  private final List<Heard> past = new ArrayList<>();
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

  CandidatePool(int mostThreads) {
    this.mostThreads = mostThreads;
  }

  /** Starts the candidates, if that has not happened yet. */
  void start(
      List<Station> candidates,
      StationContext standIn,
      Function<StationContext, Protocol> algorithm) {
    if (members.isEmpty()) {
      List<Candidate> all =
          candidates.stream().map(self -> new Candidate(self, standIn.grid(), algorithm)).toList();
      members.addAll(all);
      standIn.atEnd(() -> all.forEach(Candidate::release));
    }
  }

  /** Returns the two least IDs that are left, or nothing if the candidates were never woken. */
  long[] pair() {
    return members.stream().mapToLong(Candidate::id).sorted().limit(2).toArray();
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
    return members.element().next();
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
    Heard news = new Heard(round, sender, message);
    boolean moved = false;
    for (Candidate member : members) {
      long before = member.next();
      member.hear(news, past);
      ration(member);
      moved |= member.next() != before;
    }
    past.add(news);
    if (moved) {
      List<Candidate> all = List.copyOf(members);
      members.clear();
      members.addAll(all);
    }
  }

  private boolean advance(long round) {
    List<Candidate> senders = new ArrayList<>();
    while (!members.isEmpty() && members.element().next() == round) {
      Candidate member = members.remove();
      (member.act(past) ? senders : members).add(member);
      ration(member);
    }
    if (Math.max(senders.size(), members.size()) < 2) {
      members.addAll(senders);
      throw new Split();
    }
    if (senders.size() <= members.size()) {
      senders.forEach(this::release);
      return false;
    }
    members.forEach(this::release);
    members.clear();
    members.addAll(senders);
    return true;
  }

  /** Lets a candidate keep its thread only while there are not too many. */
  private void ration(Candidate member) {
    if (!member.holdsThread()) {
      if (!onThreads.isEmpty()) {
        onThreads.remove(member);
      }
    } else if (onThreads.add(member) && onThreads.size() > mostThreads) {
      release(member);
    }
  }

  private void release(Candidate member) {
    onThreads.remove(member);
    member.release();
  }
}
