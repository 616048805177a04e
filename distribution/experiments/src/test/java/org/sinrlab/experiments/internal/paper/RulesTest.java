package org.sinrlab.experiments.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Catalog;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.local.GranUBrFast;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.runs.RunSpec;

/** The rules at their edges, on made-up runs and channels. */
class RulesTest {
  @TempDir private Path folder;

  private static Row row(Map<String, String> settings, String status, Map<String, Object> fields) {
    ObjectNode node = new ObjectMapper().valueToTree(fields);
    return new Row(new RunSpec(settings), node.put("status", status));
  }

  /** Returns runs with D = 1 and Δ = 1, 2, 3, …, whose rounds are these multiples of Δ. */
  private static List<Row> withRatios(double... ratios) {
    return IntStream.rangeClosed(1, ratios.length)
        .mapToObj(
            degree ->
                row(
                    Map.of("algorithm", "a"),
                    Row.COMPLETE,
                    Map.of(
                        "eccentricity",
                        1,
                        "maxDegree",
                        degree,
                        "rounds",
                        degree * ratios[degree - 1])))
        .toList();
  }

  private static boolean holds(Order order, Map<String, List<Row>> series) {
    return new GrowthRule(name -> order).apply(new Curves("", Axis.DEGREE, series)).holds();
  }

  @ParameterizedTest
  @CsvSource({
    "10, 12, 14.9, true, true",
    "10, 12, 15.1, false, true",
    "10, 8, 6.7, true, true",
    "10, 8, 6.6, true, false",
    "10, 5, 10, false, false"
  })
  void aRatioMayMoveTheWrongWayByHalfBetweenAnyTwoPoints(
      double first, double second, double third, boolean upper, boolean lower) {
    Map<String, List<Row>> series = Map.of("a", withRatios(first, second, third));
    assertThat(holds(Order.TIME_DIVISION, series)).isEqualTo(upper);
    assertThat(holds(Order.THEOREM_7, series)).isEqualTo(lower);
  }

  @ParameterizedTest
  @CsvSource({"7.9, true", "8.1, false"})
  void anAdversaryMustEndAQuarterAheadOfItsControl(double control, boolean expected) {
    assertThat(
            holds(
                Order.THEOREM_7,
                Map.of(
                    "a",
                    withRatios(10, 10),
                    "a" + SweepExperiment.CONTROL,
                    withRatios(1, control))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"100, 301, true", "100, 299, false"})
  void everyAdHocRacerMustTakeTwiceTheRoundsOfTheBestLocalOne(
      int lucky, String limit, boolean expected) {
    Map<String, List<Row>> series = new HashMap<>(Map.of("a", withRatios(1, 1)));
    series.put("fast" + GapRule.LOCAL, withRatios(100));
    series.put("slow" + GapRule.LOCAL, withRatios(900));
    series.put("slow" + GapRule.AD_HOC, withRatios(5000));
    Row stopped = row(Map.of("max-rounds", limit), Row.ROUND_LIMIT, Map.of("rounds", 1));
    series.put("coins" + GapRule.AD_HOC, List.of(withRatios(lucky).get(0), stopped));
    GapRule rule = new GapRule(new GrowthRule(name -> Order.TIME_DIVISION));
    assertThat(rule.apply(new Curves("", Axis.DEGREE, series)).holds()).isEqualTo(expected);
  }

  private static Assessment constants(Set<Integer> passing) {
    BiFunction<Map<String, String>, Integer, Row> run =
        (settings, d) ->
            row(
                settings,
                settings.isEmpty() || passing.contains(d) ? Row.COMPLETE : Row.CHECK_FAILED,
                Map.of("stations", 100, "rounds", d * d, "parameters", Map.of("dilution", d)));
    Map<String, List<Row>> series = new HashMap<>();
    series.put("tight", List.of(run.apply(Map.of(), 6)));
    series.put("paper", List.of(run.apply(Map.of(), 17)));
    for (int d = 2; d <= 6; d++) {
      series.put("" + d, List.of(run.apply(Map.of(RunSpec.SET + "dilution", "" + d), d)));
    }
    return DilutionAnalysis.againstThePaper(new Curves("", Axis.SIZE, series));
  }

  @Test
  void theClaimOnConstantsNeedsAFailureAndOnlyBelowTheCertifiedDilution() {
    assertThat(constants(Set.of(3, 5, 6)).text())
        .contains("passed here at 3, 5, 6", "failed at 2, 4");
    assertThat(constants(Set.of(3, 5, 6)).holds()).isTrue();
    assertThat(constants(Set.of(3, 5)).holds()).isFalse();
    assertThat(constants(Set.of(2, 3, 4, 5, 6)).holds()).isFalse();
  }

  @Test
  void theCrossoverIsWhereAPhaseOfThatSizeCostsAsMuchAsRoundRobin() {
    // A phase of gran-ubr-fast is 1,491 + 49 · depth rounds, and the depth is 6 + log₄(n / 1,000).
    // At n = 100,000 it is 10, so 1,000 · 90 · 1,981 / 1,785 is about that n.
    Row measured =
        row(
            Map.of(),
            Row.COMPLETE,
            Map.of(
                "stations",
                1000,
                "log2Granularity",
                6,
                "maxDegree",
                30,
                "parameters",
                Map.of("phaseLength", 1785)));
    assertThat(Crossover.withRoundRobin(new GranUBrFast(), List.of(measured), 90)).hasValue(99_882);
  }

  /** A built-in channel that takes α to be a tenth more than it is. */
  private record Steeper(ChannelProvider real) implements ChannelProvider {
    @Override
    public String name() {
      return real.name();
    }

    @Override
    public List<Parameter<?>> parameters() {
      return real.parameters();
    }

    @Override
    public Channel open(Network network, Arguments arguments, long seed) {
      Physics told = network.physics();
      Physics used = new Physics(1.1 * told.alpha(), told.beta(), told.epsilon(), told.range());
      return real.open(Network.of(network.deployment(), used), arguments, seed);
    }
  }

  @ParameterizedTest
  @Tag("scale")
  @CsvSource({"sinr, Poisson field", "sinr-fading, Rayleigh fading"})
  void aChannelWithTheWrongPathLossFailsTheClosedForms(String wrong, String model) {
    List<ChannelProvider> channels =
        Plugins.discover().channels().all().stream()
            .map(channel -> channel.name().equals(wrong) ? new Steeper(channel) : channel)
            .toList();
    Assessment assessment =
        new PhysicsExperiment(new Catalog<>("channel", channels)).run(folder, null);
    assertThat(assessment.holds()).isFalse();
    assertThat(assessment.text()).contains(model);
  }
}
