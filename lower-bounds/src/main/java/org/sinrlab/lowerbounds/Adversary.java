package org.sinrlab.lowerbounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Protocol;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.lowerbounds.Chain.Piece;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Station;

/**
 * Builds a hard network for an ad hoc algorithm, which it treats as a black box.
 *
 * <p>It fixes one gadget at a time, by running the algorithm on the chain so far with every choice
 * for the next gadget present at once. Stations are told the n, N, g, D and Δ of the finished
 * network from the start. At the end it runs the algorithm on that network in the ordinary way, and
 * compares.
 *
 * <p>Each method takes a scenario for its algorithm and settings; its network is replaced. Without
 * a round limit, the limit is the algorithm's own bound, or else 1000 · n + 20 · N · gadgets.
 */
public final class Adversary {
  /** The number of trials that the command line and sweeps take unless told. */
  public static final int DEFAULT_TRIALS = 30;

  private static final Protocol LISTENER =
      new Protocol() {
        @Override
        public long nextAction(long from) {
          return NEVER;
        }

        @Override
        public @Nullable Message act(long round) {
          return null;
        }
      };

  private final Simulator simulator;

  /** Creates an adversary that runs algorithms on this simulator. */
  public Adversary(Simulator simulator) {
    this.simulator = simulator;
  }

  /**
   * Builds the member of a family that holds a deterministic algorithm longest, gadget by gadget.
   *
   * @throws InputException if the algorithm is randomized or has local knowledge
   */
  public Attack attack(Chain chain, Scenario settings) {
    requireApplicable(chain, settings);
    if (settings.algorithm().isRandomized()) {
      throw new InputException(
          settings.algorithm().name()
              + " is randomized, so no adversary can foresee it; sample it instead");
    }
    return chain instanceof Fan fan
        ? hideExits(fan, settings)
        : chooseTwins((Twins) chain, settings);
  }

  /** Hides each exit at the place that is reached last. */
  private Attack hideExits(Fan fan, Scenario settings) {
    int[] places = new int[fan.gadgets];
    Network template = fan.network(places);
    Scenario scenario = prepare(fan, settings, template);
    List<OptionalLong> foreseen = new ArrayList<>();
    for (int gadget = 0; gadget < places.length; gadget++) {
      List<Piece> pieces = fan.pieces(Arrays.copyOf(places, gadget + 1));
      Piece open = pieces.get(gadget);
      List<Station> stations = Chain.stations(pieces);
      stations.remove(open.exit());
      // Until an exit is informed the run does not depend on its place, so all can listen at once.
      int firstExit = stations.size();
      open.middle().forEach(bridge -> stations.add(Fan.exit(bridge, stations.size() + 1L)));
      Result probe =
          probe(
              scenario,
              stations,
              (context, real) -> context.self().id() > firstExit ? LISTENER : real.apply(context));
      places[gadget] =
          IntStream.range(0, fan.degree)
              .boxed()
              .max(
                  Comparator.comparingLong(
                      place -> probe.informedAt(firstExit + place).orElse(Long.MAX_VALUE)))
              .orElseThrow();
      foreseen.add(probe.informedAt(firstExit + places[gadget]));
      if (foreseen.get(gadget).isEmpty()) {
        break;
      }
    }
    Result result =
        simulator.run(
            scenario
                .withNetwork(fan.network(places))
                .withUntil(settings.until())
                .withChecks(settings.isChecked()));
    List<Piece> pieces = fan.pieces(places);
    boolean replayed =
        IntStream.range(0, foreseen.size())
            .allMatch(k -> informedAt(result, pieces.get(k).exit()).equals(foreseen.get(k)));
    return new Attack(
        result,
        pieces.stream().map(piece -> gadget(result, piece, fan.promisedDelay())).toList(),
        replayed);
  }

  /** Picks as each gadget's twins the two IDs that are told apart last. */
  private Attack chooseTwins(Twins twins, Scenario settings) {
    // Which twins are chosen decides the granularity, so if stations are told it, a pin fixes it.
    Arguments arguments = simulator.arguments(settings);
    boolean pinned = settings.algorithm().needs(arguments).contains(Global.GRANULARITY);
    long lastId = twins.lastCandidate() - (pinned ? 1 : 0);
    Set<Long> unused =
        LongStream.rangeClosed(twins.firstCandidate(), lastId)
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    if (unused.size() < 2L * twins.gadgets) {
      throw new InputException(
          "an algorithm that is told the granularity needs one more ID; raise the ID space");
    }
    UnaryOperator<Network> finish =
        network ->
            pinned
                ? twins.network(
                    Stream.concat(
                            network.deployment().stations().stream(),
                            Stream.of(twins.pin(lastId + 1)))
                        .toList())
                : network;
    long[] chosen = unused.stream().mapToLong(id -> id).limit(2L * twins.gadgets).toArray();
    Scenario scenario = prepare(twins, settings, finish.apply(twins.network(chosen)));
    long[] promised = new long[twins.gadgets];
    List<Long> splits = new ArrayList<>();
    for (int gadget = 0; gadget < twins.gadgets; gadget++) {
      promised[gadget] = Integer.SIZE - Integer.numberOfLeadingZeros(unused.size()) - 2L;
      System.arraycopy(
          unused.stream().mapToLong(id -> id).limit(2).toArray(), 0, chosen, 2 * gadget, 2);
      if (splits.size() == gadget) {
        holdTwins(twins, scenario, chosen, gadget, unused).ifPresent(splits::add);
      }
      unused.remove(chosen[2 * gadget]);
      unused.remove(chosen[2 * gadget + 1]);
    }
    List<Piece> pieces = twins.pieces(chosen);
    Map<Integer, Long> firstAlone = new HashMap<>();
    Network network = finish.apply(twins.network(chosen));
    Result result =
        simulator.run(
            scenario
                .withNetwork(network)
                .withUntil(settings.until())
                .withChecks(settings.isChecked()),
            watchTwins(network, pieces, firstAlone));
    boolean replayed =
        IntStream.rangeClosed(0, splits.size())
            .allMatch(
                k -> Objects.equals(firstAlone.get(k), k < splits.size() ? splits.get(k) : null));
    return new Attack(
        result,
        IntStream.range(0, twins.gadgets)
            .mapToObj(k -> gadget(result, pieces.get(k), promised[k]))
            .toList(),
        replayed);
  }

  /** Runs any algorithm, randomized or not, on fans with random places and fresh seeds. */
  public Trials sample(Fan fan, Scenario settings, int trials) {
    if (trials < 2 || trials > 1_000_000) {
      throw new InputException("trials must be from 2 to 1000000, not " + trials);
    }
    Scenario scenario =
        prepare(fan, settings, fan.random(0))
            .withUntil(settings.until())
            .withChecks(settings.isChecked());
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    long[] rounds = new long[trials];
    int incomplete = 0;
    boolean checksPassed = true;
    Result slowest = null;
    long most = -1;
    for (int trial = 0; trial < trials; trial++) {
      // Small enough for every JSON reader to keep exactly.
      long seed = seeds.nextLong() >>> 11;
      Result result = simulator.run(scenario.withNetwork(fan.random(seed)).withSeed(seed));
      rounds[trial] = result.isComplete() ? result.rounds() : scenario.maxRounds();
      incomplete += result.isComplete() ? 0 : 1;
      checksPassed &= result.checks().stream().allMatch(Check::passed);
      if (rounds[trial] > most) {
        most = rounds[trial];
        slowest = result;
      }
    }
    return new Trials(
        Objects.requireNonNull(slowest),
        rounds,
        incomplete,
        checksPassed,
        fan.gadgets * fan.expectedDelay());
  }

  /**
   * Puts the last two candidates into {@code chosen}, and returns the round in which they differ.
   */
  private OptionalLong holdTwins(
      Twins twins, Scenario scenario, long[] chosen, int gadget, Set<Long> unused) {
    List<Piece> pieces = twins.pieces(Arrays.copyOf(chosen, 2 * gadget + 2));
    List<Station> candidates = unused.stream().map(id -> twins.candidate(gadget, id)).toList();
    Pool pool = new Pool();
    OptionalLong split = OptionalLong.empty();
    try {
      probe(
          scenario,
          Chain.stations(pieces),
          (context, real) -> {
            if (!pieces.get(gadget).middle().contains(context.self())) {
              return real.apply(context);
            }
            pool.start(candidates, context.grid(), real);
            return pool;
          });
    } catch (Pool.Split e) {
      split = OptionalLong.of(pool.lastRound());
    }
    long[] pair = pool.pair();
    System.arraycopy(pair, 0, chosen, 2 * gadget, pair.length);
    return split;
  }

  /** Notes, for each gadget, the first round in which just one of its twins transmits. */
  private static Observer watchTwins(
      Network network, List<Piece> pieces, Map<Integer, Long> firstAlone) {
    Map<Integer, Integer> gadgetOf = new HashMap<>();
    IntStream.range(0, pieces.size())
        .forEach(
            k ->
                pieces
                    .get(k)
                    .middle()
                    .forEach(twin -> gadgetOf.put(Chain.index(network, twin), k)));
    return round -> {
      Set<Integer> odd = new HashSet<>();
      for (Round.Transmission sent : round.transmissions()) {
        Integer gadget = gadgetOf.get(sent.station());
        if (gadget != null && !odd.add(gadget)) {
          odd.remove(gadget);
        }
      }
      odd.forEach(gadget -> firstAlone.putIfAbsent(gadget, round.number()));
    };
  }

  private Result probe(Scenario scenario, List<Station> stations, Interceptor interceptor) {
    Network finished = scenario.network();
    return simulator.run(
        scenario
            .withNetwork(Network.of(Deployment.of(stations), finished.physics()))
            .withKnowledgeOf(finished)
            .withAlgorithm(interceptor.around(scenario.algorithm())));
  }

  /**
   * Returns the scenario of the probing runs, on a member that has the finished network's measures.
   */
  private Scenario prepare(Chain chain, Scenario settings, Network template) {
    requireApplicable(chain, settings);
    Scenario scenario = settings.withNetwork(template).withUntil(Until.INFORMED).withChecks(false);
    if (settings.maxRounds() != Long.MAX_VALUE) {
      return scenario;
    }
    long fallback =
        (long) (1000.0 * template.size() + 20.0 * (double) template.idSpace() * chain.gadgets);
    return scenario.withMaxRounds(
        simulator.run(scenario.withMaxRounds(1)).bound().orElse(fallback));
  }

  /**
   * Checks that a family's bound applies to an algorithm and to this simulator's channel.
   *
   * @throws InputException with the reason, if not
   */
  public void requireApplicable(Chain chain, Scenario settings) {
    String name = settings.algorithm().name();
    if (settings.algorithm() instanceof LocalAlgorithm) {
      throw new InputException(
          "the lower bounds do not apply to "
              + name
              + ", whose stations know their neighbours; to see it on such a network, use: sinr run --algorithm "
              + name
              + " --generate "
              + chain.name()
              + ":gadgets="
              + chain.gadgets);
    }
    if (!simulator.channel().isStandardSinr()) {
      throw new InputException(
          "the lower bounds are proved for the channel sinr, not for "
              + simulator.channel().name());
    }
    if (settings.algorithm().isRandomized() && chain instanceof Twins) {
      throw new InputException(
          name + " is randomized, and coins part twins in O(1) rounds; use the family fan");
    }
  }

  private static Gadget gadget(Result result, Piece piece, long promised) {
    long entered =
        piece.middle().stream()
            .flatMapToLong(station -> informedAt(result, station).stream())
            .min()
            .orElse(0);
    return new Gadget(
        Stream.concat(piece.middle().stream(), Stream.of(piece.exit())).map(Station::id).toList(),
        promised,
        informedAt(result, piece.exit()).stream().map(left -> left - entered).findAny());
  }

  private static OptionalLong informedAt(Result result, Station station) {
    return result.informedAt(Chain.index(result.scenario().network(), station));
  }
}
