package org.sinrlab.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;
import org.sinrlab.model.family.Lattice;
import org.sinrlab.model.family.Uniform;

/** Small connected networks of range 1 on which algorithms tend to go wrong. */
public final class Zoo {
  private Zoo() {}

  /** Returns the standard collection by name, with the default physics. */
  public static Map<String, Network> networks() {
    Map<String, Network> zoo = new LinkedHashMap<>();
    zoo.put("one station", of(-5, -5));
    zoo.put("two stations at the range", of(-0.5, 0, 0.5, 0));
    zoo.put("two stations almost on one spot", of(0, 0, 1e-300, 0));
    zoo.put("equidistant twins", of(0, 0, 0.75, 0.25, 0.75, -0.25, 1.5, 0, 2.25, 0));
    zoo.put(
        "a lattice with every link at the range",
        Network.of(Lattice.generate(25, 5, 1), Physics.DEFAULT).withSource(13));
    zoo.put("uniform", Network.of(Uniform.generate(60, 8, 1), Physics.DEFAULT));
    zoo.put("many scales", grown(1, 30, 200, 100, Physics.DEFAULT));
    Stream.of("clumps", "needle", "halving-chain").forEach(name -> zoo.put(name, read(name)));
    return zoo;
  }

  /** Returns stations 1, 2, … at the points given as x and y in turn. Station 1 is the source. */
  public static Network of(double... xy) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new Station(k + 1L, xy[2 * k], xy[2 * k + 1]))
                .toList()),
        Physics.DEFAULT);
  }

  /**
   * Grows a random network around the origin. Half its steps are nearly the range, and the others
   * are shorter by a factor of up to 2^scales.
   *
   * @param idSpace the IDs are drawn from 1 to this, which is at least n
   */
  public static Network grown(long seed, int n, long idSpace, int scales, Physics physics) {
    if (idSpace < n) {
      throw new IllegalArgumentException(n + " stations do not fit the ID space " + idSpace);
    }
    SplittableRandom random = new SplittableRandom(seed);
    long[] ids = random.longs(0, idSpace).distinct().limit(n).toArray();
    List<Point> points = new ArrayList<>(List.of(new Point(0, 0)));
    while (points.size() < n) {
      Point from =
          points.get(
              random.nextBoolean()
                  ? points.size() - 1
                  : random.nextInt(Math.min(points.size(), 1 + random.nextInt(n))));
      double step =
          Math.scalb(
              random.nextDouble(0.5, 0.999), random.nextBoolean() ? 0 : -random.nextInt(scales));
      double angle = random.nextDouble(2 * Math.PI);
      Point point =
          new Point(
              from.x() + step * StrictMath.cos(angle), from.y() + step * StrictMath.sin(angle));
      if (!points.contains(point)) {
        points.add(point);
      }
    }
    List<Station> stations =
        IntStream.range(0, n).mapToObj(k -> new Station(ids[k] + 1, points.get(k))).toList();
    return Network.of(Deployment.of(stations), physics.withRange(1)).withIdSpace(idSpace);
  }

  private static Network read(String name) {
    try (InputStream in = Objects.requireNonNull(Zoo.class.getResourceAsStream(name + ".csv"))) {
      List<Station> stations =
          new String(in.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .skip(1)
              .map(line -> line.split(",", -1))
              .map(
                  row ->
                      new Station(
                          Long.parseLong(row[0]),
                          Double.parseDouble(row[1]),
                          Double.parseDouble(row[2])))
              .toList();
      return Network.of(Deployment.of(stations), Physics.DEFAULT).withSource(stations.get(0).id());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
