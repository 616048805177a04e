package org.sinrlab.lowerbounds;

import java.util.Objects;
import java.util.SplittableRandom;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.InputException;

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
        ? FanAdversary.attack(fan, new ChainRuns(simulator, settings))
        : TwinsAdversary.attack((Twins) chain, new ChainRuns(simulator, settings));
  }

  /** Runs any algorithm, randomized or not, on fans with random places and fresh seeds. */
  public Trials sample(Fan fan, Scenario settings, int trials) {
    if (trials < 2 || trials > 1_000_000) {
      throw new InputException("trials must be from 2 to 1000000, not " + trials);
    }
    requireApplicable(fan, settings);
    Scenario scenario = new ChainRuns(simulator, settings).limited(fan, fan.random(0));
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
   * Checks that a family's bound applies to an algorithm and to this simulator's channel.
   *
   * @throws InputException with the reason, if not
   */
  public void requireApplicable(Chain chain, Scenario settings) {
    String name = settings.algorithm().name();
    if (!(settings.problem() instanceof Broadcast && settings.hasUsualWake())) {
      throw new InputException(
          "the lower bounds are for a broadcast in which only the source starts, not for %s with the wake-up %s"
              .formatted(settings.problem().name(), settings.wake()));
    }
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
    if (!settings.faults().isEmpty()) {
      throw new InputException("the lower bounds are for runs without faults; leave out --fault");
    }
    if (!settings.algorithm().abilities().isEmpty()) {
      throw new InputException(
          "the lower bounds are proved for plain radios, and %s uses %s"
              .formatted(name, String.join(" and ", Names.of(settings.algorithm().abilities()))));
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
}
