package org.sinrlab.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinrlab.engine.Plugins;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.algorithm.AdHocAlgorithm;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.explain.Explanation;
import org.sinrlab.engine.observer.Observer;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.ChannelProvider;
import org.sinrlab.engine.problem.LocalBroadcast;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.script.Script;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Channels;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.family.Uniform;

/** The explanation, the page and the figure of a run, against what its rounds say happened. */
class OneAccountOfTheAirTest {
  /** With this ε, a lone sender without the sensitivity condition reaches twice the range. */
  private static final Physics PHYSICS = new Physics(3, 1.5, 7, 1);

  private static final Network NETWORK = Network.of(Uniform.generate(40, 8, 2), PHYSICS);

  @TempDir Path folder;

  private final List<Round> rounds = new ArrayList<>();

  /** Every station transmits now and then, so there are lone senders and crowds. */
  private static final class Chatter implements AdHocAlgorithm {
    @Override
    public List<Problem> problems() {
      return List.of(new LocalBroadcast());
    }

    @Override
    public boolean isRandomized() {
      return true;
    }

    @Override
    public Plan<StationContext> plan(Knowledge knowledge) {
      return Script.of(
          (me, radio) -> {
            for (int turn = 0; turn < 2; turn++) {
              radio.sleep(me.random().nextInt(15));
              radio.transmit(Message.PLAIN);
            }
          });
    }
  }

  /** A plugin's channel, which cannot say what was on the air. */
  private static final class Mute implements ChannelProvider {
    @Override
    public String name() {
      return "mute";
    }

    @Override
    public Channel open(Network network, Arguments arguments, long seed) {
      return Channels.opportunistic(network)::deliver;
    }
  }

  static Stream<String> channels() {
    return Stream.concat(
        Plugins.discover().channels().all().stream().map(ChannelProvider::name), Stream.of("mute"));
  }

  private Result run(String name, Network network, Observer... observers) {
    Plugins plugins = Plugins.discover();
    ChannelProvider channel = name.equals("mute") ? new Mute() : plugins.channels().get(name);
    return new Simulator(channel, plugins.selectors().get("shortest"))
        .run(
            Scenario.of(network, new Chatter()),
            Stream.concat(Stream.of(observers), Stream.<Observer>of(rounds::add))
                .toArray(Observer[]::new));
  }

  private static boolean hasSignals(String channel) {
    return channel.startsWith("sinr");
  }

  @ParameterizedTest
  @MethodSource("channels")
  void anExplanationHasEveryReceptionAndAReasonForEveryLoss(String channel) {
    Explanation[] all = new Explanation[NETWORK.size()];
    Arrays.setAll(all, station -> new Explanation(NETWORK, station, round -> true));
    run(channel, NETWORK, all);
    int losses = 0;
    for (int station = 0; station < all.length; station++) {
      int listener = station;
      List<String> heard = new ArrayList<>();
      for (Object each : (List<?>) all[station].fields().get("rounds")) {
        Map<?, ?> entry = (Map<?, ?>) each;
        if (entry.get("heard").equals(true)) {
          heard.add(entry.get("round") + " " + entry.get("sender"));
        } else {
          losses++;
        }
        assertThat(entry.get("sinr") != null).isEqualTo(hasSignals(channel));
        if (entry.get("sinr") instanceof Double sinr) {
          assertThat(entry.get("heard"))
              .isEqualTo(sinr >= PHYSICS.beta() && entry.get("tooWeak").equals(false));
        }
      }
      assertThat(heard)
          .isEqualTo(
              rounds.stream()
                  .flatMap(
                      round ->
                          round.receptions().heardBy(listener).stream()
                              .mapToObj(k -> round.number() + " " + NETWORK.station(k).id()))
                  .toList());
    }
    assertThat(losses).isGreaterThan(20);
  }

  @ParameterizedTest
  @MethodSource("channels")
  void aPageHasTheSinrAndTheZonesOfItsOwnChannel(String channel) throws IOException {
    Recording recording = new Recording(NETWORK, 0);
    Result result = run(channel, NETWORK, recording);
    recording.savePage(result, "title", "", Map.of(), folder.resolve("run.html"));
    String page = Files.readString(folder.resolve("run.html"));
    JsonNode signals = script(page, "signals");
    boolean zones = hasSignals(channel) && !channel.equals("sinr-fading");
    assertThat(signals.get("attempts").size()).isEqualTo(hasSignals(channel) ? rounds.size() : 0);
    assertThat(signals.get("zones").size()).isEqualTo(zones ? rounds.size() : 0);
    for (int k = 0; k < rounds.size() && hasSignals(channel); k++) {
      Round round = rounds.get(k);
      String[] accounts = signals.at("/attempts/" + round.number()).asText().split(";");
      Receptions heard = round.receptions();
      for (int place = 0; place < accounts.length && !accounts[0].isEmpty(); place++) {
        String[] words = accounts[place].split(" ");
        assertThat(!words[0].endsWith("w") && Double.parseDouble(words[0]) >= PHYSICS.beta())
            .isEqualTo(place < heard.size());
        if (place < heard.size()) {
          assertThat(round.transmissions().get(Integer.parseInt(words[1])).station())
              .isEqualTo(heard.sender(place));
        }
      }
      if (zones) {
        assertZonesHoldJustTheReceivers(round, signals);
      }
    }
  }

  private static JsonNode script(String page, String id) throws IOException {
    String start = "id=\"" + id + "\" type=\"application/json\">";
    return new ObjectMapper().readTree(page.split(start, 2)[1].split("</script>", 2)[0]);
  }

  /** An outline has corners on rays, so between two rays it vouches only for their radii. */
  private static void assertZonesHoldJustTheReceivers(Round round, JsonNode signals) {
    String digits = signals.get("digits").asText();
    String[] zones = signals.at("/zones/" + round.number()).asText().split(";");
    for (int k = 0; k < zones.length; k++) {
      int sender = round.transmissions().get(k).station();
      Point from = NETWORK.station(sender).position();
      String[] words = zones[k].split(" ");
      for (int station = 0; station < NETWORK.size(); station++) {
        Point at = NETWORK.station(station).position();
        double turn = Math.atan2(at.y() - from.y(), at.x() - from.x()) / (2 * Math.PI);
        int ray = (int) Math.floor(turn * ZoneOutline.RAYS);
        DoubleSummaryStatistics radii =
            IntStream.of(ray, ray + 1)
                .map(each -> Math.floorMod(each, ZoneOutline.RAYS))
                .mapToDouble(
                    each -> words.length == 1 ? 1 : digits.indexOf(words[1].charAt(each)) / 63.0)
                .map(share -> share * Double.parseDouble(words[0]))
                .summaryStatistics();
        int listener = station;
        if (round.receptions().heardBy(station).equals(OptionalInt.of(sender))) {
          assertThat(at.distanceTo(from)).isLessThan(1.05 * radii.getMax());
        } else if (round.transmissions().stream().noneMatch(sent -> sent.station() == listener)) {
          assertThat(at.distanceTo(from)).isGreaterThan(0.95 * radii.getMin());
        }
      }
    }
  }

  @Test
  @Tag("scale")
  void aFiguresZoneIsThatOfItsChannel() throws IOException {
    Network sparse =
        Network.of(
            Deployment.of(
                List.of(
                    new Station(1, 0, 0),
                    new Station(2, 3, 3),
                    new Station(3, -3, -3),
                    new Station(4, 0.5, 0))),
            PHYSICS);
    Map<String, Long> shaded = new TreeMap<>();
    for (String channel : channels().toList()) {
      rounds.clear();
      run(channel, sparse);
      Round lone =
          rounds.stream()
              .filter(round -> round.transmissions().size() == 1)
              .filter(round -> round.transmissions().get(0).station() % 3 == 0)
              .findFirst()
              .orElseThrow();
      Maps.round(sparse, lone).save(folder, channel);
      BufferedImage image = ImageIO.read(folder.resolve(channel + ".png").toFile());
      int[] pixels =
          image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
      shaded.put(channel, Arrays.stream(pixels).filter(rgb -> rgb == 0xffbfe3f7).count());
    }
    assertThat(shaded.get("sinr")).isGreaterThan(10_000).isEqualTo(shaded.get("sinr-reference"));
    assertThat((double) shaded.get("sinr-opportunistic") / shaded.get("sinr")).isBetween(3.8, 4.2);
    assertThat(List.of("radio", "sinr-fading", "mute")).allMatch(name -> shaded.get(name) < 20);
  }
}
