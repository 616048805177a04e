package org.sinrlab.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.problem.Colouring;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.MultiBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.testkit.Zoo;

class BoxTdmaProblemsTest {
  private static Result run(Network network, Problem problem, Wake wake) {
    return Simulator.standard()
        .run(
            Scenario.of(network, new BoxTdma())
                .withProblem(problem)
                .withSettings(
                    problem instanceof Colouring ? Map.of("palette", "Delta+1") : Map.of())
                .withWake(wake)
                .withChecks(true));
  }

  private static int fullestBox(Network network) {
    Map<List<Long>, Integer> boxes = new HashMap<>();
    for (Station station : network.deployment().stations()) {
      Point at = station.position();
      boxes.merge(
          List.of(
              (long) Math.floor(at.x() * Math.sqrt(2)), (long) Math.floor(at.y() * Math.sqrt(2))),
          1,
          Integer::sum);
    }
    return Collections.max(boxes.values());
  }

  @Test
  void keepsEveryBoundHoweverTheStationsWake() {
    for (long seed = 1; seed <= 30; seed++) {
      Physics physics = new Physics(2 + seed % 3, 1 + seed % 2, 0.5, 1);
      Network network = Zoo.grown(seed, 25, 1000, 4, physics);
      for (Problem problem : new BoxTdma().problems()) {
        for (Wake wake : List.of(problem.wake(), Wake.ALL, Wake.within(1L << seed))) {
          Result result = run(network, problem, wake);
          assertThat(result.bound()).isPresent();
          assertThat(result.isSuccess()).as("%s, %s, %d", problem.name(), wake, seed).isTrue();
        }
      }
    }
  }

  @Test
  void coloursWithAtMostTheDegreePlusOne() {
    Network network = Network.of(Uniform.generate(500, 25, 3), Physics.DEFAULT);
    Result result = run(network, new Colouring(), Wake.ALL);
    assertThat(result.isSuccess()).isTrue();
    assertThat(IntStream.range(0, 500).map(k -> (Integer) result.output(k).orElseThrow()))
        .allMatch(colour -> colour >= 1 && colour <= network.maxDegree() + 1);
  }

  @Test
  void pipelinesManyMessagesInsteadOfSendingThemOneAfterAnother() {
    Network line = Network.of(Lattice.generate(60, 60, 0.75), Physics.DEFAULT);
    Scenario scenario = Scenario.of(line, new BoxTdma()).withProblem(new MultiBroadcast());
    long one = Simulator.standard().run(scenario.withSetting("messages", 1)).rounds();
    Result many = Simulator.standard().run(scenario.withSetting("messages", 30).withChecks(true));
    assertThat(many.isSuccess()).isTrue();
    assertThat(many.rounds()).isLessThan(10 * one);
  }

  @Test
  void aLocalBroadcastTakesAtMostDSquaredTimesTheFullestBox() {
    requireLocalBroadcastWithinItsBound(1000);
  }

  @Test
  @Tag("scale")
  void aLocalBroadcastOfAHundredThousandStationsFitsTheHeap() {
    requireLocalBroadcastWithinItsBound(100_000);
  }

  private static void requireLocalBroadcastWithinItsBound(int n) {
    Network network = Network.of(Uniform.generate(n, 20, 1), Physics.DEFAULT);
    Result result = run(network, new LocalBroadcast(), Wake.ALL);
    assertThat(result.isSuccess()).isTrue();
    assertThat(result.transmissions()).isEqualTo(n);
    assertThat(result.bound()).hasValue(36L * fullestBox(network));
    assertThat(result.rounds()).isLessThanOrEqualTo(36L * fullestBox(network));
  }
}
