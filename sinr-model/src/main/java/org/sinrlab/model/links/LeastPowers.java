package org.sinrlab.model.links;

import java.util.Arrays;

/**
 * The least powers of a growing set of links, in doubles. They solve p = need + F · p, where F
 * holds the factors. It keeps the inverse of I − F, so a further link costs k² steps.
 */
final class LeastPowers {
  private final Coupling coupling;

  /** Each link is given this many times what it needs. */
  private final double scale;

  private final int[] links;
  private final double[] powers;
  private final double[][] inverse;
  private int size;

  /**
   * Of the last link tried: its factors from the members, and their rise for a unit of its power.
   */
  private final double[] incoming;

  private final double[] rise;

  LeastPowers(Coupling coupling, int most, double scale) {
    this.coupling = coupling;
    this.scale = scale;
    links = new int[most];
    powers = new double[most];
    inverse = new double[most][];
    incoming = new double[most];
    rise = new double[most];
  }

  /** Takes a link in, if no power then exceeds the limit. It shares no station with a member. */
  boolean add(int link, double limit) {
    double[] outgoing = new double[size];
    double demand = Math.max(Coupling.WEAKEST, scale * coupling.needs[link]);
    for (int k = 0; k < size; k++) {
      incoming[k] = scale * coupling.factor(links[k], link);
      outgoing[k] = scale * coupling.factor(link, links[k]);
      demand += incoming[k] * powers[k];
    }
    double echo = 0;
    for (int k = 0; k < size; k++) {
      double sum = 0;
      double[] row = inverse[k];
      for (int j = 0; j < size; j++) {
        sum += row[j] * outgoing[j];
      }
      rise[k] = sum;
      echo += incoming[k] * sum;
    }
    double power = demand / (1 - echo);
    boolean fits = echo < 1 && power <= highest(limit);
    if (fits) {
      take(link, power, 1 / (1 - echo));
    }
    return fits;
  }

  Served served() {
    return new Served(Arrays.copyOf(links, size), Arrays.copyOf(powers, size));
  }

  /**
   * Returns the members' powers and then that of the link just refused, when that has risen until
   * one of them is 1.
   */
  double[] atTheLimit() {
    double[] all = new double[size + 1];
    all[size] = Math.max(Coupling.WEAKEST, highest(1));
    int top = size;
    for (int k = 0; k < size; k++) {
      all[k] = Math.min(1, powers[k] + rise[k] * all[size]);
      top = all[k] > all[top] ? k : top;
    }
    all[top] = 1;
    return all;
  }

  /** Returns the most power for the last link tried that keeps all within a limit. */
  private double highest(double limit) {
    double most = limit;
    for (int k = 0; k < size; k++) {
      most = rise[k] == 0 ? most : Math.min(most, (limit - powers[k]) / rise[k]);
    }
    return most;
  }

  private void take(int link, double power, double gain) {
    double[] last = new double[links.length];
    for (int k = 0; k < size; k++) {
      double weight = incoming[k] * gain;
      double[] row = inverse[k];
      for (int j = 0; j < size; j++) {
        last[j] += weight * row[j];
      }
    }
    last[size] = gain;
    for (int k = 0; k < size; k++) {
      powers[k] += rise[k] * power;
      double[] row = inverse[k];
      for (int j = 0; j <= size; j++) {
        row[j] += rise[k] * last[j];
      }
    }
    inverse[size] = last;
    links[size] = link;
    powers[size++] = power;
  }
}
