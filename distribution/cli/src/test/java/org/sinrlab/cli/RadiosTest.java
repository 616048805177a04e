package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RadiosTest {
  private static final String FLAWED =
      "falsify --plugins src/test/resources/flawed/Radios.java --budget 100 --size 8 --algorithm ";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"thrifty", "hard-of-hearing", "impatient", "credulous --strong-links 0.2"})
  @Tag("scale")
  void aMistakeWithAnAbilityIsRefuted(String algorithm) {
    Invocation search =
        Invocation.of(FLAWED + algorithm + " --output {}", folder.resolve("found.csv"));

    assertThat(search.out())
        .as(search.err())
        .containsPattern("is refuted: it fails \\S+ on [23] stations");
  }

  @Test
  void strongLinksAreAModelWithItsOwnBounds() throws IOException {
    String run = "run --generate line:n=9 --strong-links 0.5 --check --algorithm ";
    JsonNode claimed = Invocation.json(run + "box-tdma");

    assertThat(claimed.at("/parameters/epsilon").asDouble()).isEqualTo(7);
    assertThat(claimed.at("/parameters/channel").asText()).isEqualTo("sinr-opportunistic");
    assertThat(claimed.get("checks").findValuesAsText("name")).contains("within the bound");
    assertThat(Invocation.of(run + "gran-ubr").err()).contains("is not claimed for strong links");
    Invocation.of(run + "box-tdma --epsilon 1").assertRefused("give neither");
    Invocation.json(FLAWED + "credulous");
  }

  @Test
  void replayTakesPowersAndListsBusyListeners() throws IOException {
    // Station 2 is at half the range, where a full signal is 12 times the noise.
    Path network = Files.writeString(folder.resolve("net.csv"), "id,x,y\n1,0,0\n2,0.5,0\n3,1,0\n");
    Path schedule = Files.writeString(folder.resolve("schedule.txt"), "1\n1@0.25\n");
    String replay = "replay --range 1 --network {} --schedule {}";

    assertThat(Invocation.of(replay, network, schedule).out().lines())
        .containsExactly("round,receiver,sender", "1,2,1", "1,3,1", "2,2,1");
    assertThat(Invocation.of(replay + " --busy 3", network, schedule).out().lines())
        .containsExactly("round,station", "1,2", "2,2");
    assertThat(Invocation.of(replay + " --busy 3.0000001", network, schedule).out().lines())
        .containsExactly("round,station", "1,2");
  }
}
