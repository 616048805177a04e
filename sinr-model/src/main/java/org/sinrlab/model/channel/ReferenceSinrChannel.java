package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sinrlab.model.Network;
import org.sinrlab.model.Physics;
import org.sinrlab.model.Point;
import org.sinrlab.model.internal.ExactSinr;

/**
 * The SINR model of {@link Physics}, written to be checked by eye: every listener, every
 * transmitter, and no floating-point sums. It is slow, and exists to test {@link SinrChannel}.
 */
public final class ReferenceSinrChannel implements Channel {
  private final Network network;

  /** Creates the channel of a network. */
  public ReferenceSinrChannel(Network network) {
    this.network = network;
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    return deliver(round, Transmitters.of(transmitters));
  }

  @Override
  public Receptions deliver(long round, Transmitters transmitters) {
    int[] senders = transmitters.stationsOf(network);
    List<ExactSinr.Source> sources = sources(transmitters);
    Receptions.Builder receptions = new Receptions.Builder();
    for (int listener = 0; listener < network.size(); listener++) {
      if (Arrays.binarySearch(senders, listener) < 0) {
        OptionalInt heard = ExactSinr.decoded(network.physics(), true, position(listener), sources);
        if (heard.isPresent()) {
          receptions.add(listener, senders[heard.getAsInt()]);
        }
      }
    }
    return receptions.build();
  }

  @Override
  public int[] busy(
      long round, Transmitters transmitters, IntToDoubleFunction thresholds, double least) {
    ExactSinr.requireModestAlpha(network.physics(), "with carrier sensing");
    List<ExactSinr.Source> sources = sources(transmitters);
    return IntStream.range(0, network.size())
        .filter(k -> Arrays.binarySearch(transmitters.stations(), k) < 0)
        .filter(k -> Double.isFinite(thresholds.applyAsDouble(k)))
        .filter(
            k ->
                ExactSinr.isBusy(
                    network.physics(), position(k), sources, thresholds.applyAsDouble(k)))
        .toArray();
  }

  @Override
  public Optional<Air> air(long round, Transmitters transmitters) {
    return Optional.of(new PathLossAir(network, transmitters, true, null));
  }

  private List<ExactSinr.Source> sources(Transmitters transmitters) {
    if (transmitters.choosePowers()) {
      ExactSinr.requireModestAlpha(network.physics(), "with power control");
    }
    double[] powers = transmitters.powersIn(network);
    return IntStream.range(0, powers.length)
        .mapToObj(k -> new ExactSinr.Source(position(transmitters.station(k)), powers[k]))
        .toList();
  }

  private Point position(int index) {
    return network.station(index).position();
  }
}
