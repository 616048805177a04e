package org.sinrlab.lowerbounds.rules;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sinrlab.engine.Scenario;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/** The networks on which the rules are checked, and the ways in which they are changed. */
final class Stages {
  /** Small enough to step, with a crowded box and several hops. */
  static final Network SMALL = small(3.1, 0);

  /** The same, with its last station elsewhere. */
  static final Network SMALL_MOVED = small(2.9, -0.8);

  /** A spiral of 30 stations that is crowded in the middle, with IDs in no order. */
  static final Network LARGER =
      Network.of(
          Deployment.of(
              IntStream.rangeClosed(1, 30)
                  .mapToObj(
                      k ->
                          new Station(
                              12L * k % 31,
                              0.055 * k * StrictMath.cos(2.4 * k),
                              0.055 * k * StrictMath.sin(2.4 * k)))
                  .toList()),
          Physics.DEFAULT);

  private Stages() {}

  private static Network small(double lastX, double lastY) {
    double[] xy = {
      0, 0, 0.75, 0.25, 0.8, 0.1, 0.9, 0.3, 1.6, 0.2, 2.3, 0.1, 2.2, -0.4, lastX, lastY
    };
    return Network.of(
        Deployment.of(
            IntStream.range(0, xy.length / 2)
                .mapToObj(k -> new Station(k + 1L, xy[2 * k], xy[2 * k + 1]))
                .toList()),
        Physics.DEFAULT);
  }

  /** Returns the same run, with each station at the place that a function gives for its index. */
  static Scenario moved(Scenario scenario, IntFunction<Point> place) {
    Network network = scenario.network();
    List<Station> stations =
        IntStream.range(0, network.size())
            .mapToObj(k -> new Station(network.station(k).id(), place.apply(k)))
            .toList();
    return scenario.withNetwork(
        Network.of(Deployment.of(stations), network.physics())
            .withSource(network.station(network.source()).id())
            .withIdSpace(network.idSpace()));
  }
}
