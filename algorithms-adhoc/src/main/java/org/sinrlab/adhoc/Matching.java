package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.grid.Box;
import org.sinrlab.selectors.StronglySelectiveFamily;

/**
 * One station's part in pairing up stations of a box that hear each other, in three runs of a
 * selector. If any two do, at least one pair forms.
 *
 * <p>Hearing need not be mutual, so taking the least station heard, as the paper does, can leave
 * everyone unmatched. Here the second run shows which links are mutual, and in the third each
 * station announces its least mutual neighbour. The same stations transmit in all three, so the
 * same are heard.
 */
final class Matching {
  private final long id;
  private final Box box;

  /**
   * The paper's X: the stations of this box that were heard, in order of ID. It is a plain array
   * because thousands in one box may all hear each other.
   */
  private long[] heard = new long[0];

  private int heardCount;

  /** The groups that they named, if any. */
  private final Map<Long, List<Long>> groups = new HashMap<>();

  private List<Long> group = List.of();
  private @Nullable Heard report;
  private @Nullable Long choice;
  private boolean matched;

  /** The first run. SizeUBr's leaders name their group in it. */
  record Hello(Box box, List<Long> group) implements Message {}

  private record Heard(Set<Long> stations) implements Message {}

  private record Choice(@Nullable Long station) implements Message {}

  Matching(long id, Box box) {
    this.id = id;
    this.box = box;
  }

  /** Returns the three runs. A station takes part with what it gave to {@link #begin}. */
  static Procedure<Matching> procedure(StronglySelectiveFamily selector) {
    return sequence(
        run("hello", selector, self -> new Hello(self.box, self.group))
            .onHearing(
                Hello.class,
                (self, sender, hello) -> hello.box.equals(self.box) && !self.hasHeard(sender.id()),
                (self, sender, hello) -> self.hear(sender.id(), hello.group)),
        compute(self -> self.report = new Heard(self.allHeard())),
        run("who was heard", selector, self -> Objects.requireNonNull(self.report))
            .onHearing(
                Heard.class,
                (self, sender, theirs) ->
                    self.prefers(sender.id()) && theirs.stations.contains(self.id),
                (self, sender, theirs) -> self.choice = sender.id()),
        run("choice of partner", selector, self -> new Choice(self.choice))
            .onHearing(
                Choice.class,
                (self, sender, theirs) ->
                    Objects.equals(self.choice, sender.id())
                        && Objects.equals(theirs.station, self.id),
                (self, sender, theirs) -> self.matched = true));
  }

  void begin(List<Long> ownGroup) {
    group = ownGroup;
    heardCount = 0;
    groups.clear();
    choice = null;
    matched = false;
  }

  /** Returns the station that this one was paired with. */
  Optional<Long> partner() {
    return Optional.ofNullable(matched ? choice : null);
  }

  List<Long> groupOf(long partner) {
    return groups.getOrDefault(partner, List.of());
  }

  private boolean hasHeard(long other) {
    return Arrays.binarySearch(heard, 0, heardCount, other) >= 0;
  }

  /** Notes a station that was not heard before. */
  private void hear(long other, List<Long> itsGroup) {
    int place = -Arrays.binarySearch(heard, 0, heardCount, other) - 1;
    if (heardCount == heard.length) {
      heard = Arrays.copyOf(heard, Math.max(8, 2 * heardCount));
    }
    System.arraycopy(heard, place, heard, place + 1, heardCount++ - place);
    heard[place] = other;
    if (!itsGroup.isEmpty()) {
      groups.put(other, itsGroup);
    }
  }

  private Set<Long> allHeard() {
    return Set.copyOf(Arrays.stream(heard, 0, heardCount).boxed().toList());
  }

  private boolean prefers(long other) {
    return (choice == null || other < choice) && hasHeard(other);
  }

  private static Procedure<Matching> run(
      String name, StronglySelectiveFamily selector, Function<Matching, Message> message) {
    return Procedure.<Matching>follow(
            selector.length(), (self, from) -> selector.nextRound(self.id, from), message)
        .named(name);
  }
}
