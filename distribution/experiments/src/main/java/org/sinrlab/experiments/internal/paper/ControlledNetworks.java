package org.sinrlab.experiments.internal.paper;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.lowerbounds.Fan;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Series of networks of range 1 that no family gives, as CSV texts by the name of their file. */
final class ControlledNetworks {
  private static final int LINE_LENGTH = 32;
  private static final double LINE_STEP = 0.75;

  private ControlledNetworks() {}

  /**
   * Returns lines that differ only in their granularity, 2^k for each k given. The source is at the
   * origin, where doubles are dense enough, and one more station stands very close beside it.
   */
  static Map<String, String> linesWithOneClosePair(IntStream granularityBits) {
    return series(
        "granularity-",
        granularityBits,
        bits ->
            Stream.concat(
                IntStream.range(0, LINE_LENGTH).mapToObj(k -> new Point(k * LINE_STEP, 0)),
                Stream.of(new Point(0, Math.scalb(1.0, -bits)))));
  }

  /** Returns fans of so many gadgets, with each exit above the last station of its row. */
  static Map<String, String> fansWithFarExits(int gadgets, IntStream rowSizes) {
    return series(
        "fan-",
        rowSizes,
        size ->
            Fan.ofDegree(Physics.DEFAULT, gadgets, size)
                .network(IntStream.generate(() -> size - 1).limit(gadgets).toArray())
                .deployment()
                .stations()
                .stream()
                .map(Station::position));
  }

  /** Returns gadgets of a fan whose exit hides nothing, as it is in range of the whole row. */
  static Map<String, String> openFans(IntStream rowSizes) {
    return series(
        "open-fan-",
        rowSizes,
        size ->
            Stream.of(
                    Stream.of(new Point(0, 0)),
                    IntStream.range(0, size).mapToObj(k -> new Point(0.7 * k / size, 0.7)),
                    Stream.of(new Point(0.35, 1.6)))
                .flatMap(points -> points));
  }

  private static Map<String, String> series(
      String prefix, IntStream values, IntFunction<Stream<Point>> layout) {
    Map<String, String> files = new LinkedHashMap<>();
    values.forEach(value -> files.put(prefix + value + ".csv", csv(layout.apply(value).toList())));
    return files;
  }

  /** Seventeen digits name a double exactly, and alike on every version of Java. */
  private static String csv(List<Point> points) {
    return IntStream.range(0, points.size())
        .mapToObj(
            k -> Prose.format("%d,%.17g,%.17g\n", k + 1, points.get(k).x(), points.get(k).y()))
        .collect(Collectors.joining("", "id,x,y\n", ""));
  }
}
