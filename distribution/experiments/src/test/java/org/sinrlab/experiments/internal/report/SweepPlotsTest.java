package org.sinrlab.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.experiments.internal.plan.PlanParser;
import org.sinrlab.experiments.internal.plan.PlotChoice;
import org.sinrlab.experiments.internal.store.Row;
import org.sinrlab.formats.Field;
import org.sinrlab.lowerbounds.Estimate;
import org.sinrlab.reports.Plot;
import org.sinrlab.runs.RunSpec;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SweepPlotsTest {
  private static final String PLAN =
      """
      algorithm: [a, b]
      generate: [{family: uniform, n: [300, 3000], degree: [20, 200]}, {family: line, n: 300}, {family: fan, degree: 64}]
      seed: 1..2
      """;

  /** Makes up outcomes, in which b's second seed on the line is incomplete. */
  private static SweepColumns columns(String plan) {
    List<Row> rows = new ArrayList<>();
    for (Map<String, Field> run : new PlanParser("plan").expand(plan)) {
      Map<String, String> settings = new LinkedHashMap<>();
      run.forEach((key, value) -> settings.put(key, value.text()));
      RunSpec spec = new RunSpec(settings);
      boolean fails = spec.command(List.of()).matches(".*algorithm b .*line.*seed 2");
      ObjectNode fields = new ObjectMapper().createObjectNode();
      fields
          .put("rounds", 1000 + 2 * Integer.parseInt(spec.text("seed")))
          .put("maxDegree", rows.size() / 2);
      rows.add(new Row(spec, fields.put("status", fails ? Row.INCOMPLETE : Row.COMPLETE)));
    }
    return new SweepColumns(rows.stream().map(Row::spec).toList(), rows::stream);
  }

  private static Stream<String> titles(List<Plot> plots) {
    return plots.stream().map(plot -> plot.figure().orElseThrow().title());
  }

  @Test
  void allNetworksStandSideBySideAndLinesStayWithinAFamily() {
    assertThat(titles(new SweepPlots(columns(PLAN)).usual("rounds")))
        .containsExactlyInAnyOrder(
            "Mean rounds",
            "Mean rounds: uniform n=300",
            "Mean rounds: uniform n=3000",
            "Mean rounds: uniform degree=20",
            "Mean rounds: uniform degree=200");
  }

  @Test
  void aMeasuredXStandsForTheNumbersThatMadeTheNetwork() {
    PlotChoice choice = new PlotChoice("maxDegree", "rounds", "algorithm", Set.of("y"), false);
    assertThat(titles(new SweepPlots(columns(PLAN)).chosen(choice)))
        .containsExactly("Mean rounds: uniform", "Mean rounds: line", "Mean rounds: fan");
  }

  @Test
  void theComparisonHasARowANetworkAndSaysWhatAMeanRestsOn() {
    List<List<String>> table = new PrintedTables(columns(PLAN)).comparison().text();
    assertThat(table).hasSize(7).first().isEqualTo(List.of("network", "a", "b"));
    // Student's t is 12.7 for two values.
    assertThat(table.get(5))
        .containsExactly("line n=300", "1,003 ± 13", "1,002 \u2007 \u2007\u2007\n(1 of 2 runs)");
  }

  @Test
  void theFailureRateHasWilsonsIntervalAndIsInBothTables() {
    SummaryTables tables = new SummaryTables(columns(PLAN));
    // By the formula, 0 of 2 gives 0 to 0.6576, and 1 of 2 gives 0.0945 to 0.9055.
    assertThat(tables.full().get(0))
        .endsWith("failure-rate", "failure-rate-low", "failure-rate-high");
    assertThat(tables.full().get(1)).endsWith("0", "0", "0.658");
    assertThat(tables.full().get(11)).startsWith("b", "line").endsWith("0.5", "0.0945", "0.905");
    assertThat(tables.comparison().get(0)).endsWith("b", "a-failure-rate", "b-failure-rate");
    assertThat(tables.comparison().get(5))
        .containsExactly("line n=300", "1003", "1002", "0", "0.5");
  }

  @Test
  void theFailureRateIsPlottedLikeThePlansPlotsButNeverOverAMeasuredX() {
    SweepPlots plots = new SweepPlots(columns(PLAN));
    PlotChoice rounds = new PlotChoice("network", "rounds", "algorithm", null, true);
    PlotChoice sent = new PlotChoice("network", "transmissions", "algorithm", null, false);
    PlotChoice measured = new PlotChoice("maxDegree", "rounds", "algorithm", null, false);
    assertThat(titles(plots.failuresBeside(List.of(rounds, sent)))).containsExactly("Failure rate");
    assertThat(titles(plots.failuresBeside(List.of(measured)))).hasSize(5).contains("Failure rate");
  }

  @Test
  void onlyTheMeanOfSomeRunsIsHollow(@TempDir Path folder) throws IOException {
    PlotChoice choice = new PlotChoice("network", "rounds", "algorithm", null, false);
    List<Long> whiteShapes = new ArrayList<>();
    for (String plan : List.of(PLAN.replace("1..2", "3..4"), PLAN)) {
      new SweepPlots(columns(plan)).chosen(choice).get(0).figure().orElseThrow().save(folder, "it");
      whiteShapes.add(
          Files.readAllLines(folder.resolve("it.svg")).stream()
              .filter(line -> line.contains("fill:rgb(255,255,255)"))
              .count());
    }
    // The background, and then the point and its entry in the legend.
    assertThat(whiteShapes).containsExactly(1L, 3L);
  }

  @Test
  void aTableHasOnePrecisionAtWhichNothingRoundsToZero() {
    assertThat(Precision.of(List.of(Estimate.of(96, 97, 99), Estimate.of(9000, 9900))).format(97.3))
        .isEqualTo("97");
    assertThat(Precision.of(List.of(Estimate.of(0.02, 0.021), Estimate.of(9000))).format(9000))
        .isEqualTo("9,000.000");
    assertThat(Precision.of(List.of(Estimate.of(1e-9))).format(1e-9)).isEqualTo("1.00e-09");
  }

  @Test
  void anyNameBecomesAsciiThatLatexSets() {
    assertThat(LatexText.escape("α=Δ_é $東"))
        .isEqualTo("$\\alpha$=$\\Delta$\\_\\'{e} $\\$${[}U+6771]");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-9, 1e-3, 1, 1e11, 1e18})
  void axesOfAnyScaleAndManyCategoriesAreDrawn(double scale) {
    Plot numbers = new Plot("title", "x", "y");
    Plot words = new Plot("title", "x", "y");
    for (int k = 0; k < 5; k++) {
      numbers.measured("a", 2 + scale * k, scale * (100 + k), Double.NaN, Double.NaN);
      words.measured("a", words.category("channel-" + k), scale, Double.NaN, Double.NaN);
    }
    assertThat(List.of(numbers, words))
        .allMatch(plot -> plot.figure().orElseThrow().dataUrl().length() > 1000);
  }
}
