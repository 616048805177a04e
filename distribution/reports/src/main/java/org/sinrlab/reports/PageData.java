package org.sinrlab.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.explain.FaultNotes;
import org.sinrlab.engine.fault.Faults;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** What a run's page is told of the network and the result. IDs are text, as doubles lose some. */
final class PageData {
  private static final int LONGEST_TEXT = 80;

  /** So many stations that were not served are told of crashes among their relays. */
  private static final int EXPLAINED = 500;

  private PageData() {}

  /** Returns the JSON fields. Some are streams, so they can be written only once. */
  static Map<String, Object> of(Result result, Window window, Map<String, List<Long>> marked) {
    Network network = result.scenario().network();
    Physics physics = network.physics();
    Map<String, Object> data = new LinkedHashMap<>();
    Problem problem = result.scenario().problem();
    data.put("beta", physics.beta());
    data.put("range", physics.range());
    data.put("participle", problem.participle().orElse(""));
    data.put("size", network.size());
    data.put("source", result.scenario().hasSource() ? window.place(network.source()) : -1);
    data.put("stations", Arrays.stream(window.stations()).mapToObj(k -> station(k, result)));
    data.put("strays", window.strays(network).boxed());
    data.put("links", Arrays.stream(window.links()).map(window::place).boxed());
    data.put("curve", curve(result));
    if (!result.scenario().faults().isEmpty()) {
      data.put("faults", faults(result, window));
    }
    data.put(
        "misses",
        result.misses().stream().map(miss -> List.of(window.place(miss.station()), miss.reason())));
    data.put("missed", Arrays.stream(window.places(Maps.missed(result))).boxed());
    data.put(
        "marked",
        marked.entrySet().stream()
            .map(group -> List.of(group.getKey(), places(group.getValue(), network, window))));
    return data;
  }

  /** Returns the jammers, and for each station its crash, its believed place, and both in words. */
  private static Map<String, Object> faults(Result result, Window window) {
    Faults faults = Faults.of(result.scenario());
    FaultNotes notes = new FaultNotes(result.scenario());
    Set<Integer> explained =
        IntStream.of(window.stations())
            .filter(k -> result.doneAt(k).isEmpty() && result.crashedAt(k).isEmpty())
            .limit(EXPLAINED)
            .boxed()
            .collect(Collectors.toSet());
    IntFunction<List<Object>> row =
        k -> {
          Point believed = faults.identity(k).position();
          List<String> said = new ArrayList<>(notes.of(k));
          said.addAll(explained.contains(k) ? notes.ofRelays(k, result) : List.of());
          return List.of(
              result.crashedAt(k).orElse(-1),
              faults.movesStations() ? List.of(believed.x(), believed.y()) : List.of(),
              said);
        };
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("stations", IntStream.of(window.stations()).mapToObj(row));
    fields.put(
        "jammers",
        faults.jammers().stream().map(each -> List.of(each.position().x(), each.position().y())));
    return fields;
  }

  static String brief(Object value) {
    String text = value.toString();
    return text.substring(0, Math.min(LONGEST_TEXT, text.length()));
  }

  private static Stream<Integer> places(List<Long> ids, Network network, Window window) {
    IntStream indices = ids.stream().mapToInt(id -> network.deployment().indexOf(id).orElseThrow());
    return Arrays.stream(window.places(indices)).boxed();
  }

  private static List<Object> station(int index, Result result) {
    Network network = result.scenario().network();
    Station station = network.station(index);
    String name = network.deployment().name(index);
    String id = Long.toString(station.id());
    return List.of(
        id,
        name.equals(id) ? "" : brief(name),
        station.position().x(),
        station.position().y(),
        result.doneAt(index).orElse(-1),
        network.power(index),
        result.wokeAt(index).orElse(-1),
        result.output(index).map(PageData::brief).orElse(""));
  }

  /** Returns up to about 1000 steps of the number of stations that are done, over the rounds. */
  private static Stream<List<Long>> curve(Result result) {
    long[] rounds =
        IntStream.range(0, result.scenario().network().size())
            .mapToObj(result::doneAt)
            .flatMapToLong(OptionalLong::stream)
            .sorted()
            .toArray();
    int stride = rounds.length / 1000 + 1;
    return Stream.concat(
        Stream.of(List.of(0L, 0L)),
        IntStream.range(0, rounds.length)
            .filter(k -> (rounds.length - 1 - k) % stride == 0)
            .mapToObj(k -> List.of(rounds[k], k + 1L)));
  }
}
