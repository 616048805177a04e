package org.sinrlab.adhoc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.engine.algorithm.Event;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.family.Clustered;
import org.sinrlab.model.family.Uniform;
import org.sinrlab.model.grid.Box;
import org.sinrlab.testkit.AlgorithmContract;
import org.sinrlab.testkit.Zoo;

/** What SizeUBr and GeneralBroadcast must both do. */
abstract class SelectorAlgorithmContract extends AlgorithmContract {
  Scenario checked(Network network) {
    return configure(Scenario.of(network, algorithm()).withChecks(true));
  }

  /** Adds three hops, so that the run lasts long enough for every check to apply. */
  private static Network withTail(Network network) {
    List<Station> all = new ArrayList<>(network.deployment().stations());
    Point end =
        all.stream().map(Station::position).max(Comparator.comparingDouble(Point::x)).orElseThrow();
    IntStream.rangeClosed(1, 3)
        .forEach(k -> all.add(new Station(network.idSpace() + k, end.x() + 0.9 * k, end.y())));
    return Network.of(Deployment.of(all), network.physics());
  }

  static Simulator with(String selector) {
    Plugins plugins = Plugins.discover();
    return new Simulator(plugins.channels().get("sinr"), plugins.selectors().get(selector));
  }

  static Result assertSound(Simulator simulator, Scenario scenario, Observer... observers) {
    Result result = simulator.run(scenario, observers);
    assertThat(result.checks()).allSatisfy(check -> assertThat(check.failure()).isNull());
    assertThat(result.informed()).isEqualTo(scenario.network().size());
    assertThat(result.rounds()).isLessThanOrEqualTo(result.bound().orElseThrow());
    return result;
  }

  /**
   * Runs one box of four stations with round robin, in which after round 1 each hears only the
   * stations listed for it. Returns the events of one type, with the reporter's ID.
   */
  <E extends Event> List<Map.Entry<Long, E>> scripted(
      Map<Integer, Set<Integer>> hears, Class<E> type, long rounds) {
    Channel script =
        (round, transmitters) -> {
          Receptions.Builder heard = new Receptions.Builder();
          for (int id = 1; id <= 4 && transmitters.length == 1; id++) {
            if (round == 1 ? id != 1 : hears.get(id).contains(transmitters[0] + 1)) {
              heard.add(id - 1, transmitters[0]);
            }
          }
          return heard.build();
        };
    record Scripted(String name, String description, Channel channel) implements ChannelProvider {
      @Override
      public Channel open(Network network, Arguments arguments, long seed) {
        return channel;
      }
    }
    List<Map.Entry<Long, E>> events = new ArrayList<>();
    new Simulator(
            new Scripted("script", "for tests", script),
            Plugins.discover().selectors().get("round-robin"))
        .run(
            checked(Zoo.of(0.1, 0.1, 0.2, 0.1, 0.3, 0.1, 0.4, 0.1))
                .withSetting("dilution", 1)
                .withUntil(Until.QUIET)
                .withMaxRounds(rounds),
            round ->
                round.forEachEvent(
                    type, (index, event) -> events.add(Map.entry(index + 1L, event))));
    return events;
  }

  @ParameterizedTest
  @CsvSource({"2.5,1,0.5", "3,1,0.5", "3,2,0.1", "4,1,2", "6,2,0.5"})
  void completesWithDenseAndSparseIds(double alpha, double beta, double epsilon) {
    for (long idSpace : new long[] {30, 300}) {
      Result result =
          assertSound(
              Simulator.standard(),
              checked(
                  withTail(
                      Zoo.grown(
                          idSpace + (long) alpha,
                          30,
                          idSpace,
                          40,
                          new Physics(alpha, beta, epsilon, 1)))));
      assertThat(result.checks()).allSatisfy(check -> assertThat(check.instances()).isPositive());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shortest,6,1,16",
    "shortest,8,2,31",
    "porat-rothschild,10,1,13",
    "reed-solomon,5,1,10"
  })
  void completesWhereACodedSelectorPutsSeveralOfABoxOnTheAir(
      String selector, double alpha, double beta, int bits) {
    Deployment clusters = Clustered.generate(60, 4, 0.2, bits);
    long[] ids = new SplittableRandom(bits).longs(1, 1L << bits).distinct().limit(60).toArray();
    List<Station> stations =
        IntStream.range(0, 60)
            .mapToObj(k -> new Station(ids[k], clusters.stations().get(k).position()))
            .toList();
    Network network =
        withTail(
            Network.of(Deployment.of(stations), new Physics(alpha, beta, 0.5, 1))
                .withIdSpace(1L << bits));
    int[] crowdedRounds = {0};
    Result result =
        assertSound(
            with(selector),
            checked(network),
            round -> {
              List<Box> boxes =
                  round.transmissions().stream()
                      .filter(sent -> sent.message() instanceof Matching.Hello)
                      .map(sent -> ((Matching.Hello) sent.message()).box())
                      .toList();
              crowdedRounds[0] += Set.copyOf(boxes).size() < boxes.size() ? 1 : 0;
            });
    assertThat(result.parameters().get("selectorConstruction")).isNotEqualTo("round robin");
    assertThat((Long) result.parameters().get("selectivity")).isLessThan(40);
    assertThat(crowdedRounds[0]).isGreaterThan(10);
  }

  @Test
  void fallsSilentAndTakesThePapersConstants() {
    Scenario scenario =
        checked(Zoo.grown(4, 12, 12, 8, Physics.DEFAULT))
            .withUntil(Until.QUIET)
            .withConstants(Constants.PAPER);
    assertThat(assertSound(Simulator.standard(), scenario).quietAfter()).isPresent();
  }

  @Test
  void anOverrideOrARandomSelectorDropsTheGuarantee() {
    Scenario scenario = checked(Zoo.of(0, 0, 0.5, 0, 1.2, 0));
    assertThat(Simulator.standard().run(scenario.withSetting("selectivity", 2)).bound()).isEmpty();
    assertThat(Simulator.standard().run(scenario.withSetting("dilution", 9)).bound()).isEmpty();
    assertThat(with("random").run(scenario).bound()).isEmpty();
  }

  @Test
  void aSelectorThatSelectsNothingFailsACheck() {
    Scenario scenario =
        checked(Zoo.of(0, 0, 0.1, 0.1, 0.1001, 0.1, 0.2, 0.1))
            .withSetting("selectivity", 1)
            .withUntil(Until.QUIET);
    assertThat(Simulator.standard().run(scenario.withMaxRounds(1_000_000)).checks())
        .anyMatch(check -> !check.passed());
  }

  @Test
  void refusesAlphaTwoWithTheReason() {
    assertThatThrownBy(
            () ->
                Simulator.standard().run(checked(Zoo.grown(1, 5, 5, 2, new Physics(2, 1, 0.5, 1)))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("interference of far stations");
  }

  @Test
  @Tag("scale")
  void finishesOnAThousandStations() {
    assertSound(
        Simulator.standard(), checked(Network.of(Uniform.generate(1000, 20, 1), Physics.DEFAULT)));
  }
}
