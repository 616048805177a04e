package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

class CensusUBrTest extends AlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("census-ubr");
  }

  private Scenario checked(Network network) {
    return Scenario.of(network, algorithm()).withChecks(true).withUntil(Until.QUIET);
  }

  private static Result assertSound(Scenario scenario, Observer... observers) {
    Result result = Simulator.standard().run(scenario, observers);
    assertThat(result.checks())
        .hasSize(3)
        .allMatch(check -> check.passed() && check.instances() > 0);
    assertThat(result.informed()).isEqualTo(scenario.network().size());
    assertThat(result.quietAfter()).isPresent();
    return result;
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 2.01, 3, 6})
  void completesWithinItsBoundOnRandomNetworks(double alpha) {
    long seed = (long) (100 * alpha);
    for (double beta : new double[] {1, 2}) {
      for (double epsilon : new double[] {0.05, 0.5, 3}) {
        Physics physics = new Physics(alpha, beta, epsilon, 1);
        assertSound(checked(Zoo.grown(seed++, 70, 1L << 40, seed % 2 == 0 ? 4 : 200, physics)));
      }
    }
  }

  @Test
  void completesWithThePapersConstants() {
    assertSound(
        checked(Zoo.grown(1, 60, 1L << 40, 30, Physics.DEFAULT)).withConstants(Constants.PAPER));
  }

  @Test
  void eachStationHasOneTurnEvenWhereQueuesOutlastAPhase() {
    // Boxes hold about 95 stations, and are informed in parts.
    Network network = Network.of(Uniform.generate(800, 350, 1), Physics.DEFAULT);
    List<Integer> turns = new ArrayList<>();
    Result result =
        assertSound(
            checked(network),
            round -> {
              List<Integer> senders =
                  round.transmissions().stream()
                      .filter(sent -> sent.message() instanceof CensusUBr.Turn)
                      .map(Round.Transmission::station)
                      .toList();
              assertThat(senders)
                  .map(sender -> network.grid().box(network.station(sender).position()))
                  .doesNotHaveDuplicates();
              turns.addAll(senders);
            });
    assertThat((Long) result.parameters().get("slots")).isLessThan(30);
    assertThat(turns).hasSize(800).doesNotHaveDuplicates();
  }

  @Test
  void theIdsDoNotMatter() {
    Network compact = Network.of(Uniform.generate(200, 20, 1), Physics.DEFAULT);
    Network sparse =
        Network.of(
                Deployment.of(
                    compact.deployment().stations().stream()
                        .map(station -> new Station((201 - station.id()) << 30, station.position()))
                        .toList()),
                Physics.DEFAULT)
            .withSource(200L << 30)
            .withIdSpace(1L << 40);
    Result expected = assertSound(checked(compact));
    Result actual = assertSound(checked(sparse));
    assertThat(actual.bound()).isEqualTo(expected.bound());
    assertThat(actual.rounds()).isEqualTo(expected.rounds());
  }

  @Test
  void theBoundAllowsEachHopThePhasesOfAFullBox() {
    // g = 8, so a census takes 10² + 7² + 7² = 198 rounds, and 6 slots of 6² follow. Δ + 1 = 17
    // stations need 3 phases, and D = 4.
    Result result =
        assertSound(checked(Network.of(Lattice.generate(33, 33, 0.125), Physics.DEFAULT)));
    assertThat(result.bound()).hasValue(1 + 3 * 3 * (198 + 6 * 36));
  }

  @Test
  void theSizeSetsTheDilutionOnlyAtAlphaTwo() {
    Function<Physics, Set<Object>> dilutions =
        physics ->
            IntStream.of(3, 300)
                .mapToObj(n -> Network.of(Lattice.generate(n, n, 1), physics))
                .map(network -> assertSound(checked(network)).parameters().get("dilution"))
                .collect(Collectors.toSet());
    assertThat(dilutions.apply(Physics.DEFAULT)).containsExactly(6);
    assertThat(dilutions.apply(new Physics(2, 1, 0.5, 1))).hasSize(2);
  }

  @Test
  void withoutDilutionThereIsNoBoundAndBothChecksFail() {
    Result result =
        Simulator.standard()
            .run(
                checked(Network.of(Uniform.generate(300, 20, 1), Physics.DEFAULT))
                    .withSetting("dilution", 1));
    assertThat(result.bound()).isEmpty();
    assertThat(result.checks()).hasSize(2).noneMatch(Check::passed);
  }
}
