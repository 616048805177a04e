package org.sinrlab.local;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sinrlab.engine.Result;
import org.sinrlab.engine.Scenario;
import org.sinrlab.engine.Simulator;
import org.sinrlab.engine.Until;
import org.sinrlab.engine.algorithm.Knowledge;
import org.sinrlab.engine.algorithm.LocalAlgorithm;
import org.sinrlab.engine.algorithm.LocalContext;
import org.sinrlab.engine.algorithm.Plan;
import org.sinrlab.engine.observer.Invariant;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Networks for the tests of this module. */
final class TestNetworks {
  private TestNetworks() {}

  static Simulator simulator() {
    return Simulator.standard();
  }

  /** Reads an id,x,y resource of range 1, whose first row is the source. */
  static Network read(String name, Physics physics) throws IOException {
    List<Station> stations =
        Files.readAllLines(Path.of("src/test/resources", name)).stream()
            .skip(1)
            .map(line -> line.split(","))
            .map(
                row ->
                    new Station(
                        Long.parseLong(row[0]),
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2])))
            .toList();
    return Network.of(Deployment.of(stations), physics).withSource(stations.get(0).id());
  }

  /** Grows a connected network around the origin, with sparse IDs and steps down to 2^-scales. */
  static Network grown(long seed, int n, int scales, Physics physics) {
    SplittableRandom random = new SplittableRandom(seed);
    long[] ids = random.longs(1, 1L << 40).distinct().limit(n).toArray();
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
      Point point = new Point(from.x() + step * Math.cos(angle), from.y() + step * Math.sin(angle));
      if (!points.contains(point)) {
        points.add(point);
      }
    }
    List<Station> stations =
        IntStream.range(0, n).mapToObj(k -> new Station(ids[k], points.get(k))).toList();
    return Network.of(Deployment.of(stations), physics);
  }

  /** Numbers the points, given as x and y in turn, from 1. */
  static Network of(double... xy) {
    return Network.of(
        Deployment.of(
            IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new Station(k + 1, xy[2 * k], xy[2 * k + 1]))
                .toList()),
        Physics.DEFAULT);
  }

  /** Runs stations that need no global parameter until they are quiet, with these checks. */
  static Result runAlone(Network network, List<Invariant> checks, Plan<LocalContext> plan) {
    record Alone(
        String name, String description, List<Invariant> invariants, Plan<LocalContext> fixed)
        implements LocalAlgorithm {
      @Override
      public Plan<LocalContext> plan(Knowledge knowledge) {
        return fixed;
      }
    }
    return simulator()
        .run(
            Scenario.of(network, new Alone("part", "one part alone", checks, plan))
                .withChecks(true)
                .withUntil(Until.QUIET));
  }
}
