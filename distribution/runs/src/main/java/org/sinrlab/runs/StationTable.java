package org.sinrlab.runs;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.Result;
import org.sinrlab.model.Network;

/** A run's table with a row for each station. */
public final class StationTable {
  /** The names of its columns. */
  public static final List<String> HEADER =
      List.of("id", "x", "y", "wokeAt", "transmissions", "output", "doneAt", "name", "crashedAt");

  private StationTable() {}

  /** Returns the rows, in order of ID. What a station does not have is empty. */
  public static Stream<List<String>> rows(Result result) {
    Network network = result.scenario().network();
    return IntStream.range(0, network.size())
        .mapToObj(
            k ->
                List.of(
                    Long.toString(network.station(k).id()),
                    Double.toString(network.station(k).position().x()),
                    Double.toString(network.station(k).position().y()),
                    text(result.wokeAt(k)),
                    Long.toString(result.transmissions(k)),
                    result.output(k).map(Object::toString).orElse(""),
                    text(result.doneAt(k)),
                    network.deployment().name(k),
                    text(result.crashedAt(k))));
  }

  private static String text(OptionalLong round) {
    return round.isPresent() ? Long.toString(round.getAsLong()) : "";
  }
}
