package org.sinrlab.engine.blocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Check;
import org.sinrlab.engine.Fixtures;
import org.sinrlab.engine.Fixtures.AdHoc;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.algorithm.Global;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.engine.procedure.Procedure;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;

class GranLeaderElectionTest {
  private final Map<Station, Election> elections = new HashMap<>();

  private static boolean stands(Station station) {
    return station.id() % 3 != 0;
  }

  /** Clumps of many widths, all in range of station 1 at the origin, which wakes them. */
  private static Network clumps(long seed, double alpha) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Station> stations = new ArrayList<>(List.of(new Station(1, 0, 0)));
    while (stations.size() < 120) {
      double width = Math.scalb(0.7, -random.nextInt(3) * random.nextInt(60));
      stations.add(
          new Station(
              stations.size() + 1,
              random.nextDouble(-width, width),
              random.nextDouble(-width, width)));
    }
    return Network.of(Deployment.of(stations), new Physics(alpha, 1, 0.5, 1));
  }

  private Scenario election(Network network) {
    Function<Knowledge, Plan<StationContext>> planner =
        knowledge -> {
          Procedure<StationContext> program =
              Procedure.sequence(
                  Procedure.<StationContext>transmit(context -> Message.PLAIN),
                  new GranLeaderElection(
                          Dilution.of(knowledge, knowledge.size()), knowledge.granularityDepth())
                      .among(
                          context -> stands(context.self()),
                          context -> elections.get(context.self())));
          return context -> {
            elections.put(context.self(), new Election(context));
            return program.runOn(context);
          };
        };
    Algorithm algorithm =
        new AdHoc(
            Set.of(Global.SIZE, Global.GRANULARITY),
            false,
            List.of(GranLeaderElection.oneLeaderABox()),
            planner);
    return Scenario.of(network, algorithm).withUntil(Until.QUIET).withChecks(true);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "2,2.5", "3,3", "4,6"})
  void everyStationLearnsTheLeaderAndTheCandidatesOfItsBox(long seed, double alpha) {
    Network network = clumps(seed, alpha);
    assertThat(Fixtures.simulator().run(election(network)).checks())
        .containsExactly(new Check("one leader a box", 4, null));
    assertThat(elections).hasSize(network.size());
    elections.forEach(
        (station, election) -> {
          List<Station> mates = network.stationsIn(network.grid().box(station.position()));
          assertThat(election.candidates())
              .isEqualTo(mates.stream().filter(GranLeaderElectionTest::stands).toList());
          assertThat(mates.stream().filter(mate -> elections.get(mate).isLeader()))
              .containsExactly(election.leader().orElseThrow());
        });
  }

  @Test
  void theCheckFailsWithoutDilution() {
    Result result = Fixtures.simulator().run(election(clumps(1, 3)).withSetting("dilution", 1));
    assertThat(result.checks().get(0).failure()).contains("box (");
  }

  @Test
  void theDilutionOfThePivotalGridWouldNotDo() {
    // Station 2 stands in one corner of a box, and 3 listens in the opposite one. The other
    // candidates are in every sixth cell, as near as they can be.
    double side = Math.sqrt(0.5) / 2;
    List<Station> stations =
        new ArrayList<>(
            List.of(
                new Station(2, 0.01 * side, 0.01 * side),
                new Station(3, 1.99 * side, 1.99 * side)));
    for (int k = 1; k < 49; k++) {
      double[] place = {0.99, 6.01, -5.01, 12.01, -11.01, 18.01, -17.01};
      stations.add(new Station(3 * k + 1, place[k / 7] * side, place[k % 7] * side));
    }
    Scenario scenario =
        election(Network.of(Deployment.of(stations), Physics.DEFAULT)).withWake(Wake.ALL);
    assertThat(Dilution.tight(Physics.DEFAULT, 50).pivotal()).isEqualTo(6);
    assertThat(
            Fixtures.simulator().run(scenario.withSetting("dilution", 6)).checks().get(0).failure())
        .contains("station 3 does not know the leader");
    assertThat(Fixtures.simulator().run(scenario).checks())
        .containsExactly(new Check("one leader a box", 49, null));
  }

  @Test
  void aDoublingTakesFourLabelsOfEachClassOfItsOwnGrid() {
    GranLeaderElection election = new GranLeaderElection(Dilution.tight(Physics.DEFAULT, 1000), 3);
    assertThat(election.<Election>among(memory -> true, memory -> memory).length())
        .isEqualTo(4 * (7 * 7 + 7 * 7 + 10 * 10));
  }
}
