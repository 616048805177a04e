package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinrlab.experiments.SweepPlan;
import org.sinrlab.runs.RunOption;
import org.sinrlab.runs.RunOptions;

class RunOptionsTest {
  private static final String PLAN =
      """
      algorithm: round-robin
      problem: multi-broadcast
      wake: within:40
      generate: {family: uniform, n: 30, degree: 9}
      ids: random
      id-space: 2**8
      beta: 1dB
      set: {messages: 3}
      check: yes
      metrics: [receptions, mean-latency]
      per-station: stations.csv
      seed: 7
      """;

  @TempDir Path folder;

  @Test
  void everyDeclaredOptionIsBothAnOptionOfACommandAndAKeyOfPlans() {
    String help = Invocation.of("help run").out() + Invocation.of("help adversary").out();
    for (RunOption<?> option : RunOptions.all()) {
      assertThat(help).contains(option.flag());
      String key = option.key().replaceFirst("\\..*", "");
      assertThatThrownBy(
              () -> SweepPlan.parse(key + ": 1", getClass().getClassLoader(), warning -> {}))
          .message()
          .doesNotContain("unknown key");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"-h", "--check", "--", "-V"})
  void aValueThatLooksLikeAnOptionIsPrintedSoThatItReplays(String name) throws IOException {
    Path network = Files.writeString(folder.resolve("n.csv"), "id,x,y\na,0,0\n" + name + ",1,0\n");
    JsonNode run =
        Invocation.json(
            "run --algorithm decay --show-command --network {} --source=" + name, network);
    assertThat(run.get("source").asInt()).isEqualTo(2);
    assertThat(Invocation.json(run.get("command").asText().substring(5) + " --show-command"))
        .isEqualTo(run);
  }

  @Test
  void theCommandOfASweepsRowRepeatsItsRunAndPrintsItself() throws IOException {
    Invocation.json(
        "sweep {} --output {}",
        Files.writeString(folder.resolve("plan.yaml"), PLAN + "plot: {y: receptions}"),
        folder.resolve("out"));
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    assertThat(rows.get(0)).endsWith(",error,missing,receptions,mean-latency,program,command");
    String command =
        rows.get(1).substring(rows.get(1).indexOf("sinr run "), rows.get(1).length() - 1);

    Path table = folder.resolve("stations.csv");
    JsonNode run =
        Invocation.json(
            command.substring(5).replace("'", "") + " --show-command --per-station {}", table);
    assertThat(run.get("command").asText()).isEqualTo(command);
    assertThat(rows.get(1))
        .contains(
            run.get("fingerprint").asText(),
            run.get("program").asText(),
            "," + run.at("/metrics/receptions") + ",");
    assertThat(folder.resolve("out/summary.csv")).content().contains("receptions-mean");
    List<String> alone = Files.readAllLines(table);
    List<String> swept = Files.readAllLines(folder.resolve("out/stations.csv"));
    assertThat(alone)
        .hasSize(31)
        .first()
        .asString()
        .startsWith("id,x,y,wokeAt,transmissions,output");
    IntStream.range(0, 31).forEach(k -> assertThat(swept.get(k)).endsWith(alone.get(k)));
  }

  @Test
  void sparseIdsGetAHintOnlyWhereTheyMatter() throws IOException {
    Path file = Files.writeString(folder.resolve("keys.csv"), "id,x,y\n700001,0,0\n700002,1,0\n");
    assertThat(Invocation.of("run --algorithm round-robin --network {}", file).err())
        .contains("--ids compact");
    assertThat(Invocation.of("run --algorithm round-robin --network {} --ids compact", file).err())
        .doesNotContain("--ids");
    assertThat(Invocation.of("run --algorithm box-tdma --network {}", file).err())
        .doesNotContain("--ids");
  }

  @Test
  void helpHasGroupsAndExamplesAndMarksWhatIsRequired() {
    Invocation help = Invocation.of("help run");
    assertThat(help.exit()).isZero();
    assertThat(help.out())
        .contains("Physics and IDs:", "Examples:")
        .containsPattern("\\* +--algorithm");
  }

  @Test
  void oneKindOfPluginCanBeListed() throws IOException {
    assertThat(Invocation.json("list problems").fieldNames())
        .toIterable()
        .containsExactly("problems");
    Invocation.of("list algoritms").assertRefused("did you mean 'algorithms'");
    Invocation.of("run --algorithm mine --generate line:n=3").assertRefused("--plugins");
  }

  @Test
  void theVersionNamesTheCodeAndAgreesWithTheCitation() throws IOException {
    String version = Invocation.of("--version").out().strip();
    assertThat(version).matches("SinrLab \\d+\\.\\d+\\.\\d+\\+\\p{XDigit}{12}");
    assertThat(Path.of("../../CITATION.cff"))
        .content()
        .contains("\nversion: " + version.split("[ +]")[1] + "\n");
  }
}
