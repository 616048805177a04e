package org.sinrlab.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.experiments.internal.paper.Assessment;
import org.sinrlab.experiments.internal.paper.Experiment;
import org.sinrlab.experiments.internal.paper.PaperExperiments;
import org.sinrlab.experiments.internal.paper.Sabotage;
import org.sinrlab.experiments.internal.paper.WrongAlgorithms;

/** Each verdict is shown to fail. That they all hold is tested with the command. */
class ReproductionTest {
  private static final List<Experiment> EXPERIMENTS =
      PaperExperiments.all(false, Plugins.discover(), List.of(), List.of());

  @TempDir private Path folder;

  private static Experiment named(String name) {
    return EXPERIMENTS.stream()
        .filter(experiment -> experiment.heading().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private Assessment run(Experiment experiment) throws IOException {
    Path services = Files.createDirectories(folder.resolve("plugins/META-INF/services"));
    Files.write(
        services.resolve(Algorithm.class.getName()),
        Stream.of(WrongAlgorithms.class.getClasses()).map(Class::getName).toList());
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.resolve("plugins").toUri().toURL()}, getClass().getClassLoader())) {
      return experiment.run(
          folder.resolve("results"),
          (plan, output) ->
              new Sweep(SweepPlan.read(plan, loader, warning -> {}))
                  .run(output, false)
                  .rows()
                  .toList());
    }
  }

  @ParameterizedTest
  @Tag("scale")
  @CsvSource({
    "local-d, diam-ubr, QuadraticDiamUBr",
    "local-g, gran-ubr, CubicGranUBr",
    "diam-n, diam-ubr, QuadraticDiamUBr",
    "diam-n, diam-ubr, PolylogDiamUBr",
    "size-n, size-ubr, QuadraticSizeUBr",
    "adhoc-ids, size-ubr, PolylogSizeUBr",
    "general-d, general-broadcast, DeepGeneralBroadcast",
    "general-degree, census-ubr, QuadraticCensusUBr",
    "gap, gran-ubr-fast, LinearGranUBrFast"
  })
  void aPaddedAlgorithmKeepsItsOwnBoundButFailsTheTheorem(String name, String real, String padded)
      throws IOException {
    Assessment assessment = run(Sabotage.withAlgorithm(named(name), real, padded));
    assertThat(assessment.text()).contains("none breaks a proved bound", "ABOVE the limit");
    assertThat(assessment.holds()).isFalse();
  }

  @ParameterizedTest
  @Tag("scale")
  @ValueSource(strings = {"lower-twins", "lower-fan", "lower-granularity", "lower-randomized"})
  void anAdversaryThatDoesNoBetterThanTheControlFails(String name) throws IOException {
    Assessment assessment = run(Sabotage.withUselessAdversary(named(name)));
    assertThat(assessment.text()).containsAnyOf("ABOVE the limit", "BELOW the 1.25 required");
    assertThat(assessment.holds()).isFalse();
  }

  @Test
  @Tag("scale")
  void onANarrowFanAnAdHocAlgorithmWinsAndTheGapFails() throws IOException {
    Assessment assessment = run(Sabotage.withRaceOfWidth(named("gap"), 32));
    assertThat(assessment.text()).contains("BELOW the 2 required").doesNotContain("ABOVE");
    assertThat(assessment.table())
        .map(row -> row.get(0))
        .contains("round-robin, ad hoc", "aloha, ad hoc");
    assertThat(assessment.holds()).isFalse();
  }

  @Test
  @Tag("scale")
  void tooSmallADilutionFailsTheClaimOnConstants() throws IOException {
    Assessment assessment =
        run(Sabotage.withAlgorithm(named("constants"), "gran-ubr", "UnderdilutedGranUBr"));
    assertThat(assessment.text()).contains("ended as check-failed", "--constants tight");
    assertThat(assessment.holds()).isFalse();
  }

  @Test
  void theReleasedNamesAreAllThereAndOnlyThoseWithoutARuleAreMeasurements() {
    assertThat(EXPERIMENTS.stream().map(experiment -> experiment.heading().name()))
        .contains(
            """
            local-d local-g diam-n size-n adhoc-ids general-d general-degree lower-twins lower-fan
            lower-granularity lower-randomized gap alpha-2 constants baselines"""
                .split("\\s"));
    assertThat(
            EXPERIMENTS.stream().map(Experiment::heading).filter(Experiment.Heading::isMeasurement))
        .map(Experiment.Heading::name)
        .containsExactly("alpha-2", "baselines");
  }

  @Test
  @Tag("scale")
  void thePlansOfAFullReproductionAreValidAndNoSmaller() {
    ToIntFunction<String> runs =
        plan -> SweepPlan.parse(plan, getClass().getClassLoader(), warning -> {}).size();
    for (Experiment full : PaperExperiments.all(true, Plugins.discover(), List.of(), List.of())) {
      assertThat(Sabotage.size(full, runs))
          .isGreaterThanOrEqualTo(Sabotage.size(named(full.heading().name()), runs));
    }
  }
}
