package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds today's program to files that release 0.1.0, which is commit 4da0a5f, wrote. */
class ReleaseTest {
  private static final Path STORED = Path.of("src/test/resources/release-0.1.0");
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static List<Map<String, String>> table(Path file) throws IOException {
    try (var parser =
        CSVFormat.DEFAULT.builder().setHeader().get().parse(Files.newBufferedReader(file))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  private static void requireOldCells(Path today, Path released) throws IOException {
    List<Map<String, String>> rows = table(today);
    List<Map<String, String>> old = table(released);
    assertThat(rows).hasSameSizeAs(old).isNotEmpty();
    for (int k = 0; k < old.size(); k++) {
      old.get(k).values().removeIf(String::isEmpty);
      assertThat(rows.get(k)).containsAllEntriesOf(old.get(k));
    }
  }

  /** Eight algorithms on seven families and every channel; three with unequal powers. */
  @ParameterizedTest
  @ValueSource(strings = {"pinned", "pinned-powers"})
  void everyRunKeepsItsFingerprint(String name) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            Files.readString(STORED.resolve(name + ".yaml"))
                + "plot: {x: algorithm, y: quietAfter, series: channel}");
    Files.copy(STORED.resolve("powers.csv"), folder.resolve("powers.csv"));
    Invocation.json("sweep {} --output {}", plan, folder.resolve("out"));
    requireOldCells(folder.resolve("out/results.csv"), STORED.resolve(name + ".csv"));
  }

  @Test
  void aNetworkIsReadAndWrittenAsItWas() throws IOException {
    Invocation.json(
        "network --network {} --output {}",
        STORED.resolve("network.csv"),
        folder.resolve("again.csv"));
    assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(STORED.resolve("network.csv"));
  }

  @Test
  void aTraceHasTheSameLinesAndOnlyGainsFields() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Invocation.json(
        "run --algorithm gran-ubr-fast --check --network {} --trace {}",
        STORED.resolve("network.csv"),
        trace);
    List<String> today = Files.readAllLines(trace);
    List<String> old = Files.readAllLines(STORED.resolve("trace.jsonl"));
    int last = old.size() - 1;
    assertThat(today).hasSameSizeAs(old);
    assertThat(today.subList(1, last)).isEqualTo(old.subList(1, last));
    assertThat(JSON.readTree(today.get(0)).properties())
        .containsAll(JSON.readTree(old.get(0)).properties());
    assertThat(JSON.readTree(today.get(last)).get("result").properties())
        .containsAll(JSON.readTree(old.get(last)).get("result").properties());
  }

  @Test
  void aSweepFolderOpensWithItsPlanAndKeepsAllThatItHeld() throws IOException {
    for (String name : STORED.resolve("sweep").toFile().list()) {
      Files.copy(STORED.resolve("sweep").resolve(name), folder.resolve(name));
    }
    JsonNode sweep = Invocation.json("sweep {} --output {}", STORED.resolve("plan.yaml"), folder);
    assertThat(sweep.get("redone").asInt()).isEqualTo(8);
    assertThat(sweep.get("changed").asInt()).isZero();
    assertThat(folder.resolve("runs.jsonl"))
        .content()
        .startsWith(Files.readString(STORED.resolve("sweep/runs.jsonl")));
    for (String name : List.of("results.csv", "summary.csv")) {
      Path old = STORED.resolve("sweep").resolve(name);
      assertThat(folder.resolve("earlier/1").resolve(name)).hasSameBinaryContentAs(old);
      assertThat(Files.readAllLines(folder.resolve(name)).get(0))
          .startsWith(Files.readAllLines(old).get(0));
      requireOldCells(folder.resolve(name), old);
    }
  }
}
