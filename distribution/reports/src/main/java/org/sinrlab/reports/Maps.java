package org.sinrlab.reports;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.problem.Miss;
import org.sinrlab.engine.problem.Problem;
import org.sinrlab.engine.problem.Wake;
import org.sinrlab.formats.support.Numbers;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Receptions;

/** Figures of a network, of a run's progress, and of one round. */
public final class Maps {
  private static final Color ZONE = new Color(0xbfe3f7);
  private static final Color LINK = new Color(0xc8c8c8);

  /** The size of the mark of the source. */
  private static final int SOURCE = 24;

  /** Up to this size, a figure gives each station's ID. */
  private static final int NAMED_STATIONS = 40;

  private Maps() {}

  /** Returns the stations and the communication graph. */
  public static Figure network(Network network) {
    Window window = Window.of(network);
    MapCanvas canvas =
        new MapCanvas(
            network,
            title(
                network,
                window,
                String.format(
                    Locale.ROOT,
                    "%,d stations at range %s",
                    network.size(),
                    Numbers.brief(network.physics().range()))),
            window.stations(),
            0.2);
    canvas.legend("station", Palette.BLUE);
    if (window.links().length > 0) {
      canvas.legend(
          "link",
          (graphics, x, y) -> {
            graphics.setColor(LINK);
            graphics.fill(new Rectangle2D.Double(x - 12, y - 1.5, 24, 3));
          });
    }
    canvas.legend("source", Palette.VERMILION, SeriesMarkers.DIAMOND);
    return canvas.figure(
        graphics -> {
          canvas.lines(graphics, window.links(), LINK, Math.min(1.6, dot(window) / 8));
          canvas.marks(
              graphics,
              Arrays.stream(window.stations()),
              Palette.BLUE,
              SeriesMarkers.CIRCLE,
              dot(window));
          canvas.marks(
              graphics,
              IntStream.of(network.source()),
              Palette.VERMILION,
              SeriesMarkers.DIAMOND,
              SOURCE);
          name(graphics, canvas, network);
        });
  }

  /** Returns the stations coloured by the round in which each was informed, or otherwise done. */
  public static Figure wave(Result result) {
    Network network = result.scenario().network();
    Window window = Window.of(network);
    Problem problem = result.scenario().problem();
    String algorithm = result.scenario().algorithm().name();
    String subject =
        "When each station is "
            + problem
                .participle()
                .map(word -> word + " by ")
                .orElse("done with " + problem.name() + " under ")
            + algorithm;
    MapCanvas canvas =
        new MapCanvas(network, title(network, window, subject), window.stations(), 0.2);
    boolean hasSource = problem.wake().equals(Wake.SOURCE);
    long last =
        Arrays.stream(window.stations())
            .mapToLong(k -> result.informedAt(k).orElse(0))
            .max()
            .orElseThrow();
    long step = last / Palette.RAMP.size() + 1;
    for (int band = 0; band < Palette.RAMP.size() && band * step <= last; band++) {
      canvas.legend(
          String.format(Locale.ROOT, "by round %,d", Math.min(last, (band + 1) * step - 1)),
          Palette.RAMP.get(band));
    }
    if (result.informed() < network.size()) {
      canvas.legend("never", Palette.GREY);
    }
    legendForMissed(canvas, result);
    if (hasSource) {
      canvas.legend("source", Palette.VERMILION, SeriesMarkers.DIAMOND);
    }
    return canvas.figure(
        graphics -> {
          faintLinks(graphics, canvas, window);
          for (int band = -1; band < Palette.RAMP.size(); band++) {
            int wanted = band;
            IntStream stations =
                Arrays.stream(window.stations())
                    .filter(k -> Math.floorDiv(result.informedAt(k).orElse(-1), step) == wanted);
            canvas.marks(
                graphics,
                stations,
                disc(band < 0 ? Palette.GREY : Palette.RAMP.get(band), 1.4 * dot(window)));
          }
          markMissed(graphics, canvas, result, 1.4 * dot(window));
          if (hasSource) {
            canvas.marks(
                graphics,
                IntStream.of(network.source()),
                Palette.VERMILION,
                SeriesMarkers.DIAMOND,
                SOURCE);
          }
          name(graphics, canvas, network);
        });
  }

  /**
   * Returns the SINR diagram of a round: who hears whom, and where each transmitter is decoded, if
   * the channel can say.
   */
  public static Figure round(Network network, Round round) {
    int[] senders = round.transmissions().stream().mapToInt(Round.Transmission::station).toArray();
    // In a large network, zones would be specks, so the view closes in on the busiest part.
    double half = 7 * network.physics().range();
    Point centre =
        Arrays.stream(senders)
            .limit(1000)
            .mapToObj(k -> network.station(k).position())
            .max(
                Comparator.comparingLong(
                    point ->
                        Arrays.stream(senders)
                            .filter(k -> isNear(point, network.station(k).position(), half))
                            .count()))
            .orElseThrow();
    int[] shown =
        IntStream.range(0, network.size())
            .filter(k -> isNear(centre, network.station(k).position(), half))
            .limit(20_000)
            .toArray();
    String title =
        String.format(Locale.ROOT, "Round %,d", round.number())
            + (round.activity().isEmpty() ? "" : ": " + round.activity());
    MapCanvas canvas =
        new MapCanvas(
            network, title + (shown.length < network.size() ? " (detail)" : ""), shown, 0.6);
    canvas.legend("transmits", Palette.VERMILION, SeriesMarkers.TRIANGLE_UP);
    canvas.legend("hears", Palette.BLUE);
    canvas.legend("in range, drowned", Color.BLACK, SeriesMarkers.CROSS);
    canvas.legend("other station", Palette.GREY);
    Optional<Air> air = round.air().filter(each -> each.at(centre).isPresent());
    air.ifPresent(each -> canvas.legend("reception zone", ZONE, SeriesMarkers.SQUARE));
    Receptions heard = round.receptions();
    int[] drowned = Frame.drowned(network, round).toArray();
    return canvas.figure(
        graphics -> {
          double size = Math.max(6, Math.min(13, canvas.pixelsPerRange() / 8));
          air.ifPresent(each -> zones(graphics, canvas, each, network.size()));
          canvas.marks(
              graphics,
              IntStream.range(0, network.size()),
              Palette.GREY,
              SeriesMarkers.CIRCLE,
              size * 0.8);
          canvas.lines(
              graphics,
              IntStream.range(0, heard.size())
                  .flatMap(k -> IntStream.of(heard.sender(k), heard.receiver(k)))
                  .toArray(),
              Palette.BLUE,
              size / 9);
          canvas.marks(
              graphics,
              IntStream.range(0, heard.size()).map(heard::receiver),
              Palette.BLUE,
              SeriesMarkers.CIRCLE,
              size);
          canvas.marks(
              graphics, Arrays.stream(drowned), Color.BLACK, SeriesMarkers.CROSS, size + 3);
          canvas.marks(
              graphics,
              Arrays.stream(senders),
              Palette.VERMILION,
              SeriesMarkers.TRIANGLE_UP,
              2 * size);
          name(graphics, canvas, network);
        });
  }

  /** Returns the stations that an unmet goal lacks: those not done, and those that it names. */
  static IntStream missed(Result result) {
    Network network = result.scenario().network();
    boolean fromSource = result.scenario().problem().wake().equals(Wake.SOURCE);
    IntStream open =
        IntStream.range(0, result.isComplete() ? 0 : network.size())
            .filter(result::concerns)
            .filter(k -> result.doneAt(k).isEmpty() && (!fromSource || network.isReachable(k)));
    return IntStream.concat(result.misses().stream().mapToInt(Miss::station), open)
        .filter(k -> k != Miss.NOBODY)
        .distinct();
  }

  static void legendForMissed(MapCanvas canvas, Result result) {
    if (missed(result).findAny().isPresent()) {
      canvas.legend("missed", Color.BLACK, SeriesMarkers.CROSS);
    }
  }

  static void markMissed(Graphics2D graphics, MapCanvas canvas, Result result, double size) {
    canvas.marks(
        graphics, missed(result).limit(20_000), Color.BLACK, SeriesMarkers.CROSS, size + 8);
  }

  static void faintLinks(Graphics2D graphics, MapCanvas canvas, Window window) {
    if (window.stations().length <= 2000) {
      canvas.lines(graphics, window.links(), LINK, dot(window) / 10);
    }
  }

  /**
   * Has an edge where there is room, without which pale stations vanish among the links in grey.
   */
  private static Legend.Swatch disc(Color colour, double size) {
    return (graphics, x, y) -> {
      Ellipse2D disc = new Ellipse2D.Double(x - size / 2, y - size / 2, size, size);
      graphics.setColor(colour);
      graphics.fill(disc);
      if (size > 6) {
        graphics.setColor(Color.DARK_GRAY);
        graphics.setStroke(Print.pen(1.2));
        graphics.draw(disc);
      }
    };
  }

  private static void name(Graphics2D graphics, MapCanvas canvas, Network network) {
    if (network.size() <= NAMED_STATIONS) {
      canvas.labels(
          graphics,
          IntStream.range(0, network.size()).toArray(),
          k -> Long.toString(network.station(k).id()));
    }
  }

  private static void zones(Graphics2D graphics, MapCanvas canvas, Air air, int stations) {
    Rectangle2D area = canvas.area();
    BufferedImage image =
        new BufferedImage(
            (int) area.getWidth(), (int) area.getHeight(), BufferedImage.TYPE_INT_ARGB);

    for (int row = 0; row < image.getHeight(); row++) {
      for (int column = 0; column < image.getWidth(); column++) {
        Point at = canvas.pointAt((int) area.getX() + column, (int) area.getY() + row);
        // Clear pixels have the colour too, or a viewer that smooths them draws a dark fringe.
        boolean inside = air.at(at).orElseThrow().decodable().orElse(stations) < stations;
        image.setRGB(column, row, inside ? ZONE.getRGB() : ZONE.getRGB() & 0xffffff);
      }
    }
    graphics.drawImage(
        image, (int) area.getX(), (int) area.getY(), image.getWidth(), image.getHeight(), null);
  }

  private static boolean isNear(Point first, Point second, double distance) {
    return Math.abs(first.x() - second.x()) <= distance
        && Math.abs(first.y() - second.y()) <= distance;
  }

  static String title(Network network, Window window, String subject) {
    return subject
        + (window.stations().length < network.size()
            ? String.format(
                Locale.ROOT, " (the %,d nearest to the source)", window.stations().length)
            : "");
  }

  static double dot(Window window) {
    return Math.max(2.2, Math.min(13, 200 / Math.sqrt(window.stations().length)));
  }
}
