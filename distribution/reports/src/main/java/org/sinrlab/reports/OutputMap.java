package org.sinrlab.reports;

import java.awt.Color;
import java.awt.Shape;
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
  /** Up to so many values have a colour and a shape each, which the legend explains. */
  private static final int LEGEND_ENTRIES = 7;

  /**
   * With more values than the legend has, up to so many stations get theirs written beside them.
   */
  private static final int LABELLED_STATIONS = 120;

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
        "What %s puts out: %d different value%s"
            .formatted(
                result.scenario().algorithm().name(), groups.size(), groups.size() == 1 ? "" : "s");
    MapCanvas canvas =
        new MapCanvas(network, Maps.title(network, window, subject), window.stations(), 0.2);
    List<String> values = List.copyOf(groups.keySet());
    boolean explained = values.size() <= LEGEND_ENTRIES;
    boolean labelled =
        !explained
            && window.stations().length <= LABELLED_STATIONS
            && values.stream().allMatch(value -> value.length() <= 6);
    for (int k = 0; k < Math.min(LEGEND_ENTRIES, values.size()); k++) {
      canvas.legend(values.get(k), mark(values, k, 20));
    }
    if (!explained) {
      canvas.legend("and " + (values.size() - LEGEND_ENTRIES) + " more", (graphics, x, y) -> {});
    }
    if (!silent.isEmpty()) {
      canvas.legend("no output", Palette.GREY);
    }
    Maps.legendForMissed(canvas, result);
    double size = 1.4 * Maps.dot(window);
    return Optional.of(
        canvas.figure(
            graphics -> {
              Maps.faintLinks(graphics, canvas, window);
              canvas.marks(graphics, stream(silent), Palette.GREY, SeriesMarkers.CIRCLE, size);
              for (int k = 0; k < values.size(); k++) {
                canvas.marks(
                    graphics,
                    stream(groups.getOrDefault(values.get(k), List.of())),
                    mark(values, k, size));
              }
              Maps.markMissed(graphics, canvas, result, size);
              if (labelled) {
                canvas.labels(graphics, window.stations(), text);
              }
            }));
  }

  /** The members of a set stand out, and those that put out false recede. */
  private static Legend.Swatch mark(List<String> values, int k, double size) {
    boolean outside = values.get(k).equals("false") && values.size() <= 2;
    return (graphics, x, y) -> {
      Shape shape = new SeriesStyle(outside ? 0 : k).shape(x, y, (outside ? 0.3 : 0.5) * size);
      graphics.setColor(outside ? Color.WHITE : Palette.category(k));
      graphics.fill(shape);
      if (outside) {
        graphics.setColor(Color.DARK_GRAY);
        graphics.setStroke(Print.pen(size / 10));
        graphics.draw(shape);
      }
    };
  }

  private static IntStream stream(List<Integer> stations) {
    return stations.stream().mapToInt(station -> station);
  }
}
