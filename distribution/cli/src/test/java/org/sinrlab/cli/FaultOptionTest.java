package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinrlab.engine.algorithm.Algorithm;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.runs.RunBuilder;
import org.sinrlab.runs.RunSpec;

class FaultOptionTest {
  private static final String LINE = " --algorithm round-robin --generate line:n=6";

  @TempDir Path folder;

  @Test
  void faultsCombineAndThePrintedCommandRepeatsThem() throws IOException {
    Path table = folder.resolve("stations.csv");
    JsonNode result =
        Invocation.json(
            "run"
                + LINE
                + " --fault crash:station=4,round=1e+3 --fault wrong-physics:alpha=4 --check --per-station {}",
            table);

    assertThat(result.get("faults"))
        .extracting(JsonNode::asText)
        .containsExactly("crash:station=4,round=1e+3", "wrong-physics:alpha=4");
    assertThat(result.get("crashed").asInt()).isOne();
    assertThat(result.get("bound").isNumber()).as("round robin bears both").isTrue();
    assertThat(Files.readAllLines(table))
        .satisfies(
            rows -> assertThat(rows.get(0)).endsWith(",crashedAt"),
            rows -> assertThat(rows.get(4)).endsWith(",1000"));
    assertThat(Invocation.json("run" + LINE + " --fault loss:probability=0").get("bound").isNull())
        .isTrue();
  }

  @Test
  void aSweepVariesAFaultsSettingAndAveragesTheShareOverFailedRunsToo() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            """
        algorithm: [round-robin, decay]
        set: {phases: 9}
        generate: line:n=4
        fault: [none, "crash:count=1,by=5", {loss: {probability: [0, 1]}, clock-offset: {max: 0}}]
        plot: {x: loss.probability, y: shareDone}
        """);
    Invocation.of("sweep {} --output {}", plan, folder.resolve("out"));

    assertThat(folder.resolve("out/results.csv"))
        .content()
        .hasLineCount(9)
        .contains(
            "--fault crash:count=1,by=5", "--fault loss:probability=1 --fault clock-offset:max=0")
        .doesNotContain("--fault none");
    List<String> summary = Files.readAllLines(folder.resolve("out/summary.csv"));
    int column = List.of(summary.get(0).split(",")).indexOf("shareDone-mean");
    assertThat(summary.get(4).split(",", -1)[column]).isEqualTo("0.25");
    assertThat(folder.resolve("out/figures/shareDone-1.svg")).exists();
    assertThat(folder.resolve("out/figures/shareDone-2.svg"))
        .as("both share a plot")
        .doesNotExist();
  }

  @Test
  void whatCannotApplyIsRefused() {
    Invocation.of("run" + LINE + " --fault crsh:count=1").assertRefused("did you mean 'crash'");
    Invocation.of("run" + LINE + " --fault crash:count").assertRefused("is not a new key=value");
    Invocation.of("run" + LINE + " --fault jammer --channel radio")
        .assertRefused("the channel radio");
    Invocation.of("adversary --algorithm round-robin --family fan --gadgets 2 --fault jammer")
        .assertRefused("without faults");
  }

  @Test
  void stationsThatDisagreeOnTheirBoxShareNoCachedValue() {
    Invocation run =
        Invocation.of(
            "run --algorithm gran-ubr-fast --fault position-error:radius=0.4 --generate uniform:degree=10,n=100");

    assertThat(run.err()).doesNotContain("Exception");
    assertThat(run.out()).startsWith("gran-ubr-fast informed");
  }

  @Test
  @Tag("scale")
  void noAlgorithmThrowsUnderAFault() {
    IntStream.rangeClosed(1, 2).forEach(seed -> requireNoException(seed, 30));
  }

  private static void requireNoException(long seed, int size) {
    RunBuilder builder =
        new RunBuilder(FaultOptionTest.class.getClassLoader(), Path::of, warning -> {});
    SoftAssertions softly = new SoftAssertions();
    for (Algorithm algorithm : builder.plugins().algorithms().all()) {
      for (Problem problem : algorithm.problems()) {
        String family =
            Map.of("contention", "one-hop", "link-scheduling", "pairs")
                .getOrDefault(problem.name(), "uniform");
        for (String fault :
            List.of(
                "crash:share=0.3,by=300",
                "loss:probability=0.3",
                "jammer:share=0.3",
                "position-error:radius=0.4",
                "wrong-physics:alpha=9",
                "clock-offset:max=2")) {
          RunSpec spec =
              new RunSpec(RunSpec.family(family + ":n=" + size))
                  .with("algorithm", algorithm.name())
                  .with("problem", problem.name())
                  .with("fault", fault)
                  .with("seed", seed)
                  .with("check", true)
                  .with(
                      "max-rounds",
                      algorithm.isRandomized() || !algorithm.abilities().isEmpty()
                          ? 300
                          : 1_000_000);
          softly
              .assertThatCode(() -> builder.build(spec).execute())
              .as(spec.command(List.of()))
              .doesNotThrowAnyException();
        }
      }
    }
    softly.assertAll();
  }
}
