package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Simulator;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

/** What every algorithm of the generic scheme must do. */
abstract class GenericSchemeContract extends LocalAlgorithmContract {
  @Test
  void completesOnOneStationAndOnTwo() {
    assertThat(assertSound(checked(Zoo.of(-5, -5))).rounds()).isZero();
    assertThat(assertSound(checked(Zoo.of(-0.5, 0, 0.5, 0))).rounds()).isOne();
    assertThat(assertSound(checked(Zoo.of(0, 0, 1e-300, 0))).rounds()).isOne();
    assertThat(assertSound(checked(Zoo.of(0, 0, 1, 1e-300))).informed()).isOne();
  }

  @Test
  void aRelayWakesItsOwnBoxButNotThoseWhoOverhearIt() {
    // Station 2 relays in box (1, 0), where 3 is out of the source's range. Station 4 overhears.
    Network network = Zoo.of(0, 0, 0.9, 0, 1.3, 0.6, 1.8, 0);
    Map<Integer, Long> activeFrom = new HashMap<>();
    Result result =
        assertSound(
            checked(network),
            round ->
                round.reports().stream()
                    .filter(report -> report.event() == State.ACTIVE)
                    .forEach(report -> activeFrom.put(report.station(), round.number())));
    long phase = (Long) result.parameters().get("phaseLength");
    assertThat(result.informedAt(3).orElseThrow()).isLessThan(2 + phase);
    assertThat(activeFrom).isEqualTo(Map.of(0, 2L, 1, 2 + phase, 2, 2 + phase, 3, 2 + 2 * phase));
  }

  @Test
  void withoutDilutionThereIsNoBoundAndTheChecksFail() {
    Result result =
        Simulator.standard()
            .run(
                checked(Network.of(Uniform.generate(300, 20, 1), Physics.DEFAULT))
                    .withSetting("dilution", 1));
    assertThat(result.bound()).isEmpty();
    assertThat(result.checks().stream().filter(check -> !check.passed()).map(Check::name))
        .contains("(I) one state a box", "(P) neighbouring boxes woken");
  }
}
