package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds today's program to files that the releases 0.1.0 and 0.2.0 wrote. */
class ReleaseTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  private static Path stored(String release) {
    return Path.of("src/test/resources/release-" + release);
  }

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
      old.get(k).remove("program");
      assertThat(rows.get(k)).containsAllEntriesOf(old.get(k));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0.1.0, pinned",
    "0.1.0, pinned-powers",
    "0.2.0, pinned",
    "0.2.0, pinned-local-broadcast",
    "0.2.0, pinned-contention",
    "0.2.0, pinned-colouring",
    "0.2.0, pinned-multi-broadcast"
  })
  void everyRunKeepsItsFingerprint(String release, String name) throws IOException {
    Files.copy(stored("0.1.0").resolve("powers.csv"), folder.resolve("powers.csv"));
    requirePinnedRuns(stored(release), name, "");
  }

  @Test
  void everyScriptKeepsItsFingerprint() throws IOException {
    List<Path> scripts = new ArrayList<>();
    for (String name : List.of("Backoff.java", "Chatter.java")) {
      scripts.add(Files.copy(stored("0.2.0").resolve(name + ".txt"), folder.resolve(name)));
    }
    requirePinnedRuns(
        stored("0.2.0"),
        "pinned-scripts",
        " --plugins {} --plugins {}",
        scripts.toArray(Path[]::new));
  }

  private void requirePinnedRuns(Path stored, String name, String options, Path... paths)
      throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            Files.readString(stored.resolve(name + ".yaml"))
                + "plot: {x: algorithm, y: quietAfter, series: channel}");
    Invocation.json(
        "sweep {} --output {}" + options,
        Stream.concat(Stream.of(plan, folder.resolve("out")), Stream.of(paths))
            .toArray(Path[]::new));
    requireOldCells(folder.resolve("out/results.csv"), stored.resolve(name + ".csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void aNetworkIsReadAndWrittenAsItWas(String release) throws IOException {
    Path network = stored(release).resolve("network.csv");
    Invocation.json("network --network {} --output {}", network, folder.resolve("again.csv"));
    assertThat(folder.resolve("again.csv")).hasSameBinaryContentAs(network);
  }

  @ParameterizedTest
  @CsvSource({"0.1.0, gran-ubr-fast", "0.2.0, box-tdma --problem colouring --wake within:9"})
  void aTraceHasTheSameLinesAndOnlyGainsFields(String release, String run) throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    Invocation.json(
        "run --algorithm " + run + " --check --network {} --trace {}",
        stored(release).resolve("network.csv"),
        trace);
    List<String> today = Files.readAllLines(trace);
    List<String> old = Files.readAllLines(stored(release).resolve("trace.jsonl"));
    int last = old.size() - 1;
    assertThat(today).hasSameSizeAs(old);
    assertThat(today.subList(1, last)).isEqualTo(old.subList(1, last));
    assertThat(JSON.readTree(today.get(0)).properties())
        .containsAll(((ObjectNode) JSON.readTree(old.get(0))).without("program").properties());
    assertThat(JSON.readTree(today.get(last)).get("result").properties())
        .containsAll(JSON.readTree(old.get(last)).get("result").properties());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.1.0", "0.2.0"})
  void aSweepFolderOpensWithItsPlanAndKeepsAllThatItHeld(String release) throws IOException {
    Path stored = stored(release);
    try (Stream<Path> files = Files.walk(stored.resolve("sweep"))) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(stored.resolve("sweep").relativize(file)));
      }
    }
    JsonNode sweep = Invocation.json("sweep {} --output {}", stored.resolve("plan.yaml"), folder);
    assertThat(sweep.get("redone").asInt()).isEqualTo(8);
    assertThat(sweep.get("changed").asInt()).isZero();
    assertThat(folder.resolve("runs.jsonl"))
        .content()
        .startsWith(Files.readString(stored.resolve("sweep/runs.jsonl")));
    for (String name : List.of("results.csv", "summary.csv")) {
      Path old = stored.resolve("sweep").resolve(name);
      assertThat(folder.resolve("earlier/1").resolve(name)).hasSameBinaryContentAs(old);
      assertThat(Files.readAllLines(folder.resolve(name)).get(0))
          .startsWith(Files.readAllLines(old).get(0));
      requireOldCells(folder.resolve(name), old);
    }
  }
}
