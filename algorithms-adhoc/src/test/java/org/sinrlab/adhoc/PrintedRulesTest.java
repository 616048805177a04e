package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinrlab.adhoc.PairingBlock.Use;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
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
    return Simulator.standard()
        .run(Scenario.of(network, new PairingBlock(use, printed)).withChecks(true));
  }

  @ParameterizedTest
  @CsvSource({
    "MATCHING, printed-matching, no two are matched",
    "ELIMINATION, printed-elimination, kept more than half"
  })
  void aShippedNetworkBreaksThePrintedRuleWithTheCertifiedConstants(
      Use use, String name, String fault) {
    Network network = shipped(name);

    assertThat(run(network, use, true).checks().get(0).failure()).contains(fault);
    assertThat(run(network, use, false).isSuccess()).isTrue();
  }

  @Test
  void thePrintedEliminationKeepsAllStationsAroundTheCrowd() {
    BitSet survivors = new BitSet();
    Simulator.standard()
        .run(
            Scenario.of(shipped("printed-elimination"), new PairingBlock(Use.ELIMINATION, true)),
            round ->
                round.forEachEvent(
                    LeaderElection.Judged.class,
                    (station, judged) -> survivors.set(station, judged.survives())));

    int onTheRings = 54;
    assertThat(survivors.get(0, onTheRings).cardinality()).isEqualTo(onTheRings);
  }

  @ParameterizedTest
  @EnumSource(Use.class)
  void withAWeakSelectorTheSearchBreaksThePrintedRuleOnThreeStations(Use use) {
    Scenario weak =
        Scenario.of(Zoo.of(0, 0), new PairingBlock(use, true))
            .withSetting("selectivity", 2)
            .withSetting("dilution", 6);
    Scenario found =
        Falsifier.of(Simulator.standard(), weak)
            .withBudget(100)
            .withMaxSize(8)
            .refute()
            .scenario()
            .orElseThrow();

    assertThat(found.network().size()).isEqualTo(3);
    assertThat(Simulator.standard().run(found).isSuccess()).isFalse();
    assertThat(
            Simulator.standard().run(found.withAlgorithm(new PairingBlock(use, false))).isSuccess())
        .isTrue();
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
