package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.adhoc.PairingBlock.Use;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.formats.NetworkOptions;
import org.sinrlab.formats.Networks;
import org.sinrlab.lowerbounds.falsify.Falsifier;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.testkit.Zoo;

/** The rules for pairing up that the paper prints break its own lemmas, and ours do not. */
class PrintedRulesTest {
  private static Network shipped(String name) {
    return new Networks()
        .read(Path.of("../examples/counterexamples", name + ".csv"), NetworkOptions.NONE);
  }

  private static Result run(Network network, Use use, boolean printed) {
    return run(network, use, printed, Constants.TIGHT);
  }

  private static Result run(Network network, Use use, boolean printed, Constants constants) {
    return Simulator.standard()
        .run(
            Scenario.of(network, new PairingBlock(use, printed))
                .withConstants(constants)
                .withChecks(true));
  }

  @ParameterizedTest
  @CsvSource({
    "MATCHING, TIGHT, printed-matching, no two are matched",
    "ELIMINATION, TIGHT, printed-elimination, kept more than half",
    "MATCHING, PAPER, printed-matching-k49, no two are matched",
    "ELIMINATION, PAPER, printed-elimination-k49, kept more than half"
  })
  @Tag("scale")
  void aShippedNetworkBreaksThePrintedRuleAtTheConstantsThatItWasBuiltFor(
      Use use, Constants constants, String name, String fault) {
    Network network = shipped(name);

    assertThat(run(network, use, true, constants).checks().get(0).failure()).contains(fault);
    assertThat(run(network, use, false, constants).isSuccess()).isTrue();
  }

  @Test
  void thePapersFormulaGivesASelectivityOf49ForThoseNetworks() {
    for (String name : List.of("printed-matching-k49", "printed-elimination-k49")) {
      Network network = shipped(name);
      assertThat(new Selectivity(network.physics(), network.size(), name).paper()).isEqualTo(49);
    }
  }

  @ParameterizedTest
  @CsvSource({"printed-elimination, TIGHT, 54, 54", "printed-elimination-k49, PAPER, 96, 94"})
  @Tag("scale")
  void thePrintedEliminationKeepsTheStationsAroundTheCrowd(
      String name, Constants constants, int around, int kept) {
    BitSet survivors = new BitSet();
    Simulator.standard()
        .run(
            Scenario.of(shipped(name), new PairingBlock(Use.ELIMINATION, true))
                .withConstants(constants),
            round ->
                round.forEachEvent(
                    LeaderElection.Judged.class,
                    (station, judged) -> survivors.set(station, judged.survives())));

    assertThat(survivors.get(0, around).cardinality()).isEqualTo(kept);
  }

  /** So short a search can miss, so it is judged by many seeds and not by the luck of one. */
  @ParameterizedTest
  @EnumSource(Use.class)
  void withAWeakSelectorMostSearchesBreakThePrintedRuleOnThreeStations(Use use) {
    int seeds = 15;
    Scenario weak =
        Scenario.of(Zoo.of(0, 0), new PairingBlock(use, true))
            .withSetting("selectivity", 2)
            .withSetting("dilution", 6);
    List<Scenario> found =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(seed -> Falsifier.of(Simulator.standard(), weak.withSeed(seed)))
            .map(search -> search.withBudget(100).withMaxSize(8).refute())
            .filter(finding -> finding.failure().isPresent())
            .map(finding -> finding.scenario().orElseThrow())
            .toList();

    assertThat(found).hasSizeGreaterThan(seeds / 2);
    for (Scenario each : found) {
      Scenario ours = each.withAlgorithm(new PairingBlock(use, false));
      assertThat(each.network().size()).isEqualTo(3);
      assertThat(Simulator.standard().run(each).isSuccess()).isFalse();
      assertThat(Simulator.standard().run(ours).isSuccess()).isTrue();
    }
  }

  /** With k ≥ n every station is heard by its whole box, and then the printed rules are right. */
  @ParameterizedTest
  @EnumSource(Use.class)
  void thePrintedRuleHoldsWhereHearingIsMutual(Use use) {
    Result result = run(Zoo.grown(3, 25, 1000, 6, Physics.DEFAULT), use, true);

    assertThat(result.isSuccess()).isTrue();
    assertThat(result.checks().get(0).instances()).isPositive();
  }
}
