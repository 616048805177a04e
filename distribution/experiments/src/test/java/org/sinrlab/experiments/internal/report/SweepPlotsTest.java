package org.sinrlab.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    List<List<String>> table =
        new SummaryTables(columns(PLAN)).comparison(SummaryTables::roundsWithInterval);
    assertThat(table).hasSize(7).first().isEqualTo(List.of("network", "a", "b"));
    // Student's t is 12.7 for two values.
    assertThat(table.get(5)).containsExactly("line n=300", "1,003 ± 13", "1,002 (1 of 2)");
  }

  @Test
  void anIntervalStandsOnItsPointEvenIfThatIsTheOnlyOne(@TempDir Path folder) throws IOException {
    Plot plot = new Plot("title", "n", "rounds");
    plot.measured("a", 300, 10, 8, 12);
    plot.figure().orElseThrow().save(folder, "one");
    String svg = Files.readString(folder.resolve("one.svg"));
    Matcher point = Pattern.compile("<ellipse [^>]*cx=\"([\\d.]+)\"").matcher(svg);
    Matcher bar = Pattern.compile("(?s).*<line [^>]*x1=\"([\\d.]+)\"").matcher(svg);
    assertThat(point.find() && bar.find()).isTrue();
    assertThat(Double.parseDouble(bar.group(1)))
        .isCloseTo(Double.parseDouble(point.group(1)), within(0.5));
  }

  /** The chart library loops for ever where it cannot give its ticks distinct labels. */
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
