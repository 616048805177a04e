package org.sinrlab.reports;

import java.util.function.DoubleUnaryOperator;
import org.sinrlab.model.Network;
import org.sinrlab.model.Point;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Arrivals;

/**
 * Finds the edge of the zone in which a sender is decoded, by asking the air along rays from it.
 */
final class ZoneOutline {
  static final int RAYS = 32;

  private static final int MOST_STEPS = 16;

  /** The edge is where the signal is within this share of what is needed. */
  private static final double CLOSE = 0.02;

  private ZoneOutline() {}

  /** Returns the distance to the edge along each ray, counterclockwise from the x axis. */
  static double[] radii(Network network, Air air, int sender) {
    Point from = network.station(sender).position();
    double[] radii = new double[RAYS];
    for (int ray = 0; ray < RAYS; ray++) {
      double across = Math.cos(2 * Math.PI * ray / RAYS);
      double along = Math.sin(2 * Math.PI * ray / RAYS);
      DoubleUnaryOperator margin =
          level -> {
            double radius = Math.min(Math.exp(level), 1e299);
            return margin(air, sender, from.x() + radius * across, from.y() + radius * along);
          };
      double guess = ray == 0 ? network.physics().range() / 8 : radii[ray - 1];
      radii[ray] = Math.exp(edge(margin, Math.log(guess), network.physics().alpha()));
    }
    return radii;
  }

  /** Returns the logarithm of how many times the signal is what is needed. */
  private static double margin(Air air, int sender, double x, double y) {
    Arrivals here = air.at(new Point(x, y)).orElseThrow();
    double share = Math.min(here.sinr(sender) / here.beta(), here.loudness(sender));
    return Math.max(-20, Math.min(20, Math.log(share > 0 ? share : 0)));
  }

  /** The margin falls about linearly in the logarithm of the distance, so few steps are needed. */
  private static double edge(DoubleUnaryOperator margin, double guess, double slope) {
    double inside = Double.NEGATIVE_INFINITY;
    double outside = Double.POSITIVE_INFINITY;
    double level = guess;
    for (int step = 0; step < MOST_STEPS && outside - inside > CLOSE / slope; step++) {
      double value = margin.applyAsDouble(level);
      if (Math.abs(value) < CLOSE) {
        return level + value / slope / 2;
      }
      inside = value > 0 ? level : inside;
      outside = value > 0 ? outside : level;
      double next = level + value / slope / (step == 0 ? 1 : 1.5);
      boolean bracketed = Double.isFinite(outside - inside);
      level =
          bracketed && (step > 3 || next <= inside || next >= outside)
              ? (inside + outside) / 2
              : next;
    }
    return level;
  }
}
