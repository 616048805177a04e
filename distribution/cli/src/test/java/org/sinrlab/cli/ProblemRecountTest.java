package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recounts each problem's rounds from a run's trace, with none of the engine's code. */
class ProblemRecountTest {
  @TempDir Path folder;

  private final Map<Long, Set<Long>> neighbours = new HashMap<>();
  private final List<JsonNode> lines = new ArrayList<>();

  private long run(String options) throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    JsonNode result = Invocation.json("run --seed 3 --trace-messages --trace {} " + options, trace);
    for (String line : Files.readAllLines(trace)) {
      lines.add(new ObjectMapper().readTree(line));
    }
    for (JsonNode one : lines.get(0).get("stations")) {
      Set<Long> near = neighbours.computeIfAbsent(one.get(0).asLong(), id -> new HashSet<>());
      for (JsonNode other : lines.get(0).get("stations")) {
        double distance =
            Math.hypot(
                one.get(1).asDouble() - other.get(1).asDouble(),
                one.get(2).asDouble() - other.get(2).asDouble());
        if (distance > 0 && distance <= 1) {
          near.add(other.get(0).asLong());
        }
      }
    }
    return result.get("rounds").asLong();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "box-tdma",
        "round-robin --wake within:500",
        "aloha",
        "adaptive-aloha --until quiet"
      })
  void aLocalBroadcastEndsWithItsLastLink(String algorithm) throws IOException {
    long rounds =
        run("--problem local-broadcast --generate uniform:n=50,degree=9 --algorithm " + algorithm);
    long last = 0;
    for (JsonNode line : lines) {
      for (JsonNode heard : line.path("receptions")) {
        if (neighbours.get(heard.get(1).asLong()).remove(heard.get(0).asLong())) {
          last = line.get("round").asLong();
        }
      }
    }
    assertThat(neighbours.values()).allMatch(Set::isEmpty);
    assertThat(rounds).isEqualTo(last);
  }

  @ParameterizedTest
  @ValueSource(strings = {"knockout", "decay"})
  void contentionEndsWithTheFirstLoneSender(String algorithm) throws IOException {
    long rounds = run("--problem contention --generate one-hop:n=200 --algorithm " + algorithm);
    assertThat(
            lines.stream()
                .filter(line -> line.path("transmitters").size() == 1)
                .map(line -> line.get("round").asLong()))
        .containsExactly(rounds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"box-tdma", "random-colouring"})
  void aColouringEndsWithItsLastChange(String algorithm) throws IOException {
    long rounds =
        run("--problem colouring --generate uniform:n=50,degree=9 --algorithm " + algorithm);
    Map<Long, Long> colours = new HashMap<>();
    long last = 0;
    for (JsonNode line : lines) {
      for (JsonNode output : line.path("outputs")) {
        Long colour = output.get(1).asLong();
        last =
            colour.equals(colours.put(output.get(0).asLong(), colour))
                ? last
                : line.get("at").asLong();
      }
    }
    assertThat(colours).hasSize(50);
    neighbours.forEach(
        (id, near) -> assertThat(near.stream().map(colours::get)).doesNotContain(colours.get(id)));
    assertThat(rounds).isEqualTo(last);
    assertThat(lines.get(lines.size() - 1).at("/result/colours").asInt())
        .isEqualTo(Set.copyOf(colours.values()).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"box-tdma", "round-robin"})
  void aMultiBroadcastEndsWithItsLastDelivery(String algorithm) throws IOException {
    long rounds =
        run(
            "--problem multi-broadcast --set messages=6 --generate uniform:n=50,degree=9 --algorithm "
                + algorithm);
    Map<String, Set<Long>> holders = new HashMap<>();
    long last = 0;
    for (JsonNode line : lines) {
      Map<Long, Set<Long>> onAir = new HashMap<>();
      for (int k = 0; k < line.path("transmitters").size(); k++) {
        long sender = line.get("transmitters").get(k).asLong();
        // A message's first sender is where it started.
        onAir.put(
            sender,
            holders.computeIfAbsent(
                line.get("messages").get(k).asText(), message -> new HashSet<>(Set.of(sender))));
        assertThat(onAir.get(sender)).contains(sender);
      }
      for (JsonNode heard : line.path("receptions")) {
        last =
            onAir.get(heard.get(1).asLong()).add(heard.get(0).asLong())
                ? line.get("round").asLong()
                : last;
      }
    }
    assertThat(holders.values()).hasSize(6).allMatch(all -> all.size() == 50);
    assertThat(rounds).isEqualTo(last);
  }
}
