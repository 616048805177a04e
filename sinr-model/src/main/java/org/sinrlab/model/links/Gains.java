package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinrlab.model.InputException;
import org.sinrlab.model.channel.Link;

/**
 * Measured signal strengths in place of positions. A pair that is not listed neither communicates
 * nor interferes. Immutable.
 */
public final class Gains {
  private static final double LIMIT = 1e60;

  private final List<String> names;
  private final List<Link> pairs;

  /** By sender: those who hear it, ascending, and how strongly. */
  final int[][] listeners;

  final double[][] strengths;

  /**
   * Collects a table.
   *
   * @param names of the stations, by index
   * @param table the signal of each pair at power 1, as a multiple of the noise, and not in dB
   * @throws InputException unless each pair is of two stations, with a signal from 1e-60 to 1e60
   */
  public Gains(List<String> names, Map<Link, Double> table) {
    this.names = List.copyOf(names);
    pairs =
        table.keySet().stream()
            .sorted(Comparator.comparingInt(Link::sender).thenComparingInt(Link::receiver))
            .toList();
    int[] counts = new int[names.size()];
    for (Link pair : pairs) {
      Coupling.requireEnds(pair, names.size(), names::get);
      counts[pair.sender()]++;
    }
    listeners = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    strengths = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    Arrays.fill(counts, 0);
    for (Link pair : pairs) {
      double strength = Objects.requireNonNull(table.get(pair));
      if (!(strength >= 1 / LIMIT && strength <= LIMIT)) {
        throw new InputException(
            "the signal of %s must be from 1e-60 to 1e60 times the noise, not %s"
                .formatted(Coupling.describe(pair, names::get), strength));
      }
      listeners[pair.sender()][counts[pair.sender()]] = pair.receiver();
      strengths[pair.sender()][counts[pair.sender()]++] = strength;
    }
  }

  /** Returns the names of the stations, by index. */
  public List<String> names() {
    return names;
  }

  /** Returns the listed pairs, by sender and then by receiver. */
  public List<Link> pairs() {
    return pairs;
  }

  /** Returns the signal at power 1 as a multiple of the noise, or 0 if the pair is not listed. */
  public double strength(int sender, int listener) {
    int place = Arrays.binarySearch(listeners[sender], listener);
    return place < 0 ? 0 : strengths[sender][place];
  }
}
