package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** A user's plugins, one of each kind, whose names SinrLab has since taken. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class TakenNamesTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.sinrlab.engine.algorithm.*;
      import org.sinrlab.engine.observer.*;
      import org.sinrlab.engine.plugin.*;
      import org.sinrlab.engine.problem.*;
      import org.sinrlab.formats.*;
      import org.sinrlab.model.*;
      public class Mine {
        public static class Decay implements AdHocAlgorithm {
          final AdHocAlgorithm real = new org.sinrlab.adhoc.RoundRobinBroadcast();
          public Set<Global> needs(Arguments a) { return real.needs(a); }
          public Plan<StationContext> plan(Knowledge k) { return real.plan(k); }
        }
        public static class Receptions implements Metric {
          public Meter meter(Network n, Arguments a) { return result -> -7; }
        }
        public static class Contention implements Problem {
          public Judge judge(Network n, Arguments a, long seed) { throw new Error(); }
        }
        public static class Loss implements org.sinrlab.engine.fault.Fault {
          public org.sinrlab.engine.fault.Effect effect(
              org.sinrlab.engine.Scenario s, Arguments a, long seed) { throw new Error(); }
        }
        public static class Radio implements ChannelProvider {
          public String name() { return "radio"; }
          public org.sinrlab.model.channel.Channel open(Network n, Arguments a, long seed) {
            throw new Error();
          }
        }
        public static class Sperner implements SelectorProvider {
          public String name() { return "sperner"; }
          public org.sinrlab.selectors.StronglySelectiveFamily create(
              long ids, long k, Arguments a, long seed) { throw new Error(); }
        }
        public static class Uniform implements NetworkFamily {
          public String name() { return "uniform"; }
          public Network generate(Arguments a, Physics p, long seed) {
            return Network.of(Deployment.of(List.of(new Station(1, 0, 0), new Station(2, .5, 0))), p);
          }
        }
        public static class Gpx implements NetworkFormat {
          public String name() { return "gpx"; }
          public boolean recognizes(TextFile file) { return true; }
          public void read(TextFile file, Survey survey) { throw new Error(); }
        }
      }
      """;

  private Path folder;

  @BeforeAll
  void compile(@TempDir Path shared) throws IOException {
    folder = shared;
    Path source = Files.writeString(folder.resolve("Mine.java"), SOURCE);
    Files.copy(
        PluginJars.resolve(List.of(source), new PrintWriter(System.err, true)).get(0), jar());
  }

  private Path jar() {
    return folder.resolve("mine.jar");
  }

  @Test
  void theUsersPluginOfEveryKindWinsWithOneWarning() {
    Invocation list = Invocation.of("list --plugins {}", jar());
    assertThat(list.exit()).isZero();
    assertThat(list.err().lines())
        .hasSameSizeAs(PluginKind.ALL)
        .allMatch(
            line -> line.matches("warning: the \\w+ '\\w+' is your Mine\\$\\w+, which hides.*"));
    assertThat(list.out().lines().filter(line -> line.contains(" Mine$")))
        .hasSameSizeAs(PluginKind.ALL);
  }

  @Test
  void aRunUsesThem() throws IOException {
    JsonNode run =
        Invocation.json(
            "run --algorithm decay --generate uniform --metric receptions --plugins {}", jar());
    assertThat(run.get("stations").asInt()).isEqualTo(2);
    assertThat(run.get("bound").isNumber()).isTrue();
    assertThat(run.at("/metrics/receptions").asInt()).isEqualTo(-7);
  }

  @Test
  @Tag("scale")
  void reproduceRunsTheBuiltInOnesAndSetsANamesakeBesideThem() throws IOException {
    String line = "reproduce --only baselines --only local-g --output {}";
    JsonNode plain = Invocation.json(line, folder.resolve("plain"));
    JsonNode mine =
        Invocation.json(line + " --algorithm decay --plugins {}", folder.resolve("mine"), jar());
    assertThat(mine.at("/experiments/0")).isEqualTo(plain.at("/experiments/0"));
    String before = plain.at("/experiments/1/verdict").asText();
    List<String> after = mine.at("/experiments/1/verdict").asText().lines().toList();
    assertThat(after).containsAll(before.lines().skip(1).toList());
    assertThat(after).anyMatch(each -> each.startsWith("your decay takes"));
  }
}
