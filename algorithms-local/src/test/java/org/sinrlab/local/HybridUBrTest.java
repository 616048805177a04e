package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Clustered;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.family.Uniform;

class HybridUBrTest extends LocalAlgorithmContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("hybrid-ubr");
  }

  @Override
  protected Map<String, Network> networks() {
    Map<String, Network> networks = new LinkedHashMap<>(super.networks());
    networks.put("crowded boxes", crowdedChain(Physics.DEFAULT, 200, 0, 200, 0, 200));
    return networks;
  }

  /**
   * Each link of this chain is a crowd in a row, with a station before it and one behind it in the
   * same box. Only those two reach the next link, and they have the highest IDs, so their slots
   * come last.
   */
  private static Network crowdedChain(Physics physics, int... crowds) {
    double period = 2 * Math.sqrt(0.5);
    List<Station> stations = new ArrayList<>();
    for (int link = 0; link < crowds.length; link++) {
      int crowd = crowds[link];
      for (int k = 0; k < crowd + 2; k++) {
        double x = k < crowd ? 0.35 : k == crowd ? 0.6 : 0.1;
        double y = k < crowd ? 0.1 + 0.5 * k / crowd : 0.35;
        stations.add(new Station(stations.size() + 1L, link * period + x, y));
      }
    }
    return Network.of(Deployment.of(stations), physics);
  }

  private static Result run(Network network, Algorithm algorithm) {
    return Simulator.standard().run(Scenario.of(network, algorithm));
  }

  private static long halfPhase(Result result) {
    return (Long) result.parameters().get("phaseLength") / 2;
  }

  @Test
  void noStationIsInformedLaterThanBoxTdmasRoundsFitIntoTheFirstHalves() {
    List<Network> networks = new ArrayList<>(networks().values());
    networks.add(Network.of(Lattice.generate(900, 900, 0.75), Physics.DEFAULT).withSource(450));
    networks.add(Network.of(Clustered.generate(1500, 12, 0.05, 1), Physics.DEFAULT));
    for (Network network : networks) {
      Result tdma = run(network, new BoxTdma());
      Result hybrid = run(network, algorithm());
      long half = halfPhase(hybrid);
      for (int station = 0; station < network.size(); station++) {
        long tick = tdma.informedAt(station).orElseThrow();
        assertThat(hybrid.informedAt(station).orElseThrow())
            .isLessThanOrEqualTo(tick + (tick - 1) / half * half);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3, 6})
  void aCrowdedBoxTakesOnePhaseWhereBoxTdmaTakesSeveral(double alpha) {
    Network network = crowdedChain(new Physics(alpha, 1, 0.5, 1), 400, 400, 400, 400);
    Result hybrid = assertSound(checked(network));
    assertThat(hybrid.rounds()).isLessThanOrEqualTo(2 * 4 * halfPhase(hybrid));
    assertThat(run(network, new BoxTdma()).rounds()).isGreaterThan(2 * hybrid.rounds());
    assertThat(halfPhase(hybrid))
        .isEqualTo(run(network, new GranUBrFast()).parameters().get("phaseLength"));
    assertThat(hybrid.bound()).hasValue((2L * network.eccentricity() + 1) * halfPhase(hybrid));
  }

  @Test
  void aSparseBoxWakesACrowdedOneWithinAPhase() {
    assertSound(checked(crowdedChain(Physics.DEFAULT, 0, 300, 0, 300)));
  }

  @Test
  void completesWithinItsBoundWhereCrowdedAndSparseBoxesMix() {
    for (int seed = 1; seed <= 4; seed++) {
      Physics physics = new Physics(1 + seed, 1, 0.5, 1);
      assertSound(checked(Network.of(Clustered.generate(600, 5, 0.15, seed), physics)));
    }
  }

  /** At each census, the wave's front has active boxes in which some still wait for a slot. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void onALongStripSpareSlotsKeepClearOfAnActiveBoxsOffers(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Station> strip = new ArrayList<>();
    for (int k = 0; k < 2000; k++) {
      strip.add(new Station(random.nextLong(1, 1L << 40), 0.12 * k, random.nextDouble(0.7)));
    }
    Network network =
        Network.of(Deployment.of(strip), Physics.DEFAULT).withSource(strip.get(0).id());
    Result result = assertSound(checked(network));
    assertThat(result.rounds()).isGreaterThan(3 * halfPhase(result));
  }

  @Test
  void spareHandoverRoundsKeepItCloseToBoxTdmaOverManyPhases() {
    Network network =
        Network.of(Lattice.generate(1800, 600, 0.75), Physics.DEFAULT).withSource(300);
    Result hybrid = assertSound(checked(network));
    assertThat(hybrid.rounds())
        .isGreaterThan(4 * halfPhase(hybrid))
        .isLessThan(run(network, new BoxTdma()).rounds() * 4 / 3);
  }

  @Test
  void onASparseNetworkTheBoundIsThatOfTimeDivision() {
    // D = 99, Δ = 2 and g = 1: 99 · 3 · 6² = 10,692 slots fill 7 halves of 40 · 6², and part of
    // one.
    Network network = Network.of(Lattice.generate(100, 100, 1), Physics.DEFAULT);
    assertThat(assertSound(checked(network)).bound()).hasValue(10_692 + 7 * 1440);
  }

  @Test
  void withoutDilutionThereIsNoBoundAndTheChecksFail() {
    Result result =
        Simulator.standard()
            .run(
                checked(Network.of(Uniform.generate(600, 20, 1), Physics.DEFAULT))
                    .withSetting("dilution", 1));
    assertThat(result.bound()).isEmpty();
    assertThat(result.checks().stream().filter(check -> !check.passed()).map(Check::name))
        .contains("(I) one state a box", "one relay a direction", "heard by all neighbours");
  }
}
