package org.sinrlab.reports;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/** One round as the page shows it. Stations are named by their place in the window. */
final class Frame {
  final long round;

  final Map<String, Object> fields = new LinkedHashMap<>();

  /** About how many numbers it adds to the page. */
  final int weight;

  Frame(Network network, Window window, Round played, BitSet leaders) {
    this.round = played.number();

    Receptions heard = played.receptions();
    int[] receptions =
        IntStream.range(0, heard.size())
            .filter(k -> window.place(heard.receiver(k)) >= 0 && window.place(heard.sender(k)) >= 0)
            .flatMap(k -> IntStream.of(heard.receiver(k), heard.sender(k)))
            .toArray();
    fields.put("round", Long.toString(round));
    fields.put("activity", played.activity());
    fields.put("counts", List.of(played.transmissions().size(), heard.size()));
    Map<String, IntStream> lists =
        new TreeMap<>(
            Map.of(
                "senders", played.transmissions().stream().mapToInt(Round.Transmission::station),
                "receptions", Arrays.stream(receptions),
                "drowned", drowned(network, played),
                "leaders", leaders.stream()));
    int numbers = 30;
    for (Map.Entry<String, IntStream> list : lists.entrySet()) {
      List<Integer> places =
          list.getValue().map(window::place).filter(place -> place >= 0).boxed().toList();
      fields.put(list.getKey(), places);
      numbers += places.size();
    }
    weight = numbers;
  }

  /** Returns the listeners that are in range of a transmitter and hear nothing. */
  static IntStream drowned(Network network, Round round) {
    BitSet drowned = new BitSet();
    for (Round.Transmission sent : round.transmissions()) {
      if (drowned.cardinality() < network.size()) {
        Arrays.stream(network.neighbors(sent.station())).forEach(drowned::set);
      }
    }
    round.transmissions().forEach(sent -> drowned.clear(sent.station()));
    IntStream.range(0, round.receptions().size())
        .map(round.receptions()::receiver)
        .forEach(drowned::clear);
    return drowned.stream();
  }
}
