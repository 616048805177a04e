package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;

/** The air of the built-in SINR channels: signals fall as a power of the distance, and may fade. */
final class PathLossAir implements Air {
  /** Between this and its inverse, squares and sums of doubles keep their accuracy. */
  private static final double SAFE = 0x1p400;

  private final Network network;
  private final Physics physics;
  private final Transmitters transmitters;
  private final double[] powers;
  private final Point[] places;
  private final boolean sensitive;
  private final @Nullable Fade fade;

  /** The factor on the signal between two stations. */
  interface Fade {
    double between(int sender, int listener);
  }

  PathLossAir(Network network, Transmitters transmitters, boolean sensitive, @Nullable Fade fade) {
    this.network = network;
    this.transmitters = transmitters;
    this.sensitive = sensitive;
    this.fade = fade;
    physics = network.physics();
    powers = transmitters.powersIn(network);
    places = new Point[powers.length];
    Arrays.setAll(places, k -> network.station(transmitters.station(k)).position());
  }

  @Override
  public Arrivals at(int listener) {
    double[] faded = powers;
    if (fade != null) {
      faded = powers.clone();
      for (int k = 0; k < faded.length; k++) {
        faded[k] *= fade.between(transmitters.station(k), listener);
      }
    }
    return arrivals(network.station(listener).position(), faded);
  }

  @Override
  public Optional<Arrivals> at(Point point) {
    return fade == null ? Optional.of(arrivals(point, powers)) : Optional.empty();
  }

  /** The unit is the signal of power 1 from the range. */
  private Arrivals arrivals(Point at, double[] strengths) {
    double noise = 1 / (1 + physics.epsilon()) / physics.beta();
    double[] signals = new double[places.length];
    boolean safe = noise > 1 / SAFE;
    for (int k = 0; k < signals.length; k++) {
      double dx = (places[k].x() - at.x()) / physics.range();
      double dy = (places[k].y() - at.y()) / physics.range();
      double squared = dx * dx + dy * dy;
      double alpha = physics.alpha();
      signals[k] =
          strengths[k]
              / (alpha == 3 ? squared * Math.sqrt(squared) : StrictMath.pow(squared, alpha / 2));
      safe &= signals[k] > 1 / SAFE && signals[k] < SAFE;
    }
    return safe
        ? new Arrivals(transmitters, k -> signals[k], noise, sensitive ? 1 : 0, physics.beta())
        : rescaled(at, strengths);
  }

  /** Here the unit is the strongest signal, which holds at any scale. */
  private Arrivals rescaled(Point at, double[] strengths) {
    double[] levels = new double[places.length];
    double logRange = StrictMath.log(physics.range());
    for (int k = 0; k < levels.length; k++) {
      double distance = Math.max(Double.MIN_VALUE, places[k].distanceTo(at));
      levels[k] =
          StrictMath.log(strengths[k]) + physics.alpha() * (logRange - StrictMath.log(distance));
    }
    double unit = Arrays.stream(levels).max().orElseThrow();
    return new Arrivals(
        transmitters,
        k -> StrictMath.exp(levels[k] - unit),
        StrictMath.exp(-unit - StrictMath.log1p(physics.epsilon())) / physics.beta(),
        sensitive ? StrictMath.exp(-unit) : 0,
        physics.beta());
  }
}
