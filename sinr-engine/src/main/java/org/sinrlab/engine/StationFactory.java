package org.sinrlab.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.PivotalGrid;

/** Creates a run's stations, each with just the context that its knowledge setting allows. */
final class StationFactory {
  /** Sets the coins apart from the placement, which draws on the seed itself. */
  private static final long COINS = 0x636f696e73L;

  private final Network network;
  private final PivotalGrid grid;
  private final boolean randomized;
  private final boolean hasSource;
  private final long coinSeed;
  private final Plan<?> plan;
  private final IntFunction<Protocol> starter;
  private final List<Report> reports = new ArrayList<>();

  private final List<Runnable> releases = new ArrayList<>();
  private final Judge judge;
  private final Radios radios;
  private final Faults faults;

  StationFactory(
      Scenario scenario, Knowledge knowledge, Judge judge, Radios radios, Faults faults) {
    this.faults = faults;
    this.radios = radios;
    this.judge = judge;
    network = scenario.network();
    grid = network.grid();
    randomized = scenario.algorithm().isRandomized();
    hasSource = scenario.hasSource();
    coinSeed = new SplittableRandom(scenario.seed() ^ COINS).nextLong();
    if (scenario.algorithm() instanceof LocalAlgorithm algorithm) {
      Plan<LocalContext> local = algorithm.plan(knowledge);
      plan = local;
      starter =
          index -> local.start(faults.movesStations() ? new Misplaced(index) : new Local(index));
    } else {
      Plan<StationContext> adHoc = ((AdHocAlgorithm) scenario.algorithm()).plan(knowledge);
      plan = adHoc;
      starter = index -> adHoc.start(new AdHoc(index));
    }
  }

  Plan<?> plan() {
    return plan;
  }

  Protocol start(int index) {
    Protocol station = starter.apply(index);
    long lag = faults.clockLag(index);
    return lag == 0 ? station : new LaggingProtocol(station, lag);
  }

  /** Releases what the stations hold. */
  void end() {
    releases.forEach(Runnable::run);
  }

  /** Returns and forgets what was reported since the last call. */
  List<Report> drainReports() {
    if (reports.isEmpty()) {
      return List.of();
    }
    List<Report> drained = List.copyOf(reports);
    reports.clear();
    return drained;
  }

  private class AdHoc implements StationContext {
    final int index;
    private final Station self;
    private @Nullable RandomGenerator coins;

    AdHoc(int index) {
      this.index = index;
      self = faults.identity(index);
    }

    @Override
    public Station self() {
      return self;
    }

    @Override
    public PivotalGrid grid() {
      return grid;
    }

    @Override
    public boolean isSource() {
      return hasSource && index == network.source();
    }

    @Override
    public RandomGenerator random() {
      if (!randomized) {
        throw new IllegalStateException(
            "the algorithm tosses coins but its isRandomized() is false");
      }
      if (coins == null) {
        coins = new SplittableRandom(new SplittableRandom(coinSeed + self().id()).nextLong());
      }
      return coins;
    }

    @Override
    public void sense(double threshold) {
      radios.sense(index, threshold);
    }

    @Override
    public Optional<Object> input() {
      return judge.input(index);
    }

    @Override
    public void atEnd(Runnable release) {
      releases.add(release);
    }

    @Override
    public void report(Event event) {
      reports.add(new Report(index, event));
    }
  }

  private final class Local extends AdHoc implements LocalContext {
    Local(int index) {
      super(index);
    }

    @Override
    public List<Station> neighbors() {
      return Arrays.stream(network.neighbors(index)).mapToObj(network::station).toList();
    }

    @Override
    public Stream<Station> neighborsIn(Box box) {
      Station self = self();
      return hasNeighborIn(box)
          ? network.stationsIn(box).stream().filter(other -> areNeighbors(self, other))
          : Stream.empty();
    }

    @Override
    public boolean hasNeighborIn(Box box) {
      return network.hasNeighborIn(index, box);
    }

    private boolean areNeighbors(Station self, Station other) {
      return other.id() != self.id()
          && network.physics().inRange(self.position(), other.position());
    }

    @Override
    public List<Station> boxMates() {
      return network.stationsIn(grid.box(self().position()));
    }
  }

  /** Knows who its true neighbours are, each at the place that that one believes. */
  private final class Misplaced extends AdHoc implements LocalContext {
    Misplaced(int index) {
      super(index);
    }

    @Override
    public List<Station> neighbors() {
      return Arrays.stream(network.neighbors(index)).mapToObj(faults::identity).toList();
    }

    @Override
    public Stream<Station> neighborsIn(Box box) {
      return neighbors().stream().filter(other -> grid.box(other.position()).equals(box));
    }

    @Override
    public List<Station> boxMates() {
      return Stream.concat(Stream.of(self()), neighborsIn(grid.box(self().position())))
          .sorted(Comparator.comparingLong(Station::id))
          .toList();
    }
  }
}
