package org.sinrlab.model.channel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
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
    int[] senders = TransmitterIndices.checked(transmitters, network.size());
    List<ExactSinr.Source> sources =
        Arrays.stream(senders)
            .mapToObj(k -> new ExactSinr.Source(position(k), network.power(k)))
            .toList();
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

  private Point position(int index) {
    return network.station(index).position();
  }
}
