package org.sinrlab.model.links;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Link;

/**
 * Links that want to carry a message, under one choice of power. Immutable and safe to share.
 *
 * <p>A link succeeds by SINR alone, without the sensitivity condition. A set is <em>feasible</em>
 * if no two of its links share a station and all succeed at once. A verdict is what real arithmetic
 * gives for the doubles of the positions or gains and of the powers, and every set that is returned
 * is feasible at the powers that come with it.
 */
public final class Links {
  private final Coupling coupling;
  private final Feasibility feasibility;
  private final Map<Link, Integer> numbers = new HashMap<>();

  /** Found when first needed. Threads that race find the same. */
  private volatile @Nullable Cliques cliques;

  private Links(Coupling coupling, Power power) {
    this.coupling = coupling;
    for (int link = 0; link < coupling.size(); link++) {
      if (numbers.put(coupling.links.get(link), link) != null) {
        throw new InputException(coupling.describe(link) + " is listed twice");
      }
    }
    feasibility = new Feasibility(coupling, power);
  }

  /**
   * Collects links among the stations of a network.
   *
   * @throws InputException if one is repeated, or cannot succeed alone at power 1
   */
  public static Links of(Network network, List<Link> links, Power power) {
    return new Links(new PlaneCoupling(network, links), power);
  }

  /**
   * Collects links among the stations of a table.
   *
   * @param beta the SINR threshold, linear, at least 1
   * @throws InputException if one is repeated, or cannot succeed alone at power 1
   */
  public static Links of(Gains gains, double beta, List<Link> links, Power power) {
    return new Links(new TableCoupling(gains, beta, links), power);
  }

  /** Pairs the stations up in order of ID: the first sends to the second, and so on. */
  public static Links paired(Network network, Power power) {
    return of(
        network,
        IntStream.range(0, network.size() / 2).mapToObj(k -> new Link(2 * k, 2 * k + 1)).toList(),
        power);
  }

  /** Returns the links in the order given. */
  public List<Link> all() {
    return coupling.links;
  }

  /**
   * Returns, rounded, the share that one link takes of the interference that another can bear. A
   * set is feasible if the shares on each member add up to at most 1. It is 0 for a link on itself,
   * and infinite for links that share a station.
   *
   * @throws IllegalStateException under {@link Power#BEST}, where powers depend on the whole set
   */
  public double affectance(Link from, Link on) {
    double[] powers = feasibility.fixed;
    if (powers == null) {
      throw new IllegalStateException("affectance needs fixed powers: UNIFORM, LINEAR or SQRT");
    }
    int source = number(from);
    int victim = number(on);
    if (coupling.shareStation(source, victim)) {
      return source == victim ? 0 : Double.POSITIVE_INFINITY;
    }
    double load = coupling.factor(source, victim) * powers[source];
    return load == 0 ? 0 : load / Math.max(0, powers[victim] - coupling.needs[victim]);
  }

  /** Tells whether {@link #serve} finds powers for these links. */
  public boolean isFeasible(Collection<Link> set) {
    return serve(set).isPresent();
  }

  /**
   * Returns these links with powers at which all succeed, or nothing if there are none. It takes k²
   * steps for k links.
   *
   * <p>Under {@link Power#BEST} it takes k³, and the powers are the least, for a threshold raised
   * by about one part in 10¹². If the least real powers are within rounding of the limit, and no
   * doubles are found that serve, it returns nothing too.
   */
  public Optional<Slot> serve(Collection<Link> set) {
    return feasibility
        .serve(set.stream().mapToInt(this::number).sorted().distinct().toArray())
        .map(served -> served.slot(coupling));
  }

  /**
   * Takes the links from the shortest to the longest, each if all then still surely succeed. Time
   * and memory are near-linear. Under {@link Power#BEST}, among more than 600 links, it takes the
   * best of the three other powers, and lowers them to the least only for a set of up to 600.
   */
  public Capacity greedy() {
    Greedy greedy = new Greedy(feasibility);
    return new Capacity(greedy.pack(greedy.strongestFirst()).slot(coupling), cliques().cover());
  }

  /**
   * Finds the largest feasible set, and proves it so. When the time is up or the thread is
   * interrupted, it returns the best set found and a true upper bound; it always takes the time of
   * {@link #greedy}. Beyond 2,000 links it solves only parts, for the bound.
   */
  public Capacity optimum(Duration limit) {
    return new Optimum(feasibility, limit).find();
  }

  /** Puts all links into few slots, greedily, in near-linear time and memory. */
  public Timetable schedule() {
    Cliques bounds = cliques();
    int cover = Math.max(1, bounds.cover());
    return new Timetable(
        new Greedy(feasibility).schedule().stream().map(served -> served.slot(coupling)).toList(),
        Math.max(bounds.largest(), (coupling.size() + cover - 1) / cover));
  }

  private Cliques cliques() {
    Cliques known = cliques;
    if (known == null) {
      known = Cliques.of(feasibility, IntStream.range(0, coupling.size()).toArray());
      cliques = known;
    }
    return known;
  }

  private int number(Link link) {
    Integer number = numbers.get(link);
    if (number == null) {
      throw new InputException(link + " is not one of these links");
    }
    return number;
  }
}
