package org.sinrlab.model.internal;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collection;
import java.util.RandomAccess;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Station;

/** An unmodifiable list of stations that builds its k-d tree once, for all who ask for it. */
public final class StationList extends AbstractList<Station> implements RandomAccess {
  private final Station[] stations;
  private @Nullable KdTree tree;

  /** Copies the stations. */
  public StationList(Collection<Station> stations) {
    this.stations = stations.toArray(new Station[0]);
  }

  @Override
  public Station get(int index) {
    return stations[index];
  }

  @Override
  public int size() {
    return stations.length;
  }

  @Override
  public Spliterator<Station> spliterator() {
    return Arrays.spliterator(stations);
  }

  synchronized KdTree tree() {
    if (tree == null) {
      double[] xs = new double[stations.length];
      double[] ys = new double[stations.length];
      for (int index = 0; index < stations.length; index++) {
        xs[index] = stations[index].position().x();
        ys[index] = stations[index].position().y();
      }
      tree = new KdTree(xs, ys, KdTree.STATIONS_PER_LEAF);
    }
    return tree;
  }
}
