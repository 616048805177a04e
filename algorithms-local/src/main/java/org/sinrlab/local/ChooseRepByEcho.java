package org.sinrlab.local;

import static org.sinrlab.engine.procedure.Procedure.compute;
import static org.sinrlab.engine.procedure.Procedure.sequence;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Station;

/**
 * Lets a group whose members know each other agree on one of its eligible stations, or that it has
 * none, although each knows only whether it is eligible itself (Algorithm 4 of the paper).
 *
 * <p>It is a binary search on IDs. Echo stands in for collision detection: the station farthest
 * from the listener is heard only if nobody else transmits. Groups that avoid collisions can run at
 * once. For groups of up to m stations it always takes 2 + 3 · (⌈log₂ m⌉ + 1) rounds.
 */
public final class ChooseRepByEcho {
  private final Procedure<Echo> search;

  /** A message within the group of this judge, which may name a station. */
  private record Call(Station judge, @Nullable Station named) implements Message {}

  /** Prepares the choice in groups of at most this many stations. */
  public ChooseRepByEcho(int largestGroup) {
    Procedure<Echo> step =
        sequence(
            probe(Echo::isProbed, (self, sender) -> true),
            probe(
                self -> self.isProbed() || self.is(self.faintest),
                (self, sender) -> sender.equals(self.faintest)),
            say(
                self -> self.is(self.judge) && self.finding != null,
                self -> self.finding,
                (self, named) -> self.finding = named),
            compute(Echo::narrow));
    search =
        sequence(
            volunteer(self -> self.judge),
            volunteer(self -> self.faintest).onlyWhile(Echo::isSearching),
            step.repeated(NoGran.ceilLog2(largestGroup) + 1).onlyWhile(Echo::isSearching),
            compute(Echo::report));
  }

  /** Returns the invariant that each group agrees on an eligible station, if it has one. */
  public static Invariant agreement() {
    return new EchoAgreement();
  }

  /**
   * Returns the choice.
   *
   * @param eligible whether a station is in the paper's V₂; asked once, at the start
   * @param memory where a station keeps the state and finds the outcome
   */
  public <S> Procedure<S> among(Predicate<? super S> eligible, Function<? super S, Echo> memory) {
    return sequence(
        compute(state -> memory.apply(state).begin(eligible.test(state))), search.on(memory));
  }

  /** One station says whether it is eligible. If so, it is the representative. */
  private static Procedure<Echo> volunteer(Function<Echo, Station> speaker) {
    return sequence(
        say(
            self -> self.is(speaker.apply(self)),
            self -> self.eligible ? self.self() : null,
            Echo::choose),
        Procedure.<Echo>compute(self -> self.choose(self.self()))
            .onlyWhile(self -> self.eligible && self.is(speaker.apply(self))));
  }

  /** The senders name themselves, and the judge keeps the first that it hears and that counts. */
  private static Procedure<Echo> probe(Predicate<Echo> sends, BiPredicate<Echo, Station> counts) {
    return say(
        sends,
        Echo::self,
        (self, sender) -> {
          if (self.is(self.judge) && self.finding == null && counts.test(self, sender)) {
            self.finding = sender;
          }
        });
  }

  /** One round in which some members name a station, or none. Other groups' calls are ignored. */
  private static Procedure<Echo> say(
      Predicate<Echo> sends,
      Function<Echo, @Nullable Station> named,
      BiConsumer<Echo, Station> listener) {
    return Procedure.<Echo>transmit(self -> new Call(self.judge, named.apply(self)))
        .onlyWhile(sends)
        .onHearing(
            Call.class,
            (self, sender, call) -> call.named() != null && call.judge().equals(self.judge),
            (self, sender, call) -> listener.accept(self, Objects.requireNonNull(call.named())));
  }
}
