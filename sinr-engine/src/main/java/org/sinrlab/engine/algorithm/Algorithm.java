package org.sinrlab.engine.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinrlab.engine.fault.Fault;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Formula;
import org.sinrlab.engine.plugin.Plugin;
import org.sinrlab.engine.problem.Broadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.Physics;

/**
 * A distributed algorithm. Implement the subtype for its knowledge setting, and list the class in
 * {@code META-INF/services/org.sinrlab.engine.algorithm.Algorithm}.
 */
public sealed interface Algorithm extends Plugin permits AdHocAlgorithm, LocalAlgorithm {
  /**
   * Returns the name by which users choose it. The class {@code MyAlgorithm} is by default {@code
   * my-algorithm}.
   */
  @Override
  default String name() {
    return Names.ofClass(getClass());
  }

  /** Returns the problems that it solves. The first is the one that it is run on by default. */
  default List<Problem> problems() {
    return List.of(new Broadcast());
  }

  /** Returns the global parameters that its stations are told. Asking for another one fails. */
  default Set<Global> needs(Arguments arguments) {
    return Set.of();
  }

  /** Returns what its stations' radios must be able to do. Using anything else fails. */
  default Set<Ability> abilities() {
    return Set.of();
  }

  /** Returns the models for which its proof holds. Only in those does a run have a bound. */
  default Set<Model> models() {
    return Set.of(Model.WEAK_DEVICES);
  }

  /** Tells whether its stations toss coins. Only then do they get any. */
  default boolean isRandomized() {
    return false;
  }

  /**
   * Tells whether it assumes that all stations have one power. If so, other networks are refused.
   */
  default boolean needsUniformPower() {
    return true;
  }

  /** Returns what a checked run verifies from outside. */
  default List<Invariant> invariants() {
    return List.of();
  }

  /**
   * Tells whether its stations use their coordinates, or anybody's. If not, the contract kit
   * demands the same run on a mirrored or turned network.
   */
  default boolean needsCoordinates() {
    return true;
  }

  /**
   * Tells whether it solves a problem even if the stations start in different rounds. Its bound
   * then counts from the last start. Otherwise it is held only to the problem's own wake-up.
   */
  default boolean toleratesLateStarts(Problem problem) {
    return false;
  }

  /**
   * Tells whether it is claimed to work under this physics. A review tries no other. Runs are not
   * refused, so that one can see what happens there.
   */
  default boolean isClaimedFor(Physics physics) {
    return true;
  }

  /**
   * Returns the most that its chance of failing is claimed to be on any one network, such as {@code
   * 1/n^2}. Without a claim, a review holds a randomized algorithm to 1/n.
   */
  default Optional<Formula> failureChance(Problem problem) {
    return Optional.empty();
  }

  /**
   * Tells whether its proof for a problem holds under a fault of any size. With crashes, its bound
   * is then the larger of those for the whole network and for the survivors.
   */
  default boolean bears(Fault fault, Problem problem) {
    return false;
  }
}
