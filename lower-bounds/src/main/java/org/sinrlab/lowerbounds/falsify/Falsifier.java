package org.sinrlab.lowerbounds.falsify;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;

/**
 * Searches for a network on which an algorithm fails, or is slowest. The algorithm is a black box.
 * Immutable: each {@code with} method returns a changed copy.
 *
 * <p>The search draws connected networks of range 1 from the kinds that tend to break SINR
 * algorithms, and changes them step by step towards receptions that barely succeed and runs that
 * barely keep their bound. Its answer depends on the scenario's seed, and not on the threads.
 * Finding nothing proves nothing. {@code docs/falsify.md} has the method.
 */
public final class Falsifier {
  /** The most runs of a search that is given no budget. It makes fewer if they are costly. */
  public static final long DEFAULT_BUDGET = 30_000;

  /** The most stations that a network of the search can have. */
  public static final int MAX_SIZE = 1000;

  /** What a search without a budget may spend, in the units of {@link WorkMeter}. */
  private static final long DEFAULT_WORK = 30_000_000;

  final Simulator simulator;
  final Scenario scenario;
  long budget = DEFAULT_BUDGET;
  long work = DEFAULT_WORK;
  int threads = Runtime.getRuntime().availableProcessors();
  int maxSize = MAX_SIZE;
  OptionalLong idSpace = OptionalLong.empty();
  long maxId = Long.MAX_VALUE;
  OptionalDouble tolerance = OptionalDouble.empty();
  boolean keepsWake;
  boolean wantsMissedGoal;
  Function<Supplier<Result>, Optional<Result>> guard = run -> Optional.of(run.get());
  Consumer<Finding> listener = finding -> {};

  private Falsifier(Simulator simulator, Scenario scenario) {
    this.simulator = simulator;
    this.scenario = scenario;
  }

  /**
   * Prepares a search among runs like this one. Of its network only α, β and ε are kept. Its
   * wake-up is varied only if it is the usual one and the algorithm tolerates late starts.
   */
  public static Falsifier of(Simulator simulator, Scenario scenario) {
    return new Falsifier(simulator, scenario);
  }

  /** Tries this many networks, however costly they are. */
  public Falsifier withBudget(long runs) {
    require(runs >= 1, "the budget must be at least 1 run, not " + runs);
    return copy(
        changed -> {
          changed.budget = runs;
          changed.work = Long.MAX_VALUE;
        });
  }

  /** Makes this many runs at a time, in place of one for each core. */
  public Falsifier withThreads(int count) {
    require(count >= 1, "there must be at least 1 thread, not " + count);
    return copy(changed -> changed.threads = count);
  }

  /** Tries no network of more stations than this. */
  public Falsifier withMaxSize(int stations) {
    require(
        stations >= 1 && stations <= MAX_SIZE,
        "the size must be from 1 to " + MAX_SIZE + " stations, not " + stations);
    return copy(changed -> changed.maxSize = stations);
  }

  /** Gives every network this ID space, which is otherwise searched too. */
  public Falsifier withIdSpace(long largestId) {
    require(largestId >= 1, "the ID space must be at least 1, not " + largestId);
    return copy(changed -> changed.idSpace = OptionalLong.of(largestId));
  }

  /** Searches the ID space only up to this. Otherwise some IDs do not fit 32 bits. */
  public Falsifier withMaxId(long largestId) {
    require(largestId >= 1, "the largest ID must be at least 1, not " + largestId);
    return copy(changed -> changed.maxId = largestId);
  }

  /**
   * Sets the chance of failing that a randomized algorithm is allowed on any one network. Without
   * this it is 1/3, and 1/2 for fewer than three stations.
   */
  public Falsifier withTolerance(double chance) {
    require(
        chance >= 0.001 && chance <= 0.9, "the tolerance must be from 0.001 to 0.9, not " + chance);
    return copy(changed -> changed.tolerance = OptionalDouble.of(chance));
  }

  /** Keeps the scenario's wake-up, even if the algorithm tolerates others. */
  public Falsifier withFixedWake() {
    return copy(changed -> changed.keepsWake = true);
  }

  /** Makes every run through a guard. If that gives a run up and returns nothing, all stops. */
  public Falsifier withGuard(Function<Supplier<Result>, Optional<Result>> value) {
    return copy(changed -> changed.guard = value);
  }

  /** Tells a listener now and then how far the search is, from any thread. */
  public Falsifier withListener(Consumer<Finding> value) {
    return copy(changed -> changed.listener = value);
  }

  /**
   * Looks for a failure, and shrinks the first that it finds. If the thread is interrupted, it
   * clears that mark and returns what it has.
   *
   * @throws InputException if a setting is wrong, or every network was refused
   */
  public Finding refute() {
    int most = (int) Math.min(maxSize, idSpace.orElse(maxId));
    return new Search(this, new SearchSpace(physics(), 1, most, idSpace, maxId), false).run();
  }

  /**
   * Looks for the network of this size, with the IDs from 1 up, on which the goal is met latest. A
   * randomized algorithm is judged by its mean over several seeds. Runs that fail are left out.
   *
   * @throws InputException as {@link #refute} does
   */
  public Finding slowest(int stations) {
    long space = idSpace.orElse(stations);
    Falsifier sized = withMaxSize(stations).withFixedWake();
    require(space >= stations, stations + " stations need an ID space of that, not " + space);
    return new Search(
            sized,
            new SearchSpace(physics(), stations, stations, OptionalLong.of(space), space),
            true)
        .run();
  }

  /** Returns the same search on a budget that is no larger than this. */
  Falsifier withAtMost(long runs, long mostWork) {
    return copy(
        changed -> {
          changed.budget = Math.min(budget, runs);
          changed.work = Math.min(work, mostWork);
        });
  }

  /** Returns the same search, in which another failure is only a step towards a missed goal. */
  Falsifier withMissedGoalsOnly() {
    return copy(changed -> changed.wantsMissedGoal = true);
  }

  private Physics physics() {
    return scenario.network().physics().withRange(1);
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }

  private Falsifier copy(Consumer<Falsifier> change) {
    Falsifier copy = new Falsifier(simulator, scenario);
    copy.budget = budget;
    copy.work = work;
    copy.threads = threads;
    copy.maxSize = maxSize;
    copy.idSpace = idSpace;
    copy.maxId = maxId;
    copy.tolerance = tolerance;
    copy.keepsWake = keepsWake;
    copy.wantsMissedGoal = wantsMissedGoal;
    copy.guard = guard;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
