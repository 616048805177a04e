package org.sinrlab.model.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Layouts;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** What both SINR channels must do. Expected values come from outside this code. */
abstract class ChannelContract {
  private static final Path VECTORS = Path.of("src/test/resources/vectors");
  private static final Point ORIGIN = new Point(0, 0);

  abstract Channel channel(Network network);

  static Stream<JsonNode> edgeCases() throws IOException {
    return new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(VECTORS.resolve("edge-cases.jsonl").toFile())
            .readAll()
            .stream();
  }

  /** Returns "receiver,sender" rows, by ID. */
  private List<String> rows(Network network, Stream<String> ids) {
    Deployment deployment = network.deployment();
    Receptions heard =
        channel(network)
            .deliver(
                1,
                ids.mapToInt(id -> deployment.indexOf(Long.parseLong(id)).orElseThrow()).toArray());
    return IntStream.range(0, heard.size())
        .mapToObj(k -> deployment.id(heard.receiver(k)) + "," + deployment.id(heard.sender(k)))
        .toList();
  }

  /** Tells whether the origin hears the first of these transmitters. */
  private boolean originHearsFirst(Physics physics, Point... transmitters) {
    Point[] all = Stream.concat(Stream.of(ORIGIN), Stream.of(transmitters)).toArray(Point[]::new);
    return channel(Layouts.of(physics, all))
        .deliver(1, IntStream.range(1, all.length).toArray())
        .equals(new Receptions.Builder().add(0, 1).build());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("edgeCases")
  void settlesTheEdgeCases(JsonNode vector) {
    List<Station> stations =
        vector
            .get("stations")
            .valueStream()
            .map(
                row ->
                    new Station(row.get(0).asLong(), row.get(1).asDouble(), row.get(2).asDouble()))
            .toList();
    Physics physics =
        new Physics(
            vector.get("alpha").asDouble(),
            vector.get("beta").asDouble(),
            vector.get("epsilon").asDouble(),
            vector.get("range").asDouble());
    assertThat(
            rows(
                Network.of(Deployment.of(stations), physics),
                vector.get("transmitters").valueStream().map(JsonNode::asText)))
        .as(vector.get("name").asText())
        .isEqualTo(
            vector
                .get("receptions")
                .valueStream()
                .map(pair -> pair.get(0) + "," + pair.get(1))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({"2,1,1", "3,1,0.5", "4,2,0.25"})
  void reproducesTheRecordedSchedule(String alpha, String beta, String epsilon) throws IOException {
    List<Station> stations =
        Files.readAllLines(VECTORS.resolve("uniform-500.csv")).stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                row ->
                    new Station(
                        Long.parseLong(row[0]),
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2])))
            .toList();
    Physics physics =
        new Physics(
            Double.parseDouble(alpha), Double.parseDouble(beta), Double.parseDouble(epsilon), 1);
    Network network = Network.of(Deployment.of(stations), physics);
    List<String> actual = new ArrayList<>(List.of("round,receiver,sender"));
    int round = 0;
    for (String line : Files.readAllLines(VECTORS.resolve("uniform-500.schedule.txt"))) {
      round++;
      for (String row : rows(network, Stream.of(line.split(" ")).filter(id -> !id.isEmpty()))) {
        actual.add(round + "," + row);
      }
    }
    String expected = "uniform-500.alpha" + alpha + "-beta" + beta + "-epsilon" + epsilon + ".csv";
    assertThat(actual).isEqualTo(Files.readAllLines(VECTORS.resolve(expected)));
  }

  @Test
  void aTieIsAReceptionEvenWhereEachSignalIsIrrational() {
    // 3^-2.5 and 12^-2.5 are irrational, but their ratio is 32, and 1/2 + 16/32 = 1.
    Point sender = new Point(3, 0);
    Point interferer = new Point(0, 12);
    assertThat(originHearsFirst(new Physics(2.5, 16, 1, 3), sender, interferer)).isTrue();
    assertThat(originHearsFirst(new Physics(2.5, Math.nextUp(16.0), 1, 3), sender, interferer))
        .isFalse();
  }

  @Test
  void aTieOfThirdsIsAReception() {
    // 1/3 + 18/27 = 1, and no binary enclosure of these terms is exact.
    Physics physics = new Physics(3, 18, 2, 1);
    assertThat(originHearsFirst(physics, new Point(1, 0), new Point(0, 3))).isTrue();
    assertThat(originHearsFirst(physics, new Point(1, 0), new Point(0, 3), new Point(1e200, 1e199)))
        .isFalse();
    assertThat(originHearsFirst(physics, new Point(1, 0), new Point(1e-200, 3))).isTrue();
  }

  @Test
  void noiseTooSmallForADoubleStillBreaksATie() {
    double tiny = 0x1p-600;
    Point sender = new Point(tiny, tiny);
    Point interferer = new Point(-2 * tiny, 2 * tiny);
    assertThat(originHearsFirst(new Physics(3, 8, 1, 1), sender, interferer)).isFalse();
    assertThat(originHearsFirst(new Physics(3, Math.nextDown(8.0), 1, 1), sender, interferer))
        .isTrue();
  }

  @Test
  void handlesAstronomicalParameters() {
    Point sender = new Point(1, 0);
    assertThat(
            originHearsFirst(
                new Physics(1e300, 1, 1e-300, 1), sender, new Point(0, Math.nextUp(1.0))))
        .isTrue();
    assertThat(originHearsFirst(new Physics(2, 1e308, 1, 1), sender, new Point(0, 1.4e154)))
        .isFalse();
    assertThat(originHearsFirst(new Physics(2, 1e308, 1, 1), sender, new Point(0, 1.5e154)))
        .isTrue();
    assertThat(originHearsFirst(new Physics(3, 1, Double.MIN_VALUE, 1), sender)).isTrue();
  }

  @Test
  void aSilentRoundHasNoReceptions() {
    assertThat(channel(Layouts.of(Physics.DEFAULT, ORIGIN)).deliver(1)).isEqualTo(Receptions.NONE);
  }

  @Test
  void refusesUnknownAndRepeatedTransmittersAndStaysUsable() {
    Channel channel = channel(Layouts.of(Physics.DEFAULT, ORIGIN, new Point(1, 0)));
    assertThatThrownBy(() -> channel.deliver(1, 0, 2)).hasMessageContaining("not 2");
    assertThatThrownBy(() -> channel.deliver(1, 0, 0)).hasMessageContaining("twice");
    assertThat(channel.deliver(1, 1)).hasToString("[0 hears 1]");
  }

  @Test
  void aStrongerFartherSenderWinsAndPowersTieExactly() {
    // Power 8 from 2 gives the signal from the range, and 1/4 + 2 · 3/8 = 1.
    Network network = Layouts.of(new Physics(3, 2, 3, 1), ORIGIN, new Point(2, 0), new Point(0, 1));
    assertThat(channel(network.withPowers(Map.of(2L, 8.0, 3L, 0.375))).deliver(1, 1, 2))
        .hasToString("[0 hears 1]");
    assertThat(
            channel(network.withPowers(Map.of(2L, 8.0, 3L, Math.nextUp(0.375)))).deliver(1, 1, 2))
        .isEqualTo(Receptions.NONE);
    assertThat(channel(network.withPowers(Map.of(2L, Math.nextDown(8.0)))).deliver(1, 1))
        .isEqualTo(Receptions.NONE);
  }
}
