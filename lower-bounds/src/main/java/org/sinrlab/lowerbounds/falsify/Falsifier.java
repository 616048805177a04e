package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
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

  /** The most stations in a network of the search, unless {@link #withMaxSize} says otherwise. */
  public static final int MAX_SIZE = 1000;

  private static final int SIZE_LIMIT = 20_000;

  /** The same for a network that is scaled up. */
  private static final int SCALED_SIZE = 4096;

  /** What a search without a budget may spend, in the units of {@link WorkMeter}. */
  private static final long DEFAULT_WORK = 30_000_000;

  final Simulator simulator;
  Scenario scenario;
  long budget = DEFAULT_BUDGET;
  long work = DEFAULT_WORK;
  int threads = Runtime.getRuntime().availableProcessors();
  private OptionalInt maxSize = OptionalInt.empty();
  OptionalLong idSpace = OptionalLong.empty();
  long maxId = Long.MAX_VALUE;
  private Optional<Formula> tolerance = Optional.empty();
  Optional<Formula> order = Optional.empty();
  boolean scales;
  boolean variesModel;
  Set<String> fixedPhysics = Set.of();
  OptionalDouble strongLinks = OptionalDouble.empty();
  Consumer<String> progress = activity -> {};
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
   * wake-up is varied only if it is the usual one and the algorithm tolerates late starts. Its
   * faults are a budget, within which the search chooses who crashes when, where jammers stand, and
   * so on.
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
        stations >= 1 && stations <= SIZE_LIMIT,
        "the size must be from 1 to " + SIZE_LIMIT + " stations, not " + stations);
    return copy(changed -> changed.maxSize = OptionalInt.of(stations));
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
   * this it is what the algorithm claims, or else 1/3, and 1/2 for fewer than three stations.
   */
  public Falsifier withTolerance(double chance) {
    require(
        chance >= 0.001 && chance <= 0.9, "the tolerance must be from 0.001 to 0.9, not " + chance);
    return withTolerance(Formula.parse(Double.toString(chance)));
  }

  /** The same, for a chance that depends on the network. Where it is 0, any failure refutes. */
  public Falsifier withTolerance(Formula chance) {
    return copy(changed -> changed.tolerance = Optional.of(chance));
  }

  /**
   * Moves to the plainest physics for which the algorithm is claimed, if the scenario's is not one.
   *
   * @param fixed those of {@code alpha}, {@code beta} and {@code epsilon} that must stay
   * @throws InputException if it finds none
   */
  public Falsifier withClaimedPhysics(Set<String> fixed) {
    Falsifier held = copy(changed -> changed.fixedPhysics = Set.copyOf(fixed));
    List<Physics> claimed = PhysicalConstant.claimed(held).limit(1).toList();
    require(
        !claimed.isEmpty(),
        scenario.algorithm().name()
            + (fixed.isEmpty()
                ? " is claimed for no physics that the search tries"
                : " is not claimed for this physics")
            + "; give an alpha, a beta and an epsilon for which it is");
    held.scenario =
        scenario.withNetwork(Network.of(scenario.network().deployment(), claimed.get(0)));
    return held;
  }

  /**
   * Searches the physics too, as far as the algorithm is claimed for it and {@link
   * #withClaimedPhysics} leaves it open, and those of the problem's parameters that are not set.
   */
  public Falsifier withEveryPhysicsAndSetting() {
    return copy(changed -> changed.variesModel = true);
  }

  /**
   * Has {@link #investigate} scale networks up, by default to 4,096 stations, and compare the
   * rounds with the algorithm's bound and with an order of growth, if one is given.
   */
  public Falsifier withScaling(Optional<Formula> claimedOrder) {
    return copy(
        changed -> {
          changed.scales = true;
          changed.order = claimedOrder;
        });
  }

  /** Tells a listener what {@link #investigate} does after its search, in a few words. */
  public Falsifier withProgress(Consumer<String> value) {
    return copy(changed -> changed.progress = value);
  }

  /** Returns the scenario whose network, and what else is searched, each run replaces. */
  public Scenario scenario() {
    return scenario;
  }

  /** Holds the δ of strong links, which the scenario must have. Where α varies, ε follows it. */
  public Falsifier withStrongLinks(double delta) {
    return copy(changed -> changed.strongLinks = OptionalDouble.of(delta));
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
    return new Search(this, space(), Search.Aim.REFUTE).run().finding();
  }

  /**
   * Does what {@link #refute} does, and then follows up what refuted nothing: it looks for the
   * highest rate of failure, and tells the runs that were cut off into stalls and slow ones.
   *
   * @throws InputException as {@link #refute} does
   */
  public Investigation investigate() {
    return new Search(this, space(), Search.Aim.INVESTIGATE).run();
  }

  /**
   * Looks for the network of this size, with the IDs from 1 up, on which the goal is met latest. A
   * randomized algorithm is judged by its mean over several seeds. Runs that fail are left out.
   *
   * @throws InputException as {@link #refute} does
   */
  public Finding slowest(int stations) {
    return investigateSlowest(stations).finding();
  }

  /** Does what {@link #slowest} does, and says what was held fixed too. */
  public Investigation investigateSlowest(int stations) {
    long ids = idSpace.orElse(stations);
    Falsifier sized = withMaxSize(stations);
    require(ids >= stations, stations + " stations need an ID space of that, not " + ids);
    SearchSpace space =
        new SearchSpace(scenario, List.of(), stations, stations, OptionalLong.of(ids), ids);
    return new Search(sized, space, Search.Aim.SLOWEST).run();
  }

  int maxSize() {
    return maxSize.orElse(MAX_SIZE);
  }

  /** Tells whether the seed can decide a run. A channel that is no model may be random too. */
  boolean dependsOnLuck() {
    return scenario.algorithm().isRandomized() || simulator.channel().model().isEmpty();
  }

  Optional<Formula> claimedChance() {
    return tolerance.or(() -> scenario.algorithm().failureChance(scenario.problem()));
  }

  /** Returns the chance of failing that is allowed on a network, from 0 to 1. */
  double tolerance(Network network) {
    Formula claimed = claimedChance().orElse(null);
    if (claimed == null) {
      return network.size() < 3 ? 0.5 : 1 / 3.0;
    } else if (network.size() == 1) {
      // Many formulas have no value there, and a lone station has nobody to fail.
      return 1;
    }
    double chance = claimed.valueOn(network);
    require(chance >= 0, "the tolerance " + claimed + " is below 0 at n = " + network.size());
    return Math.min(1, chance);
  }

  /** Scales the work of a later stage with the budget, within limits. */
  long scaled(long usual) {
    return (long) (usual * Math.max(0.02, Math.min(100, (double) budget / DEFAULT_BUDGET)));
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

  private SearchSpace space() {
    long most = Math.min(maxSize.orElse(scales ? SCALED_SIZE : MAX_SIZE), idSpace.orElse(maxId));
    return new SearchSpace(
        scenario.withFaults(List.of()), Dimension.of(this), 1, (int) most, idSpace, maxId);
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
    copy.order = order;
    copy.scales = scales;
    copy.variesModel = variesModel;
    copy.fixedPhysics = fixedPhysics;
    copy.progress = progress;
    copy.strongLinks = strongLinks;
    copy.keepsWake = keepsWake;
    copy.wantsMissedGoal = wantsMissedGoal;
    copy.guard = guard;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }
}
