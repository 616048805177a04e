package org.sinrlab.reports;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.engine.Result;
import org.sinrlab.model.Network;

/** The figure of what the stations put out, such as their colours. */
final class OutputMap {
  private static final int LEGEND_ENTRIES = 24;
  private static final int LABELLED_STATIONS = 300;

  private OutputMap() {}

  /** Returns the stations in one colour for each output, if there is any output. */
  static Optional<Figure> of(Result result) {
    Network network = result.scenario().network();
    Window window = Window.of(network);
    IntFunction<String> text = k -> result.output(k).map(PageData::brief).orElse("");
    // Shorter texts come first, which puts whole numbers in their order.
    Map<String, List<Integer>> groups =
        new TreeMap<>(
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    for (int station : window.stations()) {
      groups.computeIfAbsent(text.apply(station), key -> new ArrayList<>()).add(station);
    }
    List<Integer> silent = Objects.requireNonNullElse(groups.remove(""), List.of());
    if (groups.isEmpty()) {
      return Optional.empty();
    }
    String subject =
        "What %s puts out: %d different values"
            .formatted(result.scenario().algorithm().name(), groups.size());
    MapCanvas canvas =
        new MapCanvas(network, Maps.title(network, window, subject), window.stations(), 0.2);
    List<String> values = List.copyOf(groups.keySet());
    for (int k = 0; k < Math.min(LEGEND_ENTRIES, values.size()); k++) {
      canvas.legend("output " + values.get(k), Palette.category(k));
    }
    if (values.size() > LEGEND_ENTRIES) {
      canvas.legend("and " + (values.size() - LEGEND_ENTRIES) + " more", Color.WHITE);
    }
    if (!silent.isEmpty()) {
      canvas.legend("no output", Palette.GREY);
    }
    Maps.legendForMissed(canvas, result);
    List<List<Integer>> members = List.copyOf(groups.values());
    double size = 1.6 * Maps.dot(window);
    return Optional.of(
        canvas.figure(
            graphics -> {
              Maps.faintLinks(graphics, canvas, window);
              for (int k = -1; k < members.size(); k++) {
                IntStream stations =
                    (k < 0 ? silent : members.get(k)).stream().mapToInt(each -> each);
                Color colour = k < 0 ? Palette.GREY : Palette.category(k);
                canvas.marks(graphics, stations, colour, SeriesMarkers.CIRCLE, size);
              }
              Maps.markMissed(graphics, canvas, result, size);
              if (window.stations().length <= LABELLED_STATIONS) {
                canvas.labels(graphics, window.stations(), text);
              }
            }));
  }
}
