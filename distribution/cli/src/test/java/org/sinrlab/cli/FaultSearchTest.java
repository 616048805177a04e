package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultSearchTest {
  private static final String BRIEF = "--budget 200 --size 12 ";

  @TempDir Path folder;

  private JsonNode refute(String options) throws IOException {
    Invocation search =
        Invocation.of(
            "falsify --format json " + options + " --output {}", folder.resolve("found.csv"));
    assertThat(search.exit()).as(search.err() + search.out()).isOne();
    JsonNode found = new ObjectMapper().readTree(search.out());
    Invocation replay =
        Invocation.of(found.get("command").asText().substring("sinr ".length()).replace("'", ""));
    assertThat(replay.out())
        .as(replay.err())
        .contains(found.get("failure").asText().replaceFirst(".* failed in ", ""));
    assertThat(replay.exit()).isOne();

    return found;
  }

  @Test
  @Tag("scale")
  void oneCrashBreaksGranUBrOnFewStations() throws IOException {
    JsonNode found = refute("--algorithm gran-ubr --fault crash:count=1");

    assertThat(found.get("stations").asInt()).isLessThanOrEqualTo(8);
    assertThat(found.get("command").asText())
        .containsOnlyOnce("--fault")
        .contains("crash:station=");
  }

  @Test
  @Tag("scale")
  void roundRobinAndBoxTdmaKeepTheirBoundsThroughTwoCrashes() throws IOException {
    for (String options : List.of("round-robin", "box-tdma")) {
      JsonNode result =
          Invocation.json(
              "falsify --fault crash:count=2 --budget 200 --size 12 --algorithm " + options);

      assertThat(result.get("refused").asInt()).isZero();
      assertThat(result.get("boundShare").asDouble()).isPositive();
    }
  }

  @Test
  @Tag("scale")
  void anAlgorithmThatReliesOnOneRelayIsRightUntilThatCrashes() throws IOException {
    Invocation.json(
        "falsify --plugins src/test/resources/flawed/Volunteer.java --algorithm volunteer --budget 200 --size 12");
    JsonNode found =
        refute(
            BRIEF
                + "--plugins src/test/resources/flawed/Volunteer.java --algorithm volunteer --fault crash:count=1");

    assertThat(found.get("kind").asText()).isEqualTo("goal");
    assertThat(found.get("stations").asInt()).isLessThanOrEqualTo(5);
  }

  @Test
  void aJammerIsPlacedAndFaultsThatDoNotMatterAreDropped() throws IOException {
    JsonNode found =
        refute(
            BRIEF
                + "--algorithm round-robin --fault jammer:mode=reactive,budget=1,power=0.01 --fault crash:count=2 --fault position-error:radius=0.1");

    assertThat(found.get("stations").asInt()).isEqualTo(2);
    assertThat(found.get("kind").asText()).isEqualTo("goal");
    assertThat(found.get("command").asText())
        .containsOnlyOnce("--fault")
        .contains("budget=1,power=0.01,x=");
  }

  @Test
  @Tag("scale")
  void positionsAreOffByNoMoreThanTheRadius() throws IOException {
    String command =
        refute(BRIEF + "--algorithm gran-ubr-fast --fault position-error:radius=0.3")
            .get("command")
            .asText();

    assertThat(
            Pattern.compile("dx=([-\\d.]+),dy=([-\\d.]+)")
                .matcher(command)
                .results()
                .map(
                    error ->
                        Math.hypot(
                            Double.parseDouble(error.group(1)),
                            Double.parseDouble(error.group(2)))))
        .isNotEmpty()
        .allMatch(length -> length <= 0.3);
  }

  @Test
  void aBudgetThatLeavesNothingToChooseOrCannotApplyIsRefused() {
    String search = "falsify --budget 20 --algorithm round-robin --fault ";

    Invocation.of(search + "crash:station=2").assertRefused("the search chooses the stations");
    Invocation.of(search + "crash").assertRefused("one of count and share");
    Invocation.of(search + "loss").assertRefused("probability");
    Invocation.of(search + "jammer --channel radio").assertRefused("the channel radio");
  }
}
