package org.sinrlab.reports;

import java.awt.Color;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Link;
import org.sinrlab.model.links.Capacity;
import org.sinrlab.model.links.Links;

/** The figure of a set of links that succeed together, among those left out. */
public final class LinkMap {
  private static final int MOST_LINKS = 2000;
  private static final int NAMED_STATIONS = 40;

  private LinkMap() {}

  /**
   * Returns the links on their network. Of very many, it shows those nearest to the source.
   *
   * @param power how the powers were chosen, in a word for the title
   */
  public static Figure of(Network network, Links links, Capacity capacity, String power) {
    Point source = network.station(network.source()).position();
    List<Link> shown =
        links.all().stream()
            .sorted(
                Comparator.comparingDouble(
                    link -> source.distanceTo(network.station(link.sender()).position())))
            .limit(MOST_LINKS)
            .toList();
    Set<Link> selected = new HashSet<>(capacity.selected().links());
    List<Link> chosen = shown.stream().filter(selected::contains).toList();
    List<Link> others = shown.stream().filter(link -> !selected.contains(link)).toList();
    String title =
        String.format(
            Locale.ROOT,
            "%,d of %,d links, %s power: %s%s",
            capacity.size(),
            links.all().size(),
            power,
            capacity.isOptimal()
                ? "optimal"
                : String.format(Locale.ROOT, "at most %,d", capacity.upperBound()),
            shown.size() < links.all().size() ? " (a part is shown)" : "");
    int[] stations = Arrays.stream(ends(shown)).sorted().distinct().toArray();
    MapCanvas canvas = new MapCanvas(network, title, stations, 0.2);
    canvas.legend("chosen sender", Palette.VERMILION, SeriesMarkers.DIAMOND);
    canvas.legend("chosen receiver", Palette.BLUE);
    if (!others.isEmpty()) {
      canvas.legend("left out", Palette.GREY);
    }
    double dot = Math.max(3, Math.min(9, 80 / Math.sqrt(shown.size())));
    return canvas.figure(
        graphics -> {
          canvas.lines(graphics, ends(others), Palette.GREY, dot / 9);
          canvas.marks(
              graphics,
              others.stream().mapToInt(Link::sender),
              Palette.GREY,
              SeriesMarkers.DIAMOND,
              0.8 * dot);
          canvas.marks(
              graphics,
              others.stream().mapToInt(Link::receiver),
              Palette.GREY,
              SeriesMarkers.CIRCLE,
              0.6 * dot);
          canvas.lines(graphics, ends(chosen), Color.BLACK, dot / 4.5);
          canvas.marks(
              graphics,
              chosen.stream().mapToInt(Link::sender),
              Palette.VERMILION,
              SeriesMarkers.DIAMOND,
              1.2 * dot);
          canvas.marks(
              graphics,
              chosen.stream().mapToInt(Link::receiver),
              Palette.BLUE,
              SeriesMarkers.CIRCLE,
              dot);
          if (stations.length <= NAMED_STATIONS) {
            canvas.labels(graphics, stations, k -> Long.toString(network.deployment().id(k)));
          }
        });
  }

  private static int[] ends(List<Link> links) {
    return links.stream()
        .flatMapToInt(link -> IntStream.of(link.sender(), link.receiver()))
        .toArray();
  }
}
