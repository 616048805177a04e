package org.sinrlab.engine;

import java.util.ArrayList;
import java.util.Arrays;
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
  private final long coinSeed;
  private final Plan<?> plan;
  private final IntFunction<Protocol> starter;
  private final List<Report> reports = new ArrayList<>();

  private final List<Runnable> releases = new ArrayList<>();
  private final Judge judge;

  StationFactory(Scenario scenario, Knowledge knowledge, Judge judge) {
    this.judge = judge;
    network = scenario.network();
    grid = network.grid();
    randomized = scenario.algorithm().isRandomized();
    coinSeed = new SplittableRandom(scenario.seed() ^ COINS).nextLong();
    if (scenario.algorithm() instanceof LocalAlgorithm algorithm) {
      Plan<LocalContext> local = algorithm.plan(knowledge);
      plan = local;
      starter = index -> local.start(new Local(index));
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
    return starter.apply(index);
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
    private @Nullable RandomGenerator coins;

    AdHoc(int index) {
      this.index = index;
    }

    @Override
    public Station self() {
      return network.station(index);
    }

    @Override
    public PivotalGrid grid() {
      return grid;
    }

    @Override
    public boolean isSource() {
      return index == network.source();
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
      // Mostly there are none, and finding that out needs no stream.
      Station self = self();
      List<Station> all = isOutOfRange(self, box) ? List.of() : network.stationsIn(box);
      for (int k = 0; k < all.size(); k++) {
        if (areNeighbors(self, all.get(k))) {
          return all.subList(k, all.size()).stream().filter(other -> areNeighbors(self, other));
        }
      }
      return Stream.empty();
    }

    /** Answers only if it is sure. Within 2^30 boxes of the origin, it is off by under 2^-20. */
    private boolean isOutOfRange(Station self, Box box) {
      double x = self.position().x() / grid.range() * Math.sqrt(2);
      double y = self.position().y() / grid.range() * Math.sqrt(2);
      double across = Math.max(0, Math.abs(x - (double) box.column() - 0.5) - 0.5);
      double up = Math.max(0, Math.abs(y - (double) box.row() - 0.5) - 0.5);
      return Math.abs(x) + Math.abs(y) < 0x1p30 && across * across + up * up > 2.001;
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
}
