package org.sinrlab.model.links;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.InputException;

/**
 * Which sets of links are feasible under one choice of power.
 *
 * <p>Under power control, doubles only propose, and the exact judge checks either answer. A yes is
 * powers up to 1 at which all links succeed. A no is powers x ≤ 1 for some subset, at which no link
 * exceeds the threshold and one fails at power 1. For suppose that powers p ≤ 1 served it. If x ≤
 * p, that link would fail at p too. Otherwise take the link with the largest x / p. Going from p to
 * x raises its signal by more than its noise and interference, so at x it would exceed the
 * threshold.
 */
final class Feasibility {
  /** The shares by which proposals leave the threshold, in the order tried. */
  private static final double[] OFFSETS = {0x1p-40, 0x1p-49, 0, 0x1p-30};

  final Coupling coupling;

  /** By link; null under power control. */
  final double @Nullable [] fixed;

  Feasibility(Coupling coupling, Power power) {
    this.coupling = coupling;
    fixed = power == Power.BEST ? null : powers(coupling, power);
    for (int link = 0; link < coupling.size(); link++) {
      if (!coupling.allSucceed(new int[] {link}, new double[] {1})) {
        throw new InputException(coupling.describe(link) + " " + coupling.weakness(link));
      }
    }
    for (int link = 0; link < coupling.size() && power != Power.UNIFORM; link++) {
      if ((fixed == null ? coupling.needs[link] : fixed[link]) < Coupling.WEAKEST) {
        throw new InputException(
            coupling.describe(link) + " is so short that its power would be below 1e-150");
      }
    }
  }

  static double[] powers(Coupling coupling, Power power) {
    return IntStream.range(0, coupling.size())
        .mapToDouble(
            link ->
                power == Power.UNIFORM
                    ? 1
                    : coupling.linearPower(link, power == Power.SQRT ? 0.5 : 1))
        .toArray();
  }

  /** Returns the set with powers that pass the exact judge, if it finds any. */
  Optional<Served> serve(int[] set) {
    if (sharesStation(set)) {
      return Optional.empty();
    }
    if (fixed != null) {
      return Optional.of(Served.at(set, fixed)).filter(at -> coupling.allSucceed(set, at.powers()));
    }
    for (double offset : OFFSETS) {
      LeastPowers least = new LeastPowers(coupling, set.length, 1 + offset);
      if (Arrays.stream(set).allMatch(link -> least.add(link, 2))) {
        double[] powers = Arrays.stream(least.served().powers()).map(p -> Math.min(1, p)).toArray();
        for (double[] tried : List.of(powers, snapped(powers))) {
          if (coupling.allSucceed(set, tried)) {
            return Optional.of(new Served(set, tried));
          }
        }
      }
      if (refutes(set, offset)) {
        break;
      }
    }
    return Optional.empty();
  }

  /**
   * Tells whether it is proved that no powers serve a set for which {@link #serve} found none. That
   * can fail only under power control, for a set within rounding of the threshold.
   */
  boolean isRefuted(int[] set) {
    return fixed != null
        || sharesStation(set)
        || Arrays.stream(OFFSETS).anyMatch(offset -> refutes(set, offset));
  }

  /** Tells whether two links surely cannot share a slot. It may miss a close call. */
  boolean clash(int first, int second) {
    if (coupling.shareStation(first, second)) {
      return true;
    }
    double low = 1 - Coupling.MARGIN;
    double firstNeed = low * coupling.needs[first];
    double secondNeed = low * coupling.needs[second];
    double onFirst = low * coupling.factor(second, first);
    double onSecond = low * coupling.factor(first, second);
    if (fixed != null) {
      return firstNeed + onFirst * fixed[second] > fixed[first]
          || secondNeed + onSecond * fixed[first] > fixed[second];
    }
    double echo = onFirst * onSecond;
    return echo + firstNeed + onFirst * secondNeed > 1
        || echo + secondNeed + onSecond * firstNeed > 1;
  }

  private boolean sharesStation(int[] set) {
    return coupling.ends(set).distinct().count() < 2L * set.length;
  }

  private boolean refutes(int[] set, double offset) {
    LeastPowers least = new LeastPowers(coupling, set.length, 1 - offset);
    for (int link : set) {
      // Stopping short of 1 also puts forward the sets that rounding has left just under it.
      if (!least.add(link, 1 - 2 * offset)) {
        double[] powers = least.atTheLimit();
        return proveNo(set, powers) || proveNo(set, snapped(powers));
      }
    }
    return false;
  }

  /** Drops the links above the threshold until none is, and tells whether one fails at power 1. */
  private boolean proveNo(int[] set, double[] powers) {
    if (!Arrays.stream(powers).allMatch(power -> power > 0 && power <= 1)) {
      return false;
    }
    int[] links = Arrays.copyOf(set, powers.length);
    int[] verdicts =
        IntStream.range(0, links.length).map(k -> coupling.compare(links, powers, k)).toArray();
    int[] kept = IntStream.range(0, links.length).filter(k -> verdicts[k] <= 0).toArray();
    return Arrays.stream(kept).anyMatch(k -> verdicts[k] < 0 && powers[k] == 1)
        && (kept.length == links.length
            || proveNo(
                Arrays.stream(kept).map(k -> links[k]).toArray(),
                Arrays.stream(kept).mapToDouble(k -> powers[k]).toArray()));
  }

  private static double[] snapped(double[] powers) {
    return Arrays.stream(powers).map(Coupling::snapped).toArray();
  }
}
