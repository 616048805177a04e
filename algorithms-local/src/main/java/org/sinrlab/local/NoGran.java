package org.sinrlab.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinrlab.engine.algorithm.Constants;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Station;
import org.sinrlab.model.grid.PivotalGrid;

/**
 * Splits the stations of a box into squares of O(log n) colours, such that squares of one colour
 * avoid collisions: one sender is heard in its whole square, whatever the other squares do
 * (Algorithm 3 and Lemma 2 of the paper). It is a local computation, with no communication.
 *
 * <p>It starts from the occupied cells of the grid of side γ / c. Phase i takes the squares with
 * 2^(i−1) to 2^i stations. Those far from all others get the colour (i, parity of the box); the
 * rest merge into larger squares. c = 2^O(log² n) depends on n alone, and all indices are exact.
 */
public final class NoGran {
  private final PivotalGrid grid;
  private final int separation;

  /** dᵢ, the largest side of a square in phase i. */
  private final List<BigInteger> sides = new ArrayList<>();

  private final int depth;

  /** The squares that were still uncoloured at the start of each phase, and the result. */
  record Partition(List<List<Square>> phases, Map<Station, Square> squareOf) {}

  /**
   * Prepares the partition for networks of at most n stations.
   *
   * @throws InputException if the paper's constants are asked for and β is not 1
   */
  public NoGran(Physics physics, int n, Constants constants) {
    grid = new PivotalGrid(physics.range());
    separation =
        constants == Constants.PAPER ? paperSeparation(physics, n) : tightSeparation(physics, n);
    sides.add(BigInteger.ONE);
    for (int i = 0; i < ceilLog2(n); i++) {
      sides.add(gap(i).add(side(i)).shiftLeft(2));
    }
    // Squares of one colour in different boxes are c cells apart, which must reach the last gap.
    depth = gap(ceilLog2(n)).subtract(BigInteger.ONE).bitLength();
  }

  /** Returns log₂ c: the depth of the fine grid. */
  public int depth() {
    return depth;
  }

  /** Returns the number of values that {@link Square#rank} can take: ⌈log₂ n⌉ + 1. */
  public int ranks() {
    return sides.size();
  }

  /** Returns the coloured squares of one box, given all its stations in order of ID. */
  public List<Square> squares(List<Station> box) {
    Map<Station, Square> squareOf = partition(box).squareOf();
    return box.stream()
        .filter(
            station ->
                Objects.requireNonNull(squareOf.get(station)).stations().get(0).equals(station))
        .map(squareOf::get)
        .toList();
  }

  int separation() {
    return separation;
  }

  BigInteger side(int phase) {
    return sides.get(phase);
  }

  /** xᵢ, the gap beyond which squares of phase i avoid collisions (Proposition 6). */
  private BigInteger gap(int phase) {
    return side(phase).multiply(BigInteger.valueOf(separation)).shiftLeft(phase);
  }

  Partition partition(List<Station> box) {
    if (ceilLog2(box.size()) >= ranks()
        || box.stream().map(station -> grid.box(station.position())).distinct().count() > 1) {
      throw new IllegalArgumentException(
          "NoGran takes the stations of one box, and no more than it was prepared for");
    }
    List<Square> open = new ArrayList<>();
    box.stream()
        .collect(
            Collectors.groupingBy(
                station -> grid.cell(station.position(), depth),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (cell, stations) ->
                open.add(new Square(cell.column(), cell.row(), BigInteger.ONE, stations)));
    List<List<Square>> phases = new ArrayList<>();
    Map<Station, Square> squareOf = new HashMap<>();
    while (!open.isEmpty()) {
      int phase = phases.size();
      phases.add(List.copyOf(open));
      List<Square> current = open.stream().filter(square -> square.rank() == phase).toList();
      open.removeIf(square -> square.rank() == phase);
      for (List<Square> component : components(current, gap(phase))) {
        if (component.size() == 1) {
          component.get(0).stations().forEach(station -> squareOf.put(station, component.get(0)));
        } else {
          open.add(enclose(component));
        }
      }
    }
    return new Partition(phases, squareOf);
  }

  /** Groups the squares that are joined by gaps of at most the limit, in a sweep from the left. */
  private static Collection<List<Square>> components(List<Square> squares, BigInteger limit) {
    List<Square> sorted = squares.stream().sorted(Comparator.comparing(Square::column)).toList();
    int[] parent = IntStream.range(0, sorted.size()).toArray();
    for (int k = 0; k < sorted.size(); k++) {
      Square square = sorted.get(k);
      BigInteger lastColumn = square.column().add(square.side()).add(limit);
      for (int other = k + 1;
          other < sorted.size() && sorted.get(other).column().compareTo(lastColumn) <= 0;
          other++) {
        if (root(parent, k) != root(parent, other)
            && square.distanceTo(sorted.get(other)).compareTo(limit) <= 0) {
          parent[root(parent, other)] = root(parent, k);
        }
      }
    }
    Map<Integer, List<Square>> components = new TreeMap<>();
    for (int k = 0; k < sorted.size(); k++) {
      components.computeIfAbsent(root(parent, k), key -> new ArrayList<>()).add(sorted.get(k));
    }
    return components.values();
  }

  private static int root(int[] parent, int start) {
    int at = start;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns a smallest square around the parts that stays inside their box. */
  private Square enclose(List<Square> parts) {
    BigInteger left = parts.stream().map(Square::column).reduce(BigInteger::min).orElseThrow();
    BigInteger bottom = parts.stream().map(Square::row).reduce(BigInteger::min).orElseThrow();
    BigInteger side =
        parts.stream()
            .map(
                part ->
                    part.column().subtract(left).max(part.row().subtract(bottom)).add(part.side()))
            .reduce(BigInteger::max)
            .orElseThrow();
    List<Station> stations =
        parts.stream()
            .flatMap(part -> part.stations().stream())
            .sorted(Comparator.comparingLong(Station::id))
            .toList();
    return new Square(keptInBox(left, side), keptInBox(bottom, side), side, stations);
  }

  private BigInteger keptInBox(BigInteger start, BigInteger side) {
    BigInteger boxEnd = start.shiftRight(depth).add(BigInteger.ONE).shiftLeft(depth);
    return start.min(boxEnd.subtract(side));
  }

  static int ceilLog2(int value) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(value - 1);
  }

  /** The c_α of Proposition 6 as printed: 2 · (20 · 2^(α/2) · Σ j^(1−α))^(1/α). */
  private static int paperSeparation(Physics physics, int n) {
    if (physics.beta() != 1) {
      throw new InputException(
          "the paper's constants assume beta = 1, not " + physics.beta() + "; use the tight ones");
    }
    double sum =
        IntStream.rangeClosed(1, n).mapToDouble(j -> StrictMath.pow(j, 1 - physics.alpha())).sum();
    return separation(physics, 2 * StrictMath.pow(20 * sum, 1 / physics.alpha()));
  }

  /**
   * At most (2j + 2)² − 1 other squares are nearer than j + 1 gaps, and the noise takes at most
   * 2^-α of the signal, since a square's diagonal is at most R / 2. See {@code docs/constants.md}.
   */
  private static int tightSeparation(Physics physics, int n) {
    double alpha = physics.alpha();
    double sum = 0;
    long counted = 0;
    for (int j = 1; counted < n - 1; j++) {
      long nearer = Math.min(n - 1, (2L * j + 2) * (2L * j + 2) - 1);
      sum += (nearer - counted) * StrictMath.pow(j, -alpha);
      counted = nearer;
    }
    return separation(
        physics, StrictMath.pow(physics.beta() * sum / (1 - StrictMath.pow(2, -alpha)), 1 / alpha));
  }

  /** Takes a separation in diagonals to one in sides, rounded up. */
  private static int separation(Physics physics, double diagonals) {
    double sides = Math.ceil(Math.sqrt(2) * diagonals * (1 + 1e-10));
    if (!(sides <= Integer.MAX_VALUE)) {
      throw new InputException(
          "beta = " + physics.beta() + " is too large for NoGran's constants; lower it");
    }
    return Math.max(2, (int) sides);
  }
}
