package org.sinrlab.lowerbounds.falsify;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.lowerbounds.falsify.Climber.Refutation;
import org.sinrlab.lowerbounds.falsify.Failure.Kind;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.Point;

/**
 * Makes a refutation as plain as it can: the usual wake-up, few stations, small IDs and round
 * coordinates. A change is kept only if the algorithm is still refuted. A missed goal is the
 * plainest failure, so it is never traded for another kind.
 */
final class Shrinker {
  /** The work that it may spend on dropping stations, and then again on each later stage. */
  private static final long WORK = 20_000_000;

  /** So many changes in a row may fail to free a station before it gives up. */
  private static final int WANDERING = 800;

  private static final int WANDERING_SIZE = 40;
  private static final int LONGEST_PERIOD = 12;
  private static final int MAX_DIGITS = 15;

  private final Falsifier settings;
  private final SearchSpace space;
  private final Referee referee;
  private final SplittableRandom random;
  private final ObjLongConsumer<Refutation> listener;
  private @Nullable Refutation best;
  private long runs;
  private long workLeft;

  /** Creates a shrinker that tells a listener of each gain, and of the runs made so far. */
  Shrinker(
      Falsifier settings,
      SearchSpace space,
      SplittableRandom random,
      ObjLongConsumer<Refutation> listener) {
    this.settings = settings;
    this.space = space;
    referee = new Referee(settings, 1);
    this.random = random;
    this.listener = listener;
  }

  Refutation shrink(Refutation found) {
    best = found;
    List<Runnable> stages =
        List.of(
            this::restoreWake,
            () -> keeps(layout().compacted()),
            this::dropStations,
            this::wander,
            this::restoreWake,
            this::dropStations,
            this::lowerIds,
            this::centre,
            this::roundCoordinates,
            this::dropStations,
            this::lowerIds);
    for (Runnable stage : stages) {
      workLeft = WORK;
      stage.run();
    }
    listener.accept(best(), runs);
    return best();
  }

  private void restoreWake() {
    Wake usual = settings.scenario.wake();
    for (int place = 0; place < layout().size() && !layout().wake().equals(usual); place++) {
      keeps(layout().withSourceAt(place).withWake(usual));
    }
    if (!layout().wake().equals(usual) && !keeps(layout().withWake(Wake.ALL))) {
      LongStream.rangeClosed(2, 64)
          .filter(span -> keeps(layout().withWake(Wake.within(span))))
          .findFirst()
          .ifPresent(span -> dropStations());
    }
  }

  /** Drops ever shorter stretches of stations, and single ones until none can go. */
  private void dropStations() {
    for (int length = layout().size() / 2; length > 1; length /= 2) {
      dropStretches(length);
    }
    boolean dropped = true;
    while (dropped) {
      dropped = dropStretches(1) || dropSource();
    }
  }

  private boolean dropStretches(int length) {
    boolean dropped = false;
    for (int end = layout().size(); end > 1; end = Math.min(end - length, layout().size())) {
      int first = Math.max(1, end - length);
      int last = end;
      dropped |= keeps(layout().without(place -> place >= first && place < last));
    }
    return dropped;
  }

  private boolean dropSource() {
    Layout layout = layout();
    return IntStream.range(1, Math.min(WANDERING_SIZE, layout.size()))
        .anyMatch(heir -> keeps(layout.withSourceAt(heir).without(place -> place == heir)));
  }

  /** Where no station can go, moves among other failing layouts until one can. */
  private void wander() {
    Mutations mutations = new Mutations(random);
    Refutation plainest = best();
    for (int stale = 0; stale < WANDERING && layout().size() <= WANDERING_SIZE; stale++) {
      Layout changed = mutations.blind(best().member());
      if (changed.size() <= layout().size() && keeps(changed) && layout().size() > 1) {
        int dropped = random.nextInt(layout().size());
        keeps(layout().without(place -> place == dropped));
      }
      if (layout().size() < plainest.member().layout().size()) {
        dropStations();
        plainest = best();
        stale = 0;
      }
    }
    best = kind(best()) == Kind.GOAL && kind(plainest) != Kind.GOAL ? best : plainest;
  }

  private void lowerIds() {
    if (keeps(layout().renumbered(place -> place + 1L).withIdSpace(1))
        || keeps(layout().compacted())) {
      return;
    }
    keeps(layout().withIdSpace(1));
    for (int place = 0; place < layout().size(); place++) {
      lowerId(place);
    }
    for (long step = layout().idSpace() / 2; step > 0; step /= 2) {
      if (layout().idSpace() - step >= layout().largestId()) {
        keeps(layout().withIdSpace(layout().idSpace() - step));
      }
    }
  }

  /** Tries the smallest IDs, and then ever smaller steps down. */
  private void lowerId(int place) {
    for (long id = 1; id < Math.min(layout().id(place), 2L * WANDERING_SIZE); id++) {
      if (keepsId(place, id)) {
        return;
      }
    }
    for (long step = Long.highestOneBit(layout().id(place)); step > 0; step /= 2) {
      if (step < layout().id(place)) {
        keepsId(place, layout().id(place) - step);
      }
    }
  }

  private boolean keepsId(int place, long id) {
    Layout layout = layout();
    boolean tight = layout.idSpace() == layout.largestId();
    return layout.stations().stream().noneMatch(station -> station.id() == id)
        && keeps(layout.withId(place, id).withIdSpace(tight ? 1 : layout.idSpace()));
  }

  /** Puts the source at the origin, or near it by whole periods of a schedule on the grid. */
  private void centre() {
    Point source = layout().position(0);
    boolean moved = keeps(layout().mapped(at -> Geometry.shifted(at, -source.x(), -source.y())));
    for (int boxes = 1; boxes <= LONGEST_PERIOD && !moved; boxes++) {
      double period = boxes * Geometry.BOX;
      double right = -Math.rint(source.x() / period) * period;
      double up = -Math.rint(source.y() / period) * period;
      moved = keeps(layout().mapped(at -> Geometry.shifted(at, right, up)));
    }
  }

  /** Rounds all coordinates alike as far as that goes, and then each as far as it can. */
  private void roundCoordinates() {
    IntStream.rangeClosed(0, MAX_DIGITS)
        .filter(
            digits ->
                keeps(
                    layout()
                        .mapped(
                            at ->
                                new Point(
                                    rounded(at.x(), digits, RoundingMode.HALF_EVEN),
                                    rounded(at.y(), digits, RoundingMode.HALF_EVEN)))))
        .findFirst()
        .ifPresent(digits -> dropStations());
    // Rounding one station can make room for another.
    for (int pass = 0; pass < 2; pass++) {
      for (int place = 0; place < layout().size(); place++) {
        roundStation(place);
      }
    }
  }

  private void roundStation(int place) {
    Point at = layout().position(place);
    for (int digits = 0; digits <= MAX_DIGITS; digits++) {
      Set<Point> corners = new LinkedHashSet<>();
      for (RoundingMode across : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
        for (RoundingMode along : List.of(RoundingMode.FLOOR, RoundingMode.CEILING)) {
          corners.add(new Point(rounded(at.x(), digits, across), rounded(at.y(), digits, along)));
        }
      }
      if (corners.contains(at)
          || corners.stream().anyMatch(to -> keeps(layout().moved(place, to)))) {
        return;
      }
    }
  }

  private static double rounded(double value, int digits, RoundingMode mode) {
    return BigDecimal.valueOf(value).setScale(digits, mode).doubleValue();
  }

  /** Takes a layout in place of the best, if it refutes the algorithm too. */
  private boolean keeps(Layout layout) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
    Optional<Member> member = workLeft > 0 ? space.admit(layout) : Optional.empty();
    if (member.isEmpty()) {
      return false;
    }
    Optional<Trial> failed = failedRun(member.get());
    if (failed.isEmpty()) {
      return false;
    }
    Recurrence recurrence = Recurrence.of(failed.get(), settings, referee, random);
    runs += recurrence.repeats();
    workLeft -= recurrence.work();
    if (recurrence.proof().isPresent()) {
      best = new Refutation(member.get(), recurrence);
      listener.accept(best, runs);
    }
    return recurrence.proof().isPresent();
  }

  /** Tries the user's seed, and if luck has a part, also that of the best and one more. */
  private Optional<Trial> failedRun(Member member) {
    long own = settings.scenario.seed();
    long known = best().recurrence().proof().orElseThrow().scenario().seed();
    Set<Long> seeds =
        new LinkedHashSet<>(
            Recurrence.dependsOnLuck(settings) ? List.of(own, own + 1, known) : List.of(own));
    for (long seed : seeds) {
      Trial trial = referee.run(referee.scenario(member).withSeed(seed));
      runs++;
      workLeft -= trial.work();
      boolean mayTrade = kind(best()) != Kind.GOAL;
      if (trial.failure().filter(failure -> mayTrade || failure.kind() == Kind.GOAL).isPresent()) {
        return Optional.of(trial);
      }
    }
    return Optional.empty();
  }

  private static Kind kind(Refutation refutation) {
    return refutation.recurrence().failure().kind();
  }

  private Refutation best() {
    return Objects.requireNonNull(best);
  }

  private Layout layout() {
    return best().member().layout();
  }
}
