package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.blocks.Dilution;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

class DiamUBrTest extends GenericSchemeContract {
  @Override
  protected Algorithm algorithm() {
    return Plugins.discover().algorithms().get("diam-ubr");
  }

  private List<Echo.Outcome> searches(Network network) {
    List<Echo.Outcome> outcomes = new ArrayList<>();
    Result result =
        assertSound(
            checked(network),
            round ->
                round.forEachEvent(Echo.Outcome.class, (index, outcome) -> outcomes.add(outcome)));
    assertThat(result.informed()).isEqualTo(network.size());
    return outcomes.stream().filter(outcome -> outcome.steps() > 1).toList();
  }

  @Test
  void onTheNeedleEchosBinarySearchRuns() {
    Network needle = Zoo.networks().get("needle");
    assertThat(searches(needle)).isNotEmpty().allMatch(outcome -> outcome.group().size() == 16);
    // Its corner, station 19, is the farthest from the least ID and so volunteers. With the least
    // ID
    // moved next to the corner, only the search can find it.
    Map<Long, Long> swap = Map.of(1L, 18L, 18L, 1L);
    List<Station> swapped =
        needle.deployment().stations().stream()
            .map(
                station ->
                    new Station(swap.getOrDefault(station.id(), station.id()), station.position()))
            .toList();
    assertThat(searches(Network.of(Deployment.of(swapped), Physics.DEFAULT).withSource(8)))
        .anyMatch(outcome -> new Station(19, 0, 0).equals(outcome.representative()));
  }

  @Test
  void granularitySlowsGranUBrButNotDiamUBr() {
    List<Long> granRounds = new ArrayList<>();
    Set<Long> diamBounds = new HashSet<>();
    int[] exponents = {4, 16, 64, 256, 900};
    for (int exponent : exponents) {
      Network network =
          Zoo.of(3, 0, 2.25, 0, 1.5, 0, 0.75, 0, 0, 0, Math.scalb(1.0, -exponent), 0, -0.5, 0);
      assertThat(network.eccentricity()).isEqualTo(5);
      assertThat(network.log2Granularity()).isEqualTo(exponent);
      granRounds.add(
          assertSound(Scenario.of(network, new GranUBr()).withUntil(Until.QUIET)).rounds());
      diamBounds.add(assertSound(checked(network)).bound().orElseThrow());
    }
    assertThat(diamBounds).hasSize(1);
    assertThat(granRounds.get(4)).isGreaterThan(diamBounds.iterator().next());
    double slope = (granRounds.get(4) - granRounds.get(0)) / (900.0 - 4);
    for (int k = 1; k < exponents.length; k++) {
      assertThat(
              (double) (granRounds.get(k) - granRounds.get(k - 1))
                  / (exponents[k] - exponents[k - 1]))
          .isPositive()
          .isBetween(0.9 * slope, 1.1 * slope);
    }
  }

  @Test
  void onePhaseAloneWakesTheNeighbouringBoxesAndNoOthers() {
    Network network = Zoo.of(0, 0, 0.9, 0, 1.3, 0.6, 1.8, 0);
    GenInterBoxBroadcast broadcast =
        new GenInterBoxBroadcast(
            new NoGran(Physics.DEFAULT, 4, Constants.TIGHT), Dilution.tight(Physics.DEFAULT, 4));
    Map<Long, GenInterBoxBroadcast.Node> nodes = new HashMap<>();
    Parts.runAlone(
        network,
        List.of(),
        context ->
            broadcast
                .phase()
                .runOn(
                    nodes.computeIfAbsent(
                        context.self().id(), id -> broadcast.node(context, context.isSource()))));
    assertThat(
            List.of(
                nodes.get(1L).isIdle(),
                nodes.get(2L).isActive(),
                nodes.get(3L).isActive(),
                nodes.get(4L).isAsleep()))
        .containsOnly(true);
  }

  @Test
  @Tag("scale")
  void finishesOnTenThousandStations() {
    assertThat(
            assertSound(checked(Network.of(Uniform.generate(10_000, 20, 1), Physics.DEFAULT)))
                .informed())
        .isEqualTo(10_000);
  }
}
