package org.sinrlab.lowerbounds.falsify;

import static org.sinrlab.lowerbounds.falsify.PinnedFaults.CRASH;
import static org.sinrlab.lowerbounds.falsify.PinnedFaults.JAMMER;
import static org.sinrlab.lowerbounds.falsify.PinnedFaults.POSITION;
import static org.sinrlab.lowerbounds.falsify.PinnedFaults.is;
import static org.sinrlab.lowerbounds.falsify.PinnedFaults.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.fault.FaultChoice;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.problem.Survivors;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * The user's faults as a budget. The search spends it on {@link PinnedFaults}: who crashes when,
 * where a jammer stands, and which way each position is off. Of any other fault it chooses the
 * seed.
 */
final class FaultBudget implements Dimension {
  /** Each of so many stations gets an error of its own. Beyond that, errors follow a seed. */
  private static final int MOST_PINNED_ERRORS = 40;

  private static final int LONGEST_OCTAVE = 24;

  private final List<FaultChoice> budget;
  private final PinnedFaults pinned;

  /** Refuses faults that cannot apply to runs like this one, or leave nothing to choose. */
  FaultBudget(Simulator simulator, Scenario usual) {
    budget = usual.faults();
    pinned = new PinnedFaults(budget);
    for (FaultChoice each : budget) {
      if (PinnedFaults.isPinned(each)) {
        throw new InputException(
            "the search chooses the stations and places, so the fault %s cannot name any"
                .formatted(each));
      } else if (!is(each, CRASH)) {
        Faults.of(usual.withFaults(List.of(each)));
      } else if (each.settings().containsKey("count") == each.settings().containsKey("share")) {
        throw new InputException(
            "the fault crash needs one of count and share, as in crash:count=1");
      } else {
        usual
            .problem()
            .judge(Survivors.all(usual.network()), simulator.arguments(usual), usual.seed());
      }
    }
  }

  @Override
  public String key() {
    return "fault";
  }

  @Override
  public String range() {
    return "within " + PinnedFaults.text(budget);
  }

  @Override
  public double share() {
    return 1;
  }

  @Override
  public String draw(Layout layout, long rounds, SplittableRandom random) {
    List<FaultChoice> drawn = new ArrayList<>();
    for (FaultChoice each : budget) {
      if (is(each, CRASH)) {
        random
            .ints(0, layout.size())
            .distinct()
            .limit(victims(each, layout.size()))
            .boxed()
            .toList()
            .forEach(place -> drawn.add(crash(each, layout.id(place), rounds, random)));
      } else if (is(each, POSITION) && layout.size() <= MOST_PINNED_ERRORS) {
        layout.stations().forEach(station -> drawn.add(error(each, station, random)));
      } else if (is(each, JAMMER)) {
        for (int k = 0; k < number(each, "count", 1); k++) {
          drawn.add(jammer(each, layout, random));
        }
      } else {
        drawn.add(seeded(each, random));
      }
    }
    return PinnedFaults.text(drawn);
  }

  /** Moves one crash to a moment, or adds one there; {@link #apply} keeps the budget. */
  String aimed(String value, CrashMoments.Moment moment, SplittableRandom random) {
    List<FaultChoice> faults = new ArrayList<>(pinned.parse(value));
    budget.stream()
        .filter(each -> is(each, CRASH) && moment.round() <= number(each, "by", Long.MAX_VALUE))
        .findFirst()
        .ifPresent(
            kind -> {
              List<FaultChoice> crashes = faults.stream().filter(each -> is(each, CRASH)).toList();
              if (!crashes.isEmpty()) {
                faults.remove(crashes.get(random.nextInt(crashes.size())));
              }
              faults.add(0, crashOf(kind, moment.station(), moment.round()));
            });
    return PinnedFaults.text(faults);
  }

  boolean hasCrashes() {
    return budget.stream().anyMatch(each -> is(each, CRASH));
  }

  @Override
  public String renamed(String value, LongUnaryOperator newId) {
    return pinned.renamed(value, newId);
  }

  @Override
  public String moved(String value, UnaryOperator<Point> motion) {
    return pinned.moved(value, motion);
  }

  @Override
  public List<String> plainer(String value) {
    return pinned.plainer(value);
  }

  /** A network that has changed may have another source, and fewer stations that may crash. */
  @Override
  public Scenario apply(Scenario scenario, String value) {
    Network network = scenario.network();
    long source = scenario.hasSource() ? network.deployment().id(network.source()) : 0;
    long left =
        Math.min(
            network.size() - 1,
            budget.stream()
                .filter(each -> is(each, CRASH))
                .mapToLong(each -> victims(each, network.size()))
                .sum());
    List<FaultChoice> kept = new ArrayList<>();
    for (FaultChoice each : pinned.parse(value)) {
      if (!is(each, CRASH) || (PinnedFaults.station(each) != source && left-- > 0)) {
        kept.add(each);
      }
    }
    return scenario.withFaults(kept);
  }

  @Override
  public Optional<String> valueIn(Scenario run) {
    return Optional.of(PinnedFaults.text(run.faults()));
  }

  private static long victims(FaultChoice crash, int stations) {
    return Math.min(
        stations - 1, Math.round(number(crash, "count", stations * number(crash, "share", 0))));
  }

  /** The round is the first, or one within a usual run, or one of any magnitude. */
  private static FaultChoice crash(
      FaultChoice budget, long id, long rounds, SplittableRandom random) {
    long last =
        Math.min(
            (long) number(budget, "by", Long.MAX_VALUE),
            switch (random.nextInt(4)) {
              case 0 -> 1;
              case 1 -> 1L << random.nextInt(LONGEST_OCTAVE);
              default -> rounds + 2;
            });
    return crashOf(budget, id, 1 + random.nextLong(last));
  }

  private static FaultChoice crashOf(FaultChoice budget, long id, long round) {
    return new FaultChoice(budget.fault(), Map.of()).with("station", id).with("round", round);
  }

  /** Most errors are as large as allowed, and many point along an axis, where boxes end. */
  private static FaultChoice error(FaultChoice budget, Station station, SplittableRandom random) {
    double length =
        number(budget, "radius", 0) * (random.nextInt(4) == 0 ? random.nextDouble() : 1);
    double angle =
        random.nextBoolean() ? random.nextInt(4) * Math.PI / 2 : random.nextDouble(2 * Math.PI);
    Point error = Geometry.polar(Geometry.ORIGIN, length, angle);
    return new FaultChoice(budget.fault(), Map.of())
        .with("station", station.id())
        .with("dx", PinnedFaults.cut(error.x(), 3))
        .with("dy", PinnedFaults.cut(error.y(), 3));
  }

  private static FaultChoice jammer(FaultChoice budget, Layout layout, SplittableRandom random) {
    Point at =
        Geometry.around(
            layout.position(random.nextInt(layout.size())), 2 * Geometry.scale(12, random), random);
    return seeded(
        PinnedFaults.without(budget, "count").with("x", at.x()).with("y", at.y()), random);
  }

  private static FaultChoice seeded(FaultChoice fault, SplittableRandom random) {
    // A plugin's own parameter of that name means something else.
    boolean taken =
        fault.settings().containsKey("seed")
            || fault.fault().parameters().stream().anyMatch(each -> each.name().equals("seed"));
    return taken ? fault : fault.with("seed", random.nextInt(1, 1_000_000));
  }
}
