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
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.sinrlab.lowerbounds.falsify.SearchSpace.Member;
import org.sinrlab.model.Point;

/**
 * Makes a case as plain as it can: the user's own options, few stations, small IDs and round
 * coordinates. A change is kept only if it passes a test.
 */
final class Shrinker {
  /** Up to this size it can afford to move stations about. */
  static final int SMALL = 40;

  /** So many changes in a row may fail to free a station before it gives up. */
  private static final int WANDERING = 800;

  private static final int LONGEST_PERIOD = 12;
  private static final int MAX_DIGITS = 15;

  private final SearchSpace space;
  private final Referee referee;
  private final SplittableRandom random;
  private final Test test;
  private final long work;
  private final Consumer<Case> listener;
  private @Nullable Case best;
  private long stageEnd;
  private boolean ranOut;

  /**
   * Says whether a layout can take the place of the best so far. Its runs go through the referee.
   */
  interface Test {
    Optional<Case> apply(Member member, Case best);
  }

  /** Creates a shrinker that may spend this work on a main stage, and tells of each gain. */
  Shrinker(
      SearchSpace space,
      Referee referee,
      SplittableRandom random,
      Test test,
      long work,
      Consumer<Case> listener) {
    this.space = space;
    this.referee = referee;
    this.random = random;
    this.test = test;
    this.work = work;
    this.listener = listener;
  }

  Case shrink(Case found) {
    best = found;
    stage(work / 4, this::simplifyChoices, () -> keeps(layout().compacted()));
    stage(work / 4, this::cutOutTheFault);
    stage(work, this::dropStations, this::simplifyChoices);
    stage(work / 8, this::wander);
    stage(work / 4, this::lowerIds);
    stage(work / 8, this::centre, this::roundCoordinates);
    stage(work, this::simplifyChoices, this::dropStations, this::lowerIds);
    ranOut = isSpent();
    return best();
  }

  /** Tells whether the last stage ended before it had tried everything. */
  boolean ranOutOfWork() {
    return ranOut;
  }

  boolean mayBeFarFromLeast() {
    return ranOut || layout().size() > SMALL;
  }

  private void stage(long allowed, Runnable... steps) {
    stageEnd = referee.work() + allowed;
    Stream.of(steps).forEach(Runnable::run);
  }

  private boolean isSpent() {
    return referee.work() >= stageEnd;
  }

  /** Returns to the user's value of each dimension, or else comes as near to it as it can. */
  private void simplifyChoices() {
    for (Dimension dimension : space.dimensions()) {
      String value = layout().choices().get(dimension);
      while (value != null && !keeps(layout().withChoice(dimension, null))) {
        boolean gains =
            dimension.plainer(value).stream()
                .anyMatch(other -> keeps(layout().withChoice(dimension, other)));
        value = gains ? layout().choices().get(dimension) : null;
      }
    }
  }

  /**
   * In a large network most stations only lead the way to the fault, and none of them can go alone.
   * So this tries what lies around the station at fault, and the whole drawn together on one hop.
   */
  private void cutOutTheFault() {
    long id = best().trial().failure().map(each -> each.station().orElse(0)).orElse(0L);
    Layout whole = layout();
    if (id > 0 && whole.size() > SMALL) {
      Point fault = whole.position(whole.placeOf(id));
      for (double radius = 1; radius <= 16; radius *= 2) {
        double reach = radius;
        Layout near = whole.without(place -> !whole.position(place).isWithin(reach, fault));
        if (near.size() == whole.size() || keeps(near)) {
          break;
        }
      }
    }
    if (layout().size() > SMALL) {
      keeps(layout().onOneHop());
    }
  }

  /** Drops ever shorter stretches of stations, and single ones until none can go. */
  private void dropStations() {
    for (int length = layout().size() / 2; length > 1; length = length == 3 ? 2 : length / 2) {
      dropStretches(length);
    }
    boolean dropped = true;
    while (dropped) {
      dropped = dropStretches(1) || dropSource();
      if (dropped) {
        simplifyChoices();
      }
    }
  }

  private boolean dropStretches(int length) {
    boolean dropped = false;
    for (int end = layout().size();
        end > 1 && !isSpent();
        end = Math.min(end - length, layout().size())) {
      int first = Math.max(1, end - length);
      int last = end;
      dropped |= keeps(layout().without(place -> place >= first && place < last));
    }
    return dropped;
  }

  private boolean dropSource() {
    Layout layout = layout();
    return IntStream.range(1, Math.min(SMALL, layout.size()))
        .anyMatch(heir -> keeps(layout.withSourceAt(heir).without(place -> place == heir)));
  }

  /** Where no station can go, moves among other failing layouts until one can. */
  private void wander() {
    Mutations mutations = new Mutations(random);
    Case plainest = best();
    for (int stale = 0;
        stale < WANDERING && layout().size() > 2 && layout().size() <= SMALL && !isSpent();
        stale++) {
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
    best = best().missesTheGoal() && !plainest.missesTheGoal() ? best : plainest;
  }

  private void lowerIds() {
    if (keeps(layout().renumbered(place -> place + 1L).withIdSpace(1))
        || keeps(layout().compacted())) {
      return;
    }
    keeps(layout().withIdSpace(1));
    lowerModulus();
    for (int place = 0; place < layout().size() && !isSpent(); place++) {
      lowerId(place);
    }
    for (long step = layout().idSpace() / 2; step > 0; step /= 2) {
      if (layout().idSpace() - step >= layout().largestId()) {
        keeps(layout().withIdSpace(layout().idSpace() - step));
      }
    }
  }

  /** IDs that fail because they agree modulo some number can only be lowered together. */
  private void lowerModulus() {
    Layout layout = layout();
    Layout ranks = layout.compacted();
    long common =
        layout.stations().stream()
            .mapToLong(each -> each.id() - layout.id(0))
            .reduce(0, ArithmeticUtils::gcd);
    for (long modulus : Moduli.dividing(Math.max(1, common)).toArray()) {
      if (keeps(ranks.renumbered(place -> 1 + (ranks.id(place) - 1) * modulus))) {
        return;
      }
    }
  }

  /** Tries the smallest IDs, and then ever smaller steps down. */
  private void lowerId(int place) {
    for (long id = 1; id < Math.min(layout().id(place), 2L * SMALL); id++) {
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
      for (int place = 0; place < layout().size() && !isSpent(); place++) {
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

  /** Takes a layout in place of the best, if it passes the test. */
  private boolean keeps(Layout layout) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the search was interrupted");
    }
    Optional<Case> kept =
        isSpent()
            ? Optional.empty()
            : space.admit(layout).flatMap(each -> test.apply(each, best()));
    kept.ifPresent(
        better -> {
          best = better;
          listener.accept(better);
        });
    return kept.isPresent();
  }

  private Case best() {
    return Objects.requireNonNull(best);
  }

  private Layout layout() {
    return best().member().layout();
  }
}
