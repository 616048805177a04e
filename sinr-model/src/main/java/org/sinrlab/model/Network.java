package org.sinrlab.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.grid.Box;
import org.sinrlab.model.grid.PivotalGrid;
import org.sinrlab.model.internal.BoxTable;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.Flood;
import org.sinrlab.model.internal.Granularity;
import org.sinrlab.model.internal.Neighbors;

/**
 * A deployment with its physics, its source and its ID space. Immutable and safe to share.
 *
 * <p>Two stations are neighbours in the communication graph when they are at most the range apart,
 * decided exactly. Edges are never stored, so memory is linear however dense the graph is. Each
 * measure is computed with a k-d tree when first asked for.
 */
public final class Network {
  private final Deployment deployment;
  private final Physics physics;
  private final int source;
  private final long idSpace;
  private final @Nullable StationPowers powers;
  private final Lazy<int[]> hops;
  private final Lazy<Integer> maxDegree;
  private final Lazy<Granularity> granularity;
  private final Lazy<BoxTable> boxes;

  private Network(
      Deployment deployment,
      Physics physics,
      int source,
      long idSpace,
      @Nullable StationPowers powers) {
    this.powers = powers;
    this.deployment = deployment;
    this.physics = physics;
    this.source = source;
    this.idSpace = idSpace;
    double range = physics.range();
    hops =
        new Lazy<>(
            () ->
                powers == null
                    ? Flood.hops(deployment.tree(), range, source)
                    : powers.hops(source));
    maxDegree =
        new Lazy<>(
            () ->
                powers == null
                    ? Neighbors.maxDegree(deployment.tree(), range)
                    : powers.maxDegree());
    granularity = new Lazy<>(() -> Granularity.of(deployment.tree(), range));
    boxes = new Lazy<>(() -> new BoxTable(deployment.stations(), new PivotalGrid(range)));
  }

  /** Creates a network whose source has the least ID and whose ID space ends at the largest. */
  public static Network of(Deployment deployment, Physics physics) {
    return new Network(deployment, physics, 0, deployment.id(deployment.size() - 1), null);
  }

  /** Returns the same network with the station of this ID as its source. */
  public Network withSource(long id) {
    int index =
        deployment
            .indexOf(id)
            .orElseThrow(() -> new InputException("the source " + id + " is not a station"));
    return new Network(deployment, physics, index, idSpace, powers);
  }

  /** Returns the same network with IDs drawn from 1 to {@code newIdSpace}. */
  public Network withIdSpace(long newIdSpace) {
    long largest = deployment.id(size() - 1);
    if (newIdSpace < largest) {
      throw new InputException(
          "the ID space must be at least the largest ID, " + largest + ", not " + newIdSpace);
    }
    return new Network(deployment, physics, source, newIdSpace, powers);
  }

  /**
   * Returns the same network with a transmission power for each listed ID, and power 1 for the
   * others. Power P reaches P^(1/α) times the range. The communication graph is then directed: a
   * station's neighbours are those that hear it.
   *
   * @throws InputException unless each power is from 1e-30 to 1e30, and α is at most 100
   */
  public Network withPowers(Map<Long, Double> byId) {
    boolean uniform = byId.values().stream().allMatch(power -> power == 1);
    return new Network(
        deployment,
        physics,
        source,
        idSpace,
        uniform ? null : new StationPowers(deployment, physics, byId));
  }

  /** Tells whether every station has power 1, as the paper assumes. */
  public boolean hasUniformPower() {
    return powers == null;
  }

  /** Returns the transmission power of the station with this index. */
  public double power(int index) {
    return powers == null ? 1 : powers.of(index);
  }

  /** Returns the stations and their labels. */
  public Deployment deployment() {
    return deployment;
  }

  /** Returns the physical parameters. */
  public Physics physics() {
    return physics;
  }

  /** Returns the number of stations, n. */
  public int size() {
    return deployment.size();
  }

  /** Returns the station with this index. */
  public Station station(int index) {
    return deployment.stations().get(index);
  }

  /** Returns the index of the source. */
  public int source() {
    return source;
  }

  /** Returns N, the largest ID that a station may have. */
  public long idSpace() {
    return idSpace;
  }

  /** Returns the indices of a station's neighbours, ascending. Each call searches anew. */
  public int[] neighbors(int index) {
    return powers == null
        ? Neighbors.of(deployment.tree(), physics.range(), index)
        : powers.neighbors(index);
  }

  /** Tells, exactly, whether the second of these indices is among the first one's neighbours. */
  public boolean reaches(int sender, int listener) {
    return sender != listener
        && ExactSinr.reaches(
            physics, power(sender), station(sender).position(), station(listener).position());
  }

  /** Tells whether the communication graph has a path from the source to this station. */
  public boolean isReachable(int index) {
    return hops.get()[index] >= 0;
  }

  /** Returns how many stations have a path from the source, the source included. */
  public int reachable() {
    return (int) Arrays.stream(hops.get()).filter(count -> count >= 0).count();
  }

  /** Returns D, the most hops from the source to a reachable station. */
  public int eccentricity() {
    return Arrays.stream(hops.get()).max().orElseThrow();
  }

  /** Returns Δ, the most neighbours that a station has. */
  public int maxDegree() {
    return maxDegree.get();
  }

  /**
   * Returns log₂ g, rounded, where the granularity g is the range over the least distance between
   * two stations. g itself can be too large for a double. A single station has g = 1.
   */
  public double log2Granularity() {
    return granularity.get().log2();
  }

  /**
   * Returns, exactly, the least k ≥ 0 with 2^k ≥ g. From this depth of the grid on, no cell holds
   * two stations.
   */
  public int granularityDepth() {
    return granularity.get().depth();
  }

  /** Returns the pivotal grid of this network's range. */
  public PivotalGrid grid() {
    return new PivotalGrid(physics.range());
  }

  /** Returns the stations in a box of the pivotal grid, in order of ID. */
  public List<Station> stationsIn(Box box) {
    return boxes.get().stationsIn(box);
  }

  /** Tells whether the station with this index has a neighbour in a box of the pivotal grid. */
  public boolean hasNeighborIn(int index, Box box) {
    return powers == null
        ? boxes.get().hasNeighborIn(station(index).position(), box)
        : Arrays.stream(neighbors(index))
            .anyMatch(other -> grid().box(station(other).position()).equals(box));
  }
}
