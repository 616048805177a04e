package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinksCommandTest {
  private static final String PAIRS = " --generate pairs:n=40,side=3";

  @TempDir Path folder;

  private Path file(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "linear", "sqrt", "best"})
  void replayDeliversTheSelectedLinksAndEverySlot(String power) throws IOException {
    JsonNode result = Invocation.json("links --power " + power + PAIRS);
    assertThat(result.get("optimal").asBoolean()).isTrue();
    assertThat(result.get("selected")).hasSize(result.get("upperBound").asInt());
    assertThat(result.get("slots").size())
        .isGreaterThanOrEqualTo(result.get("slotsLowerBound").asInt());
    StringBuilder schedule = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int slot = -1; slot < result.get("slots").size(); slot++) {
      JsonNode links = slot < 0 ? result.get("selected") : result.get("slots").get(slot);
      JsonNode powers = slot < 0 ? result.get("powers") : result.get("slotPowers").get(slot);
      for (int k = 0; k < links.size(); k++) {
        schedule.append(links.get(k).get(0) + "@" + powers.get(k) + " ");
        expected.add(slot + 2 + "," + links.get(k).get(1) + "," + links.get(k).get(0));
      }
      schedule.append('\n');
    }
    String channel = power.equals("best") ? " --channel sinr-opportunistic" : "";
    Invocation replay =
        Invocation.of(
            "replay --schedule {}" + PAIRS + channel, file("schedule", schedule.toString()));
    assertThat(expected)
        .hasSize(20 + result.get("capacity").asInt())
        .isSubsetOf(replay.out().lines().toList());
  }

  @Test
  void aRunReportsTheCentralScheduleBesideItsRounds() throws IOException {
    int fewest = Integer.MAX_VALUE;
    for (String power : List.of("uniform", "linear", "sqrt")) {
      fewest =
          Math.min(
              fewest,
              Invocation.json("links --method greedy --power " + power + PAIRS)
                  .get("slots")
                  .size());
    }
    JsonNode run = Invocation.json("run --algorithm acked-links" + PAIRS);
    assertThat(run.get("centralSlots").asInt())
        .isEqualTo(fewest)
        .isLessThan(run.get("rounds").asInt());
  }

  @Test
  void theTextSaysWhatIsNotProvedAndTheFigureIsDrawn() {
    Invocation run =
        Invocation.of("links --generate pairs:n=200 --timeout 1e-6 --figures {}", folder);
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .contains("of 100 links", "not proved within --timeout 1e-6; no set has more than");
    assertThat(folder.resolve("links.png")).isNotEmptyFile();
  }

  @Test
  void everyListedPairThatCanSucceedIsALink() throws IOException {
    Path gains = file("gains", "0 1 -60\n2 3 -87\n2 1 -95\n");
    String command = "links --gains {} --noise -90 --beta 3dB";
    JsonNode result = Invocation.json(command, gains);
    // The second link is exactly at the threshold.
    assertThat(result.get("selected")).hasToString("[[0,1],[2,3]]");
    assertThat(result.get("tooWeak").asInt()).isEqualTo(1);
    assertThat(Invocation.of(command, gains).err())
        .contains("too weak to succeed alone, such as the link from station 2 to station 1");
    Invocation.of(command + " --links {}", gains, file("weak", "2,1"))
        .assertRefused("station 2 to station 1 is too weak");
    Invocation.of(command + " --links {}", gains, file("none", "1,0"))
        .assertRefused("station 1 to station 0 has no gain");
  }

  @Test
  @Tag("scale")
  void grenobleHas477Links() throws IOException {
    Path trace = Path.of("../../../shared/networks/public/grenoble.k7.gz");
    assumeTrue(Files.exists(trace));
    JsonNode result = Invocation.json("links --gains {} --noise -100 --method greedy", trace);
    assertThat(result.get("links").asInt()).isEqualTo(477);
    assertThat(result.get("upperBound").asInt()).isBetween(result.get("capacity").asInt(), 25);
  }

  @Test
  void badInputIsRefusedWithTheReason() throws IOException {
    Path gains = file("gains", "1,2,-60");
    Invocation.of("links --range 0.1" + PAIRS).assertRefused("station 1 to station 2 is too long");
    Invocation.of("links --links {}" + PAIRS, file("links", "1,41"))
        .assertRefused("'41' is not the ID");
    Invocation.of("links --timeout 0" + PAIRS).assertRefused("--timeout");
    Invocation.of("links --noise -90" + PAIRS).assertRefused("go with --gains");
    Invocation.of("links").assertRefused("--gains FILE");
    Invocation.of("links --gains {}", gains).assertRefused("needs --noise");
    Invocation.of("links --gains {} --noise -50", gains).assertRefused("check --noise");
    Invocation.of("links --gains {} --noise -90 --alpha 4", gains).assertRefused("--alpha");
    Invocation.of("links --gains {} --noise -90 --figures {}", gains, folder)
        .assertRefused("needs positions");
  }
}
