package org.sinrlab.engine.builtin;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.NetworkFamily;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** Stations spread evenly over a disc as wide as the range, so that all are neighbours. */
public final class OneHopFamily implements NetworkFamily {
  /** Just under half the range, so that rounding cannot put two stations out of it. */
  private static final double RADIUS = 0.4999;

  @Override
  public String name() {
    return "one-hop";
  }

  @Override
  public String description() {
    return "uniform in a disc as wide as the range, so that all stations are neighbours";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Families.SIZE);
  }

  @Override
  public Network generate(Arguments arguments, Physics physics, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Point> points =
        Stream.generate(
                () ->
                    new Point(
                        RADIUS * (2 * random.nextDouble() - 1),
                        RADIUS * (2 * random.nextDouble() - 1)))
            .filter(point -> point.isWithin(RADIUS, new Point(0, 0)))
            .distinct()
            .limit(arguments.get(Families.SIZE))
            .toList();
    return Network.of(
        Deployment.of(
            IntStream.range(0, points.size())
                .mapToObj(k -> new Station(k + 1L, points.get(k)))
                .toList()),
        physics);
  }
}
