package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * Picks as each gadget's {@link Twins} the two IDs that the algorithm tells apart last.
 *
 * <p>A {@link CandidatePool} proposes the pair, on the assumption that it does not matter to any
 * reception where in the spot the twins stand. Under interference from earlier gadgets, the SINR
 * threshold can cut through the spot, and then it does. So each pair is tried in an ordinary run,
 * and if that goes otherwise than foreseen, the spot is narrowed and the pair is picked anew. The
 * earlier stations can only set finitely many thresholds, so a narrow enough spot misses them all.
 */
final class TwinsAdversary {
  /** By then the spot has shrunk 2^96-fold, and the fault is taken to be the algorithm's. */
  private static final int MOST_NARROWINGS = 8;

  private final ChainRuns runs;

  /** The twins decide the granularity, so if stations are told it, one more station fixes it. */
  private final boolean pinned;

  /** Two IDs for each gadget that is settled. */
  private final List<Long> chosen = new ArrayList<>();

  private final List<Forecast> forecasts = new ArrayList<>();
  private Twins twins;

  /**
   * What happens to one gadget's twins.
   *
   * @param entered the round in which the first of them is informed
   * @param parted the first round in which just one of them transmits
   */
  private record Forecast(OptionalLong entered, OptionalLong parted) {}

  private TwinsAdversary(Twins twins, ChainRuns runs) {
    this.twins = twins;
    this.runs = runs;
    pinned = runs.isToldGranularity();
    if (unused().size() < 2L * twins.gadgets) {
      throw new InputException(
          "an algorithm that is told the granularity needs one more ID; raise the ID space");
    }
  }

  static Attack attack(Twins twins, ChainRuns runs) {
    return new TwinsAdversary(twins, runs).attack();
  }

  private Attack attack() {
    int poolSize = unused().size();
    Scenario scenario = runs.limited(twins, network());
    boolean foreseeable = true;
    while (forecasts.size() < twins.gadgets && getsThroughSettledGadgets()) {
      int gadget = forecasts.size();
      boolean sound = settleNextGadget(scenario);
      if (foreseeable && !(sound && comesTrue(scenario))) {
        foreseeable = twins.narrowings(gadget) < MOST_NARROWINGS;
        if (foreseeable) {
          twins = twins.narrowed(gadget);
          // A narrower spot can move the pin, and with it what all stations are told.
          reopenFrom(pinned ? 0 : gadget);
          scenario = runs.limited(twins, network());
        }
      }
    }
    List<GadgetLayout> layouts = twins.layouts(completed());
    LoneTwinWatch watch = new LoneTwinWatch(layouts);
    Result result = runs.run(scenario.withNetwork(network()), watch);
    return new Attack(
        result,
        IntStream.range(0, twins.gadgets)
            .mapToObj(k -> layouts.get(k).outcome(result, promisedDelay(poolSize - 2 * k)))
            .toList(),
        IntStream.range(0, forecasts.size())
            .allMatch(k -> forecasts.get(k).equals(watch.outcome(k, result))));
  }

  /** ⌊log₂ pool⌋ − 1: a round leaves at least half of the pool, and two must be left. */
  private static long promisedDelay(int poolSize) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(poolSize) - 2L;
  }

  private boolean getsThroughSettledGadgets() {
    return forecasts.isEmpty() || forecasts.get(forecasts.size() - 1).parted().isPresent();
  }

  /** Settles on the last two candidates of the pool. Returns false if the probe was spoilt. */
  private boolean settleNextGadget(Scenario scenario) {
    int gadget = forecasts.size();
    long[] ids = Arrays.copyOf(completed(), 2 * gadget + 2);
    List<GadgetLayout> layouts = twins.layouts(ids);
    List<Station> candidates = unused().stream().map(id -> twins.candidate(gadget, id)).toList();
    CandidatePool pool = new CandidatePool(CandidatePool.MOST_THREADS);
    Interceptor poolPlaysTwins =
        (context, real) -> {
          if (!layouts.get(gadget).middle().contains(context.self())) {
            return real.apply(context);
          }
          pool.start(candidates, context, real);
          return pool;
        };
    OptionalLong parted = OptionalLong.empty();
    try {
      runs.probe(
          scenario.withAlgorithm(poolPlaysTwins.around(scenario.algorithm())),
          Chain.stations(layouts));
    } catch (CandidatePool.Split e) {
      parted = OptionalLong.of(pool.lastRound());
    }
    long[] pair = pool.pair();
    System.arraycopy(pair, 0, ids, 2 * gadget, pair.length);
    chosen.addAll(List.of(ids[2 * gadget], ids[2 * gadget + 1]));
    forecasts.add(new Forecast(pool.wokeAt(), parted));
    return !pool.isSpoilt();
  }

  /** Tells whether the latest forecast holds in an ordinary run on the settled gadgets. */
  private boolean comesTrue(Scenario scenario) {
    int gadget = forecasts.size() - 1;
    Forecast forecast = forecasts.get(gadget);
    List<GadgetLayout> layouts = twins.layouts(Arrays.copyOf(completed(), chosen.size()));
    LoneTwinWatch watch = new LoneTwinWatch(layouts);
    Result result =
        runs.probe(
            scenario.withMaxRounds(forecast.parted().orElse(scenario.maxRounds())),
            Chain.stations(layouts),
            watch);
    return forecast.equals(watch.outcome(gadget, result));
  }

  private void reopenFrom(int gadget) {
    chosen.subList(2 * gadget, chosen.size()).clear();
    forecasts.subList(gadget, forecasts.size()).clear();
  }

  /** Returns the IDs of the pool that no gadget has taken, ascending. The last is the pin's. */
  private List<Long> unused() {
    Set<Long> taken = Set.copyOf(chosen);
    return LongStream.rangeClosed(twins.firstCandidate(), twins.lastCandidate() - (pinned ? 1 : 0))
        .boxed()
        .filter(id -> !taken.contains(id))
        .toList();
  }

  /** Returns the chosen IDs, followed by the least unused ones for the gadgets that are open. */
  private long[] completed() {
    Set<Long> taken = Set.copyOf(chosen);
    return LongStream.concat(
            chosen.stream().mapToLong(id -> id),
            LongStream.iterate(twins.firstCandidate(), id -> id + 1)
                .filter(id -> !taken.contains(id)))
        .limit(2L * twins.gadgets)
        .toArray();
  }

  private Network network() {
    Network network = twins.network(completed());
    if (!pinned) {
      return network;
    }
    List<Station> stations = new ArrayList<>(network.deployment().stations());
    stations.add(twins.pin(twins.lastCandidate()));
    return twins.network(stations);
  }

  /** Notes, for each gadget, the first round in which just one of its twins transmits. */
  private static final class LoneTwinWatch implements Observer {
    private final List<GadgetLayout> layouts;
    private final Map<Integer, Integer> gadgetOfStation = new HashMap<>();
    private final Map<Integer, OptionalLong> parted = new HashMap<>();

    LoneTwinWatch(List<GadgetLayout> layouts) {
      this.layouts = layouts;
    }

    @Override
    public void onStart(Scenario scenario, Map<String, Object> parameters) {
      for (int gadget = 0; gadget < layouts.size(); gadget++) {
        for (Station twin : layouts.get(gadget).middle()) {
          gadgetOfStation.put(Chain.index(scenario.network(), twin), gadget);
        }
      }
    }

    @Override
    public void onRound(Round round) {
      Set<Integer> odd = new HashSet<>();
      for (Round.Transmission sent : round.transmissions()) {
        Integer gadget = gadgetOfStation.get(sent.station());
        if (gadget != null && !odd.add(gadget)) {
          odd.remove(gadget);
        }
      }
      odd.forEach(gadget -> parted.putIfAbsent(gadget, OptionalLong.of(round.number())));
    }

    Forecast outcome(int gadget, Result result) {
      return new Forecast(
          layouts.get(gadget).enteredAt(result), parted.getOrDefault(gadget, OptionalLong.empty()));
    }
  }
}
