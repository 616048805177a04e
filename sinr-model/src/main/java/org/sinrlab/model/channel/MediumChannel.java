package org.sinrlab.model.channel;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.ExactSinr;
import org.sinrlab.model.internal.TransmitterIndices;
import org.sinrlab.model.internal.fast.Medium;

/** Offers one of the fast SINR media as a channel. */
final class MediumChannel implements Channel {
  private final Network network;
  private final Medium medium;

  MediumChannel(Network network, Medium medium) {
    this.network = network;
    this.medium = medium;
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    int[] senders = TransmitterIndices.checked(transmitters, network.size());
    return new Receptions(medium.deliver(round, senders, null));
  }

  @Override
  public Receptions deliver(long round, Transmitters transmitters) {
    return new Receptions(
        medium.deliver(round, transmitters.stationsOf(network), chosenPowers(transmitters)));
  }

  @Override
  public int[] busy(
      long round, Transmitters transmitters, IntToDoubleFunction thresholds, double least) {
    ExactSinr.requireModestAlpha(network.physics(), "with carrier sensing");
    return transmitters.size() == 0
        ? new int[0]
        : medium.busy(
            round, transmitters.stationsOf(network), chosenPowers(transmitters), thresholds, least);
  }

  @Override
  public Optional<Air> air(long round, Transmitters transmitters) {
    return Optional.of(
        new PathLossAir(
            network,
            transmitters,
            medium.isSensitive(),
            medium.fades() ? (sender, listener) -> medium.fade(round, sender, listener) : null));
  }

  private double @Nullable [] chosenPowers(Transmitters transmitters) {
    if (!transmitters.choosePowers()) {
      return null;
    }
    ExactSinr.requireModestAlpha(network.physics(), "with power control");
    return transmitters.powersIn(network);
  }
}
