package org.sinrlab.adhoc;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.sequence;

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

  /** The paper's X: the stations of this box that were heard, with the groups that they named. */
  private final Map<Long, List<Long>> heard = new HashMap<>();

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
                (self, sender, hello) ->
                    hello.box.equals(self.box) && !self.heard.containsKey(sender.id()),
                (self, sender, hello) -> self.heard.put(sender.id(), hello.group)),
        compute(self -> self.report = new Heard(Set.copyOf(self.heard.keySet()))),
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
    heard.clear();
    choice = null;
    matched = false;
  }

  /** Returns the station that this one was paired with. */
  Optional<Long> partner() {
    return Optional.ofNullable(matched ? choice : null);
  }

  List<Long> groupOf(long partner) {
    return Objects.requireNonNull(heard.get(partner));
  }

  private boolean prefers(long other) {
    return (choice == null || other < choice) && heard.containsKey(other);
  }

  private static Procedure<Matching> run(
      String name, StronglySelectiveFamily selector, Function<Matching, Message> message) {
    return Procedure.<Matching>follow(
            selector.length(), (self, from) -> selector.nextRound(self.id, from), message)
        .named(name);
  }
}
