package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

/** What every algorithm of the generic scheme must do. */
abstract class LocalAlgorithmContract extends AlgorithmContract {

  Scenario checked(Network network) {
    return Scenario.of(network, algorithm()).withChecks(true).withUntil(Until.QUIET);
  }

  static Result assertSound(Scenario scenario, Observer... observers) {
    Result result = Simulator.standard().run(scenario, observers);
    assertThat(result.checks()).allSatisfy(check -> assertThat(check.failure()).isNull());
    assertThat(result.informed()).isEqualTo(scenario.network().reachable());
    assertThat(result.rounds()).isLessThanOrEqualTo(result.bound().orElseThrow());
    assertThat(result.quietAfter()).isPresent();
    return result;
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.5, 3, 4, 6})
  void completesWithinItsBoundOnRandomNetworks(double alpha) {
    long seed = (long) (100 * alpha);
    for (double beta : new double[] {1, 2}) {
      for (double epsilon : new double[] {0.05, 0.5, 3}) {
        Physics physics = new Physics(alpha, beta, epsilon, 1);
        Result result =
            assertSound(checked(Zoo.grown(seed++, 70, 1L << 40, seed % 2 == 0 ? 4 : 200, physics)));
        assertThat(result.informed()).isEqualTo(70);
        assertThat(result.checks()).allSatisfy(check -> assertThat(check.instances()).isPositive());
      }
    }
  }

  @Test
  void completesWhereManyBoxesOfOneClassTransmitTogether() {
    int[] most = {0};
    assertSound(
        checked(Network.of(Uniform.generate(900, 8, 1), new Physics(4, 1, 1, 1))),
        round -> most[0] = Math.max(most[0], round.transmissions().size()));
    assertThat(most[0]).isGreaterThan(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3})
  void completesWithThePapersConstants(double alpha) {
    assertSound(
        checked(Zoo.grown(1, 60, 1L << 40, 30, new Physics(alpha, 1, 0.5, 1)))
            .withConstants(Constants.PAPER));
  }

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
  void bothChannelsGiveTheSameRun() {
    Scenario scenario = checked(Zoo.grown(9, 16, 1L << 40, 6, Physics.DEFAULT));
    assertThat(
            new Simulator(
                    Plugins.discover().channels().get("sinr-reference"),
                    Plugins.discover().selectors().get("shortest"))
                .run(scenario)
                .fingerprint())
        .isEqualTo(assertSound(scenario).fingerprint());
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
