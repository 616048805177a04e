package org.sinrlab.lowerbounds.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Violation;
import org.sinrlab.engine.algorithm.Ability;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Interceptor;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.problem.Judge;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.lowerbounds.internal.WorkMeter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/**
 * The rules of the model that a plugin could break unnoticed. Each is checked by pairs of runs that
 * must be equal, on one thread. Runs that go on for long are compared up to some round.
 */
public final class ModelRules {
  private static final long MOST_WORK = 500_000;
  private static final long STEPPED_ROUNDS = 250_000;
  private static final int MOST_ISOLATED = 8;

  private final Simulator simulator;
  private final Function<Network, Scenario> scenarios;

  /** A rule. */
  public enum Rule {
    /** One seed gives one run. Without coins, all seeds that give the same inputs do. */
    DETERMINISM,
    /** A station does the same when all others are replaced by recordings. */
    ISOLATION,
    /**
     * An algorithm that denies needing coordinates runs the same on a mirrored or turned network.
     */
    SYMMETRY,
    /** Moving a sleeping station changes nothing until somebody can know of it. */
    BLINDNESS,
    /** Waking every station in every round gives the same run as skipping silence. */
    STEPPING
  }

  /** Prepares to check the runs that a function gives for the networks that the rules choose. */
  public ModelRules(Simulator simulator, Function<Network, Scenario> scenarios) {
    this.simulator = simulator;
    this.scenarios = scenarios;
  }

  /**
   * Returns the run on a network. If its problem refuses that, the range is raised until all
   * stations are in range of each other.
   */
  public Scenario fitted(Network network) {
    Scenario scenario = scenarios.apply(network);
    Network given = scenario.network();
    try {
      judge(scenario);
      return scenario;
    } catch (InputException refused) {
      Physics wide =
          given.physics().withRange(given.physics().range() * (2 * network.eccentricity() + 1));
      return scenario.withNetwork(
          Network.of(given.deployment(), wide)
              .withSource(given.station(given.source()).id())
              .withIdSpace(given.idSpace()));
    }
  }

  /**
   * Checks a rule. One that does not apply to the algorithm, the problem or the channel holds.
   *
   * @throws InputException if the runs on all its networks are refused
   */
  public Optional<Breach> check(Rule rule) {
    boolean larger = rule == Rule.ISOLATION || rule == Rule.SYMMETRY;
    List<Network> networks = larger ? List.of(Stages.SMALL, Stages.LARGER) : List.of(Stages.SMALL);
    int refused = 0;
    for (Network network : networks) {
      try {
        Optional<Breach> breach = check(rule, fitted(network));
        if (breach.isPresent()) {
          return breach;
        }
      } catch (InputException e) {
        if (++refused == networks.size()) {
          throw e;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Breach> check(Rule rule, Scenario scenario) {
    // A channel of another kind may depend on the seed, and on where the stations are.
    boolean plain = simulator.channel().model().isPresent();
    return switch (rule) {
      case DETERMINISM -> from(scenario, usual -> determinism(usual, plain));
      case ISOLATION -> from(scenario.withChecks(false), this::isolation);
      case SYMMETRY ->
          plain && !scenario.algorithm().needsCoordinates()
              ? from(scenario, this::symmetry)
              : Optional.empty();
      case BLINDNESS ->
          plain && scenario.wake().equals(Wake.SOURCE)
              ? from(scenario, this::blindness)
              : Optional.empty();
      case STEPPING ->
          from(
              scenario.withMaxRounds(Math.min(STEPPED_ROUNDS, scenario.maxRounds())),
              this::stepping);
    };
  }

  /** Plays the usual run, with a round limit if it needs one, and hands it to a comparison. */
  private Optional<Breach> from(
      Scenario scenario, Function<Transcript, Optional<Breach>> comparison) {
    WorkMeter meter = new WorkMeter(MOST_WORK);
    Transcript usual;
    try {
      usual = play(scenario, meter);
    } catch (WorkMeter.Exhausted e) {
      usual = play(scenario.withMaxRounds(Math.max(1, meter.round() - 1)));
    }
    Optional<Violation> crash = usual.crash();
    return crash.isPresent()
        ? Optional.of(
            new Breach(crash.get().reason(), usual.scenario, culprit(crash.get(), scenario), true))
        : comparison.apply(usual);
  }

  private Optional<Breach> determinism(Transcript usual, boolean plain) {
    Scenario scenario = usual.scenario;
    Optional<Breach> breach = Optional.empty();
    for (int k = 1; k <= 4 && breach.isEmpty(); k++) {
      breach = compare("a repeated run", usual, replay(usual, scenario), Long.MAX_VALUE);
      Scenario reseeded = scenario.withSeed(scenario.seed() + k);
      if (breach.isEmpty()
          && plain
          && !scenario.algorithm().isRandomized()
          && given(reseeded).equals(given(scenario))) {
        // The seed may still move the goal, and so the end of the run.
        Transcript other = replay(usual, reseeded);
        breach =
            compare("a repeated run", usual, other, Math.min(usual.lastRound(), other.lastRound()));
      }
    }
    return breach;
  }

  /** Returns all that the seed can decide for the stations: their inputs and their starts. */
  private List<Object> given(Scenario scenario) {
    Network network = scenario.network();
    Judge judge = judge(scenario);
    return IntStream.range(0, network.size())
        .<Object>mapToObj(
            k -> List.of(judge.input(k), scenario.wake().round(network, k, scenario.seed())))
        .toList();
  }

  private Judge judge(Scenario scenario) {
    return scenario
        .problem()
        .judge(scenario.network(), simulator.arguments(scenario), scenario.seed());
  }

  private Optional<Breach> isolation(Transcript whole) {
    Network network = whole.scenario.network();
    // Recordings put nothing out, so the judge cannot say when to stop.
    Scenario scenario = whole.scenario.withMaxRounds(whole.lastRound());
    Transcript repeat = play(scenario);
    try {
      // What a static field still holds of the whole run would hide that a station reads it.
      from(
          Stages.moved(scenario, k -> network.station(network.size() - 1 - k).position()),
          decoy -> Optional.empty());
    } catch (InputException refused) {
      // The check is only weaker without that run.
    }
    Optional<Breach> breach = Optional.empty();
    int count = Math.min(MOST_ISOLATED, network.size());
    for (int k = 0; k < count && breach.isEmpty(); k++) {
      int index = k * network.size() / count;
      long id = network.station(index).id();
      Transcript alone =
          play(
              scenario,
              (context, real) ->
                  context.self().id() == id
                      ? real.apply(context)
                      : new RecordedStation(whole.of(context.self().id())));
      String what = "the run with station " + id + " on its own";
      breach =
          compare(what, whole, alone, Long.MAX_VALUE)
              .or(
                  () ->
                      whole
                          .firstOtherWord(index, repeat, alone)
                          .map(first -> breach(what, whole, first)));
    }
    return breach;
  }

  private Optional<Breach> symmetry(Transcript usual) {
    // Doubles hold these exactly, so every distance stays what it was.
    Map<String, UnaryOperator<Point>> motions =
        new TreeMap<>(
            Map.of(
                "mirrored", point -> new Point(-point.x(), point.y()),
                "turned", point -> new Point(-point.y(), point.x()),
                "turned twice", point -> new Point(-point.x(), -point.y())));
    Scenario scenario = usual.scenario;
    Optional<Breach> breach = Optional.empty();
    for (Map.Entry<String, UnaryOperator<Point>> motion : motions.entrySet()) {
      Scenario moved =
          Stages.moved(
              scenario, k -> motion.getValue().apply(scenario.network().station(k).position()));
      String what = scenario.problem().name() + " on the network " + motion.getKey();
      breach = breach.or(() -> compare(what, usual, replay(usual, moved), Long.MAX_VALUE));
    }
    return breach;
  }

  private Optional<Breach> blindness(Transcript usual) {
    Scenario scenario = usual.scenario;
    Network network = scenario.network();
    int last = network.size() - 1;
    Scenario moved =
        Stages.moved(
            scenario, k -> (k == last ? Stages.SMALL_MOVED : network).station(k).position());
    Transcript other = replay(usual, moved.withKnowledgeOf(network));
    Algorithm algorithm = scenario.algorithm();
    boolean felt =
        algorithm instanceof LocalAlgorithm
            || algorithm.abilities().contains(Ability.ACKNOWLEDGEMENTS);
    long until = Long.MAX_VALUE;
    for (Transcript run : List.of(usual, other)) {
      int[] aware = felt ? run.scenario.network().neighbors(last) : new int[0];
      until =
          Arrays.stream(aware)
              .mapToLong(run::wokeAt)
              .reduce(Math.min(until, run.wokeAt(last)), Math::min);
    }
    return compare("the run after the move of a sleeping station", usual, other, until);
  }

  private Optional<Breach> stepping(Transcript usual) {
    Transcript stepped =
        play(usual.scenario, (context, real) -> new RestlessStation(real.apply(context)));
    return compare("the run when stepping through every round", usual, stepped, Long.MAX_VALUE);
  }

  /** A changed run need not end, so it is stopped soon after the usual one's end. */
  private Transcript replay(Transcript usual, Scenario changed) {
    long soon = usual.lastRound() + Math.min(STEPPED_ROUNDS, Long.MAX_VALUE - usual.lastRound());
    return play(changed.withMaxRounds(Math.min(changed.maxRounds(), soon)));
  }

  private Transcript play(Scenario scenario) {
    return play(scenario, (context, real) -> real.apply(context));
  }

  private Transcript play(Scenario scenario, Interceptor interceptor) {
    Transcript transcript = new Transcript(scenario);
    try {
      simulator.run(scenario.withAlgorithm(interceptor.around(scenario.algorithm())), transcript);
    } catch (RuntimeException | AssertionError e) {
      if (transcript.crash().isEmpty() || e instanceof WorkMeter.Exhausted) {
        throw e;
      }
    }
    return transcript;
  }

  private static Optional<Breach> compare(
      String what, Transcript usual, Transcript changed, long last) {
    Optional<Violation> crash = changed.crash().filter(each -> each.round().orElse(0) <= last);
    if (crash.isPresent()) {
      String reason = what + " differs from the usual one: " + crash.get().reason();
      return Optional.of(
          new Breach(reason, usual.scenario, culprit(crash.get(), usual.scenario), false));
    }
    return usual
        .firstDifference(changed)
        .filter(first -> first.round() <= last)
        .map(first -> breach(what, usual, first));
  }

  private static Breach breach(String what, Transcript usual, Transcript.Difference first) {
    String reason =
        "%s differs from the usual one: in round %d, station %d %s"
            .formatted(what, first.round(), first.station(), first.deed());
    return new Breach(reason, usual.scenario, first.station(), false);
  }

  private static long culprit(Violation crash, Scenario scenario) {
    return crash.station().orElse(scenario.network().station(scenario.network().source()).id());
  }
}
