package org.sinrlab.testkit;

import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.model.Network;

/**
 * What every algorithm must do, for each problem that it declares. Extend it in a JUnit 5 test and
 * return your algorithm.
 *
 * <p>A failure names a station, saves the network in {@code target/sinr-failures}, and gives the
 * command that explains the run. An algorithm that has not finished a network after 50 million
 * actions fails as incomplete.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AlgorithmContract {
  private final Subject subject = new Subject(this::algorithm, this::configure);
  private final ZooRuns zoo = new ZooRuns(subject, this::networks);
  private final ModelRules rules = new ModelRules(subject);

  /** Returns the algorithm under test. */
  protected abstract Algorithm algorithm();

  /**
   * Returns the networks to complete on, by name. Override it to add some, or change their physics.
   */
  protected Map<String, Network> networks() {
    return Zoo.networks();
  }

  /** Adjusts every run. Override it to set parameters. */
  protected Scenario configure(Scenario scenario) {
    return scenario;
  }

  /**
   * Returns how many networks {@link #survivesAShortSearch} tries for each problem; 0 skips it. By
   * default that is 100, or 0 if {@link #networks} leaves out some of the zoo, since the algorithm
   * is then not meant for every network.
   */
  protected int networksToSearch() {
    return networks().keySet().containsAll(Zoo.networks().keySet()) ? 100 : 0;
  }

  /** The problem's goal is met. */
  @Test
  public void completesOnHardNetworks() {
    zoo.requireGoals();
  }

  /** Where the plan states a bound, it is kept. */
  @Test
  public void keepsItsBound() {
    zoo.requireBounds();
  }

  /** The algorithm's own invariants hold. */
  @Test
  public void keepsItsInvariants() {
    zoo.requireChecks();
  }

  /**
   * A short, seeded run of {@link Falsifier} does not refute it, at the physics of the networks.
   */
  @Test
  public void survivesAShortSearch() {
    int budget = networksToSearch();
    Assumptions.assumeTrue(budget > 0, "networksToSearch() is 0");
    new ShortSearch(subject).run(networks().values(), budget);
  }

  /** One seed gives one run. Unless the algorithm is randomized, all seeds give one broadcast. */
  @Test
  public void isDeterministic() {
    rules.requireDeterminism();
  }

  /** A station does the same when all others are replaced by recordings: it shares no memory. */
  @Test
  public void learnsOnlyFromWhatItHears() {
    rules.requireNoSharedMemory();
  }

  /** An algorithm that denies needing coordinates runs the same on a mirrored or turned network. */
  @Test
  public void usesNoCoordinatesUnlessItSaysSo() {
    if (!algorithm().needsCoordinates()) {
      rules.requireSymmetry();
    }
  }

  /**
   * Moving a station changes no transmission until it, or under local knowledge a neighbour, is
   * woken. This applies to the problems in which only the source starts.
   */
  @Test
  public void isBlindToUninformedStations() {
    rules.requireBlindness();
  }

  /** Waking every station in every round gives the same run as skipping silence. */
  @Test
  public void skipsOnlySilence() {
    rules.requireHarmlessStepping();
  }
}
