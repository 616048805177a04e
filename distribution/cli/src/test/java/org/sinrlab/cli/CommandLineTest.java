package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String RUN = "run --algorithm gran-ubr --generate uniform:n=60,degree=9";
  private static final Path PUBLIC = Path.of("../../../shared/networks/public");
  private static final Path VECTORS = Path.of("../../sinr-model/src/test/resources/vectors");

  @TempDir Path folder;

  @Test
  void runReportsEveryPromisedField() throws IOException {
    JsonNode result = Invocation.json(RUN + " --check --until quiet");
    assertThat(result.fieldNames())
        .toIterable()
        .contains(
            "algorithm",
            "stations",
            "reachable",
            "informed",
            "complete",
            "rounds",
            "quietAfter",
            "transmissions",
            "bound",
            "eccentricity",
            "maxDegree",
            "log2Granularity",
            "range",
            "parameters",
            "fingerprint");
    assertThat(result.get("informed").asInt()).isEqualTo(60);
    assertThat(result.get("rounds").asLong()).isBetween(2L, result.get("bound").asLong());
    assertThat(result.get("checks")).hasSize(4).allMatch(check -> check.get("passed").asBoolean());
    assertThat(Invocation.of(RUN).out()).startsWith("gran-ubr informed 60 of 60 stations in ");
  }

  @Test
  void anIncompleteBroadcastOrAFailedCheckExitsWithOne() {
    Invocation cut = Invocation.of(RUN + " --max-rounds 1e1");
    assertThat(cut.exit()).isOne();
    assertThat(cut.out()).contains("round limit");
    Invocation crowded = Invocation.of(RUN + " --set dilution=1 --check --until quiet");
    assertThat(crowded.exit()).isOne();
    assertThat(crowded.out()).contains("FAILED in round", "none is proved");
  }

  @Test
  void aWrittenNetworkRunsTheSameInAnyLocale() throws IOException {
    Path file = folder.resolve("net.csv");
    JsonNode expected = Invocation.json(RUN + " --alpha 2.5 --source 7");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Invocation.json(
          "network --generate uniform:n=60,degree=9 --alpha 2.5 --source 7 --output {}", file);
      assertThat(
              Invocation.json(
                  "run --algorithm gran-ubr --until informed --constants tight --network {}", file))
          .isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void unreachableStationsGetAWarningWithTheConnectingRange() throws IOException {
    Path file = Files.writeString(folder.resolve("net"), "1 0 0\n2 1 0\n3 5 0\n");
    Invocation run = Invocation.of("run --algorithm gran-ubr --range 2 --network {}", file);
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("1 of 3 stations cannot be reached", "connecting range is 4.0");
  }

  @Test
  void theTraceIsGzippedByNameAndListsEveryTransmission() throws IOException {
    Path trace = folder.resolve("trace.jsonl.gz");
    JsonNode result = Invocation.json(RUN + " --trace {}", trace);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(trace))) {
      List<JsonNode> lines =
          new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
      assertThat(lines.get(0).get("stations")).hasSize(60);
      assertThat(lines.stream().mapToInt(line -> line.path("transmitters").size()).sum())
          .isEqualTo(result.get("transmissions").asInt());
    }
    byte[] before = Files.readAllBytes(trace);
    Invocation.of(RUN + " --beta 2 --constants paper --trace {}", trace).assertRefused("beta = 1");
    assertThat(trace).hasBinaryContent(before);
  }

  @Test
  void replayPrintsTheRecordedReceptions() throws IOException {
    String line = "replay --range 1 --alpha 4 --beta 2 --epsilon 0.25 --network {} --schedule {}";
    Path[] files = {
      VECTORS.resolve("uniform-500.csv"), VECTORS.resolve("uniform-500.schedule.txt")
    };
    assertThat(Invocation.of(line, files).out())
        .isEqualTo(Files.readString(VECTORS.resolve("uniform-500.alpha4-beta2-epsilon0.25.csv")));
    assertThat(Invocation.json(line, files)).hasToString("{\"rounds\":12,\"receptions\":1583}");
    Invocation.of(line, files[0], Files.writeString(folder.resolve("bad"), "1\n\n2 501\n"))
        .assertRefused("line 3, column 3", "'501'");
  }

  @Test
  void listShowsPluginsWithTheirParameters() throws IOException {
    assertThat(Invocation.of("list").out())
        .contains("gran-ubr", "sinr-reference", "uniform", "graphml", "degree: ");
    assertThat(Invocation.json("list").get("algorithms").findValuesAsText("name"))
        .contains("gran-ubr", "dilution");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "rnu | did you mean",
        "run --generate uniform:n=5 | --algorithm",
        "run --algorithm gran-urb --generate uniform:n=5 | did you mean 'gran-ubr'",
        "run --algorithm gran-ubr | give one network",
        "run --algorithm gran-ubr --network absent.csv | cannot read absent.csv: no such file",
        "run --algorithm gran-ubr --network . | cannot read .",
        "run --algorithm gran-ubr --network absent.csv --set dilutoin=4 | did you mean 'dilution'",
        "run --algorithm gran-ubr --network absent.csv --alpha 1.5 | at least 2, not 1.5",
        "run --algorithm gran-ubr --network absent.csv --max-rounds 0 | --max-rounds must be",
        "run --algorithm gran-ubr --network absent.csv --trace absent/t | there is no folder",
        "network --generate uniform | n (the number of stations) is missing",
        "network --generate uniform:n | key=value",
        "network --generate uniform:n=5 --beta -3dB | beta must be",
        "network --generate uniform:n=5 --epsilon NaN | epsilon must be",
        "network --generate uniform:n=5 --source 6 | source 6",
        "network --generate uniform:n=5 --id-space 4 | at least the largest ID",
        "network --generate uniform:n=5 --rnage 4 | did you mean '--range'",
        "network --generate uniform:n=5 --format xml | --format",
        "network --network pom.xml --output pom.xml | it is the network file",
        "selector --selector sperner --id-space 99 --k 3 | k = 2",
        "selector --id-space 0 --k 3 | --id-space must be",
        "selector --id-space 2^40 --k 3 --sets | too large to list",
        "run --algorithm size-ubr --generate line:n=5 --alpha 2 | alpha above 2",
        "run --algorithm aloha --generate line:n=5 --until quiet | never falls silent",
        "adversary --family fan --algorithm gran-ubr --gadgets 2 | run --algorithm gran-ubr --generate fan:",
        "adversary --family twins --algorithm decay --gadgets 2 | randomized",
        "adversary --family fna --algorithm decay --gadgets 2 | did you mean 'fan'",
        "adversary --family twins --algorithm round-robin --gadgets 9 --id-space 20 | at least 28",
        "adversary --family twins --algorithm round-robin --gadgets 2 --degree 5 | no degree",
        "sweep ../../examples/sweeps/size.yaml --output pom.xml | it is a file",
        "sweep ../../examples/sweeps/size.yaml --output x --threads 0 | threads must be",
        "reproduce --output x --only gpa | did you mean 'gap'",
        "list --plugins pom.xml | not a usable jar"
      })
  void badInputGetsExitTwoAndOneLine(String line, String fragment) {
    Invocation.of(line).assertRefused(fragment);
  }

  @Test
  void everyPublicPositionFileRunsWithNoOtherOption() throws IOException {
    assumeTrue(Files.isDirectory(PUBLIC));
    // A K7 file, which has its licence beside it, holds measured links and no positions.
    for (String name : PUBLIC.toFile().list((parent, each) -> !each.contains(".k7."))) {
      JsonNode result =
          Invocation.json("run --algorithm gran-ubr --network {}", PUBLIC.resolve(name));
      assertThat(result.get("informed")).as(name).isEqualTo(result.get("stations"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gran-ubr",
        "gran-ubr-fast",
        "diam-ubr",
        "size-ubr",
        "general-broadcast",
        "round-robin"
      })
  void theIntelLabIsInformedWithinTheBound(String algorithm) throws IOException {
    assumeTrue(Files.isDirectory(PUBLIC));
    JsonNode result =
        Invocation.json(
            "run --algorithm " + algorithm + " --range 7 --check --network {}",
            PUBLIC.resolve("intel_mote_locs.txt"));
    assertThat(result.get("informed").asInt()).isEqualTo(54);
    assertThat(result.get("rounds").asLong()).isLessThanOrEqualTo(result.get("bound").asLong());
  }

  @Test
  @Tag("scale")
  void selectorListsAndVerifiesAFamily() throws IOException {
    JsonNode family =
        Invocation.json("selector --selector sperner --id-space 3 --k 2 --sets --verify");
    assertThat(family.get("length").asInt()).isEqualTo(3);
    assertThat(family.get("sets")).hasToString("[[1,2],[1,3],[2,3]]");
    assertThat(family.at("/verification/method").asText()).isEqualTo("exhaustive");
    assertThat(Invocation.of("selector --id-space 2^40 --k 8 --verify").out()).contains("sampled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fan --degree 12", "twins --id-space 2^9"})
  void theAdversarysFileIsItsCertificate(String family) throws IOException {
    Path file = folder.resolve("hard.csv");
    JsonNode attack =
        Invocation.json(
            "adversary --algorithm general-broadcast --alpha 4 --gadgets 3 --family "
                + family
                + " --output {}",
            file);
    assertThat(attack.get("rounds").asLong()).isGreaterThan(attack.get("lowerBound").asLong());
    assertThat(attack.get("gadgets")).hasSize(3);
    Invocation.json("run --algorithm general-broadcast --network {}", file)
        .properties()
        .forEach(field -> assertThat(attack.get(field.getKey())).isEqualTo(field.getValue()));
  }

  @Test
  void theAdversarySaysWhenAnAlgorithmDoesNotGetThrough() {
    Invocation stuck =
        Invocation.of(
            "adversary --family fan --algorithm round-robin --gadgets 3 --degree 20 --max-rounds 30");
    assertThat(stuck.exit()).isOne();
    assertThat(stuck.out()).contains("did not get through gadget 2 within the limit of 30 rounds");
  }

  @Test
  void aRandomizedAlgorithmGetsAMeanWithItsInterval() throws IOException {
    JsonNode result =
        Invocation.json(
            "adversary --family fan --algorithm aloha --gadgets 2 --degree 8 --trials 10");
    assertThat(result.get("meanRounds").asDouble())
        .isStrictlyBetween(
            result.at("/interval95/0").asDouble(), result.at("/interval95/1").asDouble());
    assertThat(result.get("lowerBound").asDouble()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"radio", "sinr-opportunistic", "sinr-fading --set fading=log-normal"})
  void anotherChannelVoidsTheBoundAndSaysSo(String channel) {
    Invocation run = Invocation.of(RUN + " --format json --channel " + channel);
    assertThat(run.err()).contains("there is no bound");
    assertThat(run.out()).contains("\"bound\":null");
  }

  @Test
  void unequalPowersRunOnlyWithAlgorithmsThatAllowThem() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("net"), "id,x,y,relative-power\n1,0,0,1\n2,1,0,8\n3,3,0,1\n");
    Invocation.of("run --algorithm gran-ubr --range 1 --network {}", file)
        .assertRefused("needs uniform power");
    assertThat(
            Invocation.json("run --algorithm round-robin --range 1 --check --network {}", file)
                .get("informed")
                .asInt())
        .isEqualTo(3);
  }
}
