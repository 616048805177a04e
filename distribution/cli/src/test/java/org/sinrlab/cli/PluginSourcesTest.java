package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginSourcesTest {
  private static final Path BACKOFF = Path.of("../../examples/scripts/Backoff.java");
  private static final String SLOTS =
      """
      package my.own;
      import org.sinrlab.engine.algorithm.*;
      import org.sinrlab.engine.script.*;
      public class IdSlots implements AdHocAlgorithm {
        public Plan<StationContext> plan(Knowledge knowledge) {
          return Script.of((me, radio) -> {
            radio.sleep(Math.floorMod(me.self().id() - radio.round(), 64));
            radio.transmit(Message.PLAIN);
          });
        }
        public static class Two implements org.sinrlab.engine.observer.Metric {
          public Meter meter(org.sinrlab.model.Network n, org.sinrlab.engine.plugin.Arguments a) {
            return result -> 2;
          }
        }
      }
      """;

  @TempDir Path folder;

  private Path source(String text) throws IOException {
    return Files.writeString(folder.resolve("IdSlots.java"), text);
  }

  @Test
  void aSourceFileRunsWithAllThePluginsInIt() throws IOException {
    JsonNode run =
        Invocation.json(
            "run --algorithm id-slots --metric two --generate line:n=9 --plugins {} --plugins {}",
            source(SLOTS),
            BACKOFF);
    assertThat(run.get("rounds").asInt()).isEqualTo(8);
    assertThat(run.at("/metrics/two").asInt()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("IdSlots.java");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void aSourceFileMayStartWithAByteOrderMark(String charset) throws IOException {
    Path file = Files.write(source(""), ("\uFEFF// Δ\r\n" + SLOTS).getBytes(charset));
    assertThat(Invocation.of("list algorithms --plugins {}", file).out()).contains("id-slots");
  }

  @Test
  void aCrashNamesItsStationAndRoundAndLeadsWithThePluginsFrames() throws IOException {
    Invocation run =
        Invocation.of(
            "run --algorithm id-slots --generate line:n=9 --plugins {}",
            source(
                SLOTS
                    .replace(
                        "radio.transmit(",
                        "List.of(1, 2, 3).get((int) me.self().id());radio.transmit(")
                    .replace("List.of", "java.util.List.of")));
    assertThat(run.exit()).isOne();
    assertThat(run.err().lines().limit(2))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("error: station 3 crashed in round 2 with java."),
            line -> assertThat(line).contains("(IdSlots.java:"));
  }

  @Test
  void anAdversaryAttacksAScript() throws IOException {
    JsonNode attack =
        Invocation.json(
            "adversary --algorithm id-slots --family twins --gadgets 2 --id-space 64 --plugins {}",
            source(SLOTS));
    assertThat(attack.get("replayed").asBoolean()).isTrue();
  }

  @Test
  void aSweepReusesItsRunsUntilTheSourceChanges() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "algorithm: id-slots\ngenerate: line:n=9\nids: shuffled\nplot: {y: bound}");
    String sweep = "sweep {} --output {} --plugins {}";
    Path out = folder.resolve("out");
    Invocation.json(sweep, plan, out, source(SLOTS));
    assertThat(Invocation.json(sweep, plan, out, source(SLOTS)).get("reused").asInt()).isEqualTo(1);
    JsonNode edited = Invocation.json(sweep, plan, out, source(SLOTS.replace("64", "32")));
    assertThat(Stream.of("reused", "redone", "changed").map(key -> edited.get(key).asInt()))
        .containsExactly(0, 1, 1);
  }

  @Test
  void theCompilersErrorsAreShownAsItGivesThem() throws IOException {
    Invocation run =
        Invocation.of("list --plugins {}", source(SLOTS.replace("radio.sleep", "radio.nap")));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err())
        .contains("IdSlots.java:7: error: cannot find symbol", "does not compile")
        .doesNotContain("\tat ");
  }

  @Test
  void aFileWithoutAPublicPluginIsRefused() throws IOException {
    Invocation.of("list --plugins {}", source("class IdSlots {}"))
        .assertRefused("has no plugin", "public class");
    Invocation.of("list --plugins {}", folder.resolve("Absent.java")).assertRefused("no such file");
  }
}
