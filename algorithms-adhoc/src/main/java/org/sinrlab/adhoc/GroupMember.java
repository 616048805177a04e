package org.sinrlab.adhoc;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.model.grid.Box;

/** What a station of SizeUBr remembers: the paper's L, M and G. */
final class GroupMember {
  final StationContext context;
  final long id;
  final Box box;
  final Matching matching;

  /** A station that is informed during a block waits for the next. */
  boolean joined;

  private boolean leader = true;
  private long master;
  private List<Long> group;

  /** The paper's TID: the rank of the ID in the group, from 0. */
  private int rank;

  /** A station's variables at the start of a block. */
  record Standing(boolean leader, long master, List<Long> group) implements Event {
    @Override
    public Optional<Boolean> leadership() {
      return Optional.of(leader);
    }
  }

  GroupMember(StationContext context) {
    this.context = context;
    id = context.self().id();
    box = context.grid().box(context.self().position());
    matching = new Matching(id, box);
    master = id;
    group = List.of(id);
  }

  boolean isLeader() {
    return leader;
  }

  void beginBlock() {
    joined = true;
    matching.begin(group);
    context.report(new Standing(leader, master, group));
  }

  /** Leaders' groups only ever merge, so one that holds this station holds all its group. */
  boolean isOutgrownBy(List<Long> other) {
    return !leader && other.size() > group.size() && Collections.binarySearch(other, id) >= 0;
  }

  void follow(long newMaster, List<Long> newGroup) {
    master = newMaster;
    leader = newMaster == id;
    group = newGroup;
    rank = Collections.binarySearch(group, id);
  }

  /** Algorithm 7, Modify: matched leaders unite their groups under the lesser ID. */
  void modify() {
    matching
        .partner()
        .ifPresent(
            partner ->
                follow(
                    Math.min(id, partner),
                    Stream.concat(group.stream(), matching.groupOf(partner).stream())
                        .sorted()
                        .toList()));
  }

  /** Algorithm 8: the next round t of Thread 2 with t mod |G| = TID. */
  long nextTurn(long from) {
    return from + Math.floorMod(rank - from, group.size());
  }
}
