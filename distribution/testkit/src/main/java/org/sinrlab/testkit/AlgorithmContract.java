package org.sinrlab.testkit;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Model;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.lowerbounds.rules.ModelRules.Rule;
import org.sinrlab.model.Network;

/**
 * What every algorithm must do, for each problem and in each model that it declares. Extend it in a
 * JUnit 5 test and return your algorithm.
 *
 * <p>A failure names a station, saves the network in {@code target/sinr-failures}, and gives the
 * command that explains the run. An algorithm that has not finished a network after 50 million
 * actions fails as incomplete.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class AlgorithmContract {
  private final Map<Model, ZooRuns> zoos = new EnumMap<>(Model.class);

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
    zoos().forEach(ZooRuns::requireGoals);
  }

  /** Where the plan states a bound, it is kept. */
  @Test
  public void keepsItsBound() {
    zoos().forEach(ZooRuns::requireBounds);
  }

  /** The algorithm's own invariants hold. */
  @Test
  public void keepsItsInvariants() {
    zoos().forEach(ZooRuns::requireChecks);
  }

  /**
   * A short, seeded run of {@link Falsifier} does not refute it, at the physics of the networks.
   */
  @Test
  public void survivesAShortSearch() {
    int budget = networksToSearch();
    Assumptions.assumeTrue(budget > 0, "networksToSearch() is 0");
    models().forEach(model -> new ShortSearch(subject(model)).run(networks().values(), budget));
  }

  /** One seed gives one run. Unless the algorithm is randomized, all seeds give one broadcast. */
  @Test
  public void isDeterministic() {
    require(Rule.DETERMINISM);
  }

  /** A station does the same when all others are replaced by recordings: it shares no memory. */
  @Test
  public void learnsOnlyFromWhatItHears() {
    require(Rule.ISOLATION);
  }

  /** An algorithm that denies needing coordinates runs the same on a mirrored or turned network. */
  @Test
  public void usesNoCoordinatesUnlessItSaysSo() {
    require(Rule.SYMMETRY);
  }

  /**
   * Moving a station changes no transmission until it, or under local knowledge a neighbour, is
   * woken. This applies to the problems in which only the source starts.
   */
  @Test
  public void isBlindToUninformedStations() {
    require(Rule.BLINDNESS);
  }

  /** Waking every station in every round gives the same run as skipping silence. */
  @Test
  public void skipsOnlySilence() {
    require(Rule.STEPPING);
  }

  private void require(Rule rule) {
    models().forEach(model -> subject(model).require(rule));
  }

  private Stream<ZooRuns> zoos() {
    return models()
        .map(
            model ->
                zoos.computeIfAbsent(model, same -> new ZooRuns(subject(model), this::networks)));
  }

  /** An algorithm that claims no model is still held to the usual one. */
  private Stream<Model> models() {
    Set<Model> claimed = algorithm().models();
    return claimed.isEmpty() ? Stream.of(Model.WEAK_DEVICES) : claimed.stream().sorted();
  }

  private Subject subject(Model model) {
    return new Subject(this::algorithm, this::configure, model);
  }
}
