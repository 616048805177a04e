package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

/** What every algorithm with local knowledge must do. */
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
}
