package org.sinrlab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static final double ALPHA = 3.5;
  private static final double BETA = 1.25;
  private static final double EPSILON = 0.3;
  private static final double RANGE = 2;

  /** With IDs 2 and 3 in one turn, station 4 loses 2 to the interference of 3. */
  private static final String COLLISION = "id,x,y\n1,0,0\n2,0.8,0.1\n3,0.75,-0.6\n4,1.7,0\n";

  @TempDir Path folder;

  /** Recomputes each entry from the trace's transmitters, by the model's formula alone. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithAPlainComputation(boolean unequalPowers) throws IOException {
    Random random = new Random(4);
    double[][] stations = new double[31][];
    StringBuilder table = new StringBuilder("id,x,y,relative-power\n");
    for (int id = 1; id < stations.length; id++) {
      stations[id] =
          new double[] {
            6 * random.nextDouble() - 3,
            6 * random.nextDouble() - 3,
            unequalPowers ? 1 + 3 * random.nextDouble() : 1
          };
      table.append(
          "%d,%s,%s,%s\n".formatted(id, stations[id][0], stations[id][1], stations[id][2]));
    }
    Path network = Files.writeString(folder.resolve("net.csv"), table);
    String options =
        " --algorithm aloha --problem local-broadcast --set probability=0.15 --network {} --range 2 --alpha 3.5 --beta 1.25 --epsilon 0.3 --max-rounds 150";
    Invocation.of("run" + options + " --trace {}", network, folder.resolve("trace"));
    List<JsonNode> trace = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("trace"))) {
      trace.add(new ObjectMapper().readTree(line));
    }

    for (int listener : new int[] {1, 7, 19}) {
      JsonNode explained = Invocation.json("explain" + options + " --station " + listener, network);
      Iterator<JsonNode> entries = explained.get("rounds").iterator();
      ToDoubleFunction<Integer> signal = id -> signal(stations[id], stations[listener]);
      for (JsonNode round : trace) {
        List<Integer> onAir = new ArrayList<>();
        round.path("transmitters").forEach(id -> onAir.add(id.asInt()));
        onAir.sort(Comparator.comparingDouble(signal).reversed());
        if (!onAir.isEmpty()
            && !onAir.contains(listener)
            && signal.applyAsDouble(onAir.get(0)) >= (1 + EPSILON) * BETA) {
          double sinr =
              signal.applyAsDouble(onAir.get(0))
                  / (1 + onAir.stream().skip(1).mapToDouble(signal).sum());
          JsonNode entry = entries.next();
          assertThat(entry.get("round")).isEqualTo(round.get("round"));
          assertThat(entry.get("sender").asInt()).isEqualTo(onAir.get(0));
          assertThat(entry.get("sinr").asDouble()).isCloseTo(sinr, withinPercentage(1e-9));
          assertThat(entry.get("heard").asBoolean()).isEqualTo(sinr >= BETA);
          assertThat(entry.get("strongestInterferer").asText())
              .isEqualTo(onAir.size() > 1 ? "" + onAir.get(1) : "null");
        }
      }
      assertThat(entries).isExhausted();
      assertThat(explained.get("rounds").findValuesAsText("heard")).contains("true", "false");
    }
  }

  private static double signal(double[] from, double[] at) {
    return from[2]
        * (1 + EPSILON)
        * BETA
        * Math.pow(RANGE / Math.hypot(from[0] - at[0], from[1] - at[1]), ALPHA);
  }

  @Test
  void aFailedRunPrintsTheCommandThatLeadsWithTheNearestMiss() throws IOException {
    Path network = Files.writeString(folder.resolve("net.csv"), COLLISION);
    Invocation run =
        Invocation.of("run --algorithm box-tdma --set dilution=1 --range 1 --network {}", network);
    String command =
        run.out()
            .lines()
            .filter(line -> line.contains("sinr explain"))
            .findFirst()
            .orElseThrow()
            .split("sinr ", 2)[1];

    Invocation explained = Invocation.of(command);

    assertThat(explained.exit()).isZero();
    assertThat(explained.out().lines().limit(4))
        .satisfiesExactly(
            line -> assertThat(line).isEqualTo("Station 4 was never informed"),
            line -> assertThat(line).contains("nearest miss", "round 2: station 2"),
            line -> assertThat(line).contains("SINR here was 0.9819"),
            line -> assertThat(line).contains("station 3 interfered"));
    assertThat(Invocation.json(command).get("informedAt").isNull()).isTrue();
    assertThat(Invocation.json(command + " --round 2").get("rounds")).hasSize(1);
    assertThat(Invocation.json(command + " --round 1").get("rounds")).isEmpty();
    assertThat(Invocation.of(command + " --round 1").out()).contains("neither the station nor any");
  }

  @Test
  void refusesAStationOrARoundThatCannotBe() {
    String explain = "explain --algorithm decay --generate line:n=5";
    Invocation.of(explain + " --station 6").assertRefused("'6' is not a station", "from 1 to 5");
    Invocation.of(explain + " --station 2 --round 0").assertRefused("--round");
    Invocation.of(explain).assertRefused("--station");
  }
}
