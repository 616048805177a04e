package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FalsifyTest {
  /** A plugin whose source does one thing, given in place of %s, in round 1. */
  private static final String PLUGIN =
      """
      import org.sinrlab.engine.algorithm.*;

      public class Odd implements AdHocAlgorithm {
        public String name() { return "odd"; }

        public Plan<StationContext> plan(Knowledge knowledge) {
          return context -> new Protocol() {
            public long nextAction(long from) { return from <= 1 ? 1 : NEVER; }
            public Message act(long round) { %s return Message.PLAIN; }
          };
        }
      }
      """;

  @TempDir Path folder;

  private static JsonNode refuted(String line, Path... paths) throws IOException {
    Invocation run = Invocation.of("falsify --format json " + line, paths);
    assertThat(run.exit()).as(run.err() + run.out()).isEqualTo(1);
    JsonNode found = new ObjectMapper().readTree(run.out());
    assertThat(found.get("refuted").asBoolean()).isTrue();
    return found;
  }

  private static Invocation follow(JsonNode command) {
    return Invocation.of(command.asText().substring("sinr ".length()));
  }

  @Test
  void refutesTooSmallADilutionWithANetworkThatAPlainCheckedRunFails() throws IOException {
    Path network = folder.resolve("broken.csv");
    Path page = folder.resolve("broken.html");

    JsonNode found =
        refuted("--algorithm box-tdma --set dilution=4 --output {} --report {}", network, page);

    assertThat(found.get("stations").asInt()).isLessThanOrEqualTo(12);
    assertThat(
            Invocation.of("run --algorithm box-tdma --set dilution=4 --check --network {}", network)
                .exit())
        .isEqualTo(1);
    assertThat(follow(found.get("command")).exit()).isEqualTo(1);
    assertThat(follow(found.get("explainCommand")).out())
        .startsWith("Station " + found.get("station"));
    assertThat(page).content().contains("box-tdma is refuted");
    Invocation.json("run --algorithm box-tdma --check --network {}", network);
  }

  @Test
  void theFileCarriesThePhysics() throws IOException {
    Path network = folder.resolve("broken.csv");
    refuted(
        "--algorithm box-tdma --set dilution=6 --alpha 2.2 --beta 4 --budget 300 --size 30 --output {}",
        network);

    assertThat(
            Invocation.of("run --algorithm box-tdma --set dilution=6 --check --network {}", network)
                .exit())
        .isEqualTo(1);
  }

  @Tag("scale")
  @Test
  void refutesDilutionFive() throws IOException {
    JsonNode found =
        refuted("--algorithm box-tdma --set dilution=5 --output {}", folder.resolve("five.csv"));

    assertThat(follow(found.get("command")).exit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5})
  void theShippedNetworksBreakTheirDilutionAndNotTheCertifiedOne(int d) throws IOException {
    String run =
        "run --algorithm box-tdma --check --network ../../examples/counterexamples/box-tdma-dilution-"
            + d
            + ".csv";

    assertThat(Invocation.of(run + " --set dilution=" + d).exit()).isEqualTo(1);
    Invocation.json(run);
  }

  @Test
  void findingNothingIsNoProofAndWritesNothing() throws IOException {
    Path network = folder.resolve("none.csv");
    String search = "falsify --algorithm round-robin --budget 100 --output {}";

    Invocation first = Invocation.of(search, network);
    JsonNode all = Invocation.json(search + " --all-problems", network);

    assertThat(first.exit()).isZero();
    assertThat(first.out())
        .contains("in 100 runs", "not a proof", "local-broadcast, multi-broadcast; add");
    assertThat(all.get("refuted").asBoolean()).isFalse();
    assertThat(all.get("runs").asInt()).isEqualTo(300);
    assertThat(network).doesNotExist();
  }

  @Tag("scale")
  @Test
  void aRandomizedAlgorithmIsRefutedOnlyByAFailureThatRecurs() throws IOException {
    JsonNode found =
        refuted(
            "--algorithm decay --set phases=1 --budget 300 --size 16 --output {}",
            folder.resolve("decay.csv"));

    assertThat(found.get("failure").asText()).contains("fresh seeds");
    assertThat(follow(found.get("command")).exit()).isEqualTo(1);
  }

  /**
   * The source transmits in round 1. Of the 18 relays on a path, the first waits at most 20 rounds.
   * Each other has another ID than the one before it, and so waits at most 19.
   */
  @Test
  void findsNearlyTheWorstCaseOfRoundRobin() throws IOException {
    Path network = folder.resolve("slow.csv");

    JsonNode slowest =
        Invocation.json(
            "falsify --algorithm round-robin --maximize rounds --size 20 --budget 2000 --output {}",
            network);

    int worst = 1 + 20 + 17 * 19;
    assertThat(slowest.get("rounds").asInt()).isBetween(worst * 95 / 100, worst);
    JsonNode run = Invocation.json("run --algorithm round-robin --network {}", network);
    assertThat(run.get("rounds")).isEqualTo(slowest.get("rounds"));
    assertThat(List.of(run.get("stations").asInt(), run.get("idSpace").asInt())).containsOnly(20);
  }

  @Test
  void aCrashIsARefutationAndCanBeExplained() throws IOException {
    Path plugin =
        Files.writeString(folder.resolve("Odd.java"), PLUGIN.formatted("Math.floorDiv(1, 0);"));

    JsonNode found =
        refuted("--algorithm odd --plugins {} --output {}", plugin, folder.resolve("odd.csv"));

    assertThat(found.get("failure").asText()).contains("station 1 crashed in round 1", "by zero");
    Invocation explained = follow(found.get("explainCommand"));
    assertThat(explained.exit()).isZero();
    assertThat(explained.out()).contains("ArithmeticException", "Odd.java:");
  }

  @Test
  void aPluginThatDoesNotReturnIsEndedByTheTimeout() throws IOException {
    String wait = "try { Thread.sleep(600_000); } catch (InterruptedException e) { return null; }";
    Path plugin = Files.writeString(folder.resolve("Odd.java"), PLUGIN.formatted(wait));

    JsonNode stopped =
        Invocation.json(
            "falsify --algorithm odd --plugins {} --timeout 0.2 --output {}",
            plugin,
            folder.resolve("odd.csv"));

    assertThat(stopped.get("status").asText()).isEqualTo("timed-out");
    assertThat(stopped.get("refuted").asBoolean()).isFalse();
    assertThat(folder.resolve("odd.csv")).exists();
  }

  /** The first line of progress comes after ten seconds. */
  @Tag("scale")
  @Test
  void aSearchThatIsStoppedKeepsItsBest() throws IOException, InterruptedException {
    Process search =
        Invocation.start(
            folder,
            "falsify --algorithm round-robin --maximize rounds --size 20 --budget 1e12 --threads 1");
    try {
      while (search.isAlive() && !Files.readString(folder.resolve("log")).contains("Ctrl-C")) {
        Thread.sleep(200);
      }
      search.toHandle().destroy();
      search.waitFor();
    } finally {
      search.destroyForcibly();
    }

    assertThat(folder.resolve("log"))
        .content()
        .contains("The slowest network found", "interrupted");
    Invocation.json(
        "run --algorithm round-robin --network {}", folder.resolve("round-robin-slowest.csv"));
  }

  @Test
  void refusesWhatItCannotSearch() {
    String falsify = "falsify --algorithm box-tdma ";
    Invocation.of(falsify + "--maximize rounds").assertRefused("--size");
    Invocation.of(falsify + "--maximize energy --size 5").assertRefused("'energy'");
    Invocation.of(falsify + "--maximize rounds --size 5 --id-space 4").assertRefused("ID space");
    Invocation.of(falsify + "--budget 0").assertRefused("--budget");
    Invocation.of(falsify + "--size 50000").assertRefused("1 to 20000");
    Invocation.of(falsify + "--threads 0").assertRefused("thread");
    Invocation.of(falsify + "--tolerance 1").assertRefused("tolerance");
    Invocation.of(falsify + "--all-problems --problem colouring").assertRefused("--all-problems");
    Invocation.of("falsify --algorithm size-ubr --alpha 2 --budget 50")
        .assertRefused("all 50 networks", "alpha above 2");
  }
}
