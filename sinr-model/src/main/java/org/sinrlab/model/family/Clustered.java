package org.sinrlab.model.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Point;
import org.sinrlab.model.Station;

/**
 * Clusters of equal size. Stations 1 to {@code clusters} are the centres, a sparse {@link Uniform}
 * network; the others are uniform in discs around them. So it is connected at range 1.
 */
public final class Clustered {
  private static final double CENTRE_DEGREE = 6;

  private Clustered() {}

  /** Places n stations in clusters of a radius from 1e-6 to 1; at most n clusters are made. */
  public static Deployment generate(int n, int clusters, double radius, long seed) {
    if (!(radius >= 1e-6 && radius <= 1)) {
      throw new InputException("a cluster's radius must be from 1e-6 to 1, not " + radius);
    }
    List<Station> centres = Uniform.generate(Math.min(n, clusters), CENTRE_DEGREE, seed).stations();
    List<Station> stations = new ArrayList<>(centres);
    Set<Point> taken =
        centres.stream().map(Station::position).collect(Collectors.toCollection(HashSet::new));
    SplittableRandom random = new SplittableRandom(seed).split();
    while (stations.size() < n) {
      Point centre = centres.get(stations.size() % centres.size()).position();
      Point point =
          new Point(
              centre.x() + radius * (2 * random.nextDouble() - 1),
              centre.y() + radius * (2 * random.nextDouble() - 1));
      if (centre.isWithin(radius, point) && taken.add(point)) {
        stations.add(new Station(stations.size() + 1L, point));
      }
    }
    return Deployment.of(stations);
  }
}
