package org.sinrlab.model.channel;

import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Network;
import org.sinrlab.model.internal.TransmitterIndices;

/** The graph model: a listener hears when exactly one of its neighbours transmits. */
final class RadioChannel implements Channel {
  private static final long MAX_REMEMBERED = 1 << 25;

  private final Network network;
  private final int[] @Nullable [] neighbors;

  /** By index: how many transmitters cover the station. It is 0 between rounds. */
  private final int[] covers;

  private final Receptions.Builder receptions = new Receptions.Builder();
  private long remembered;

  RadioChannel(Network network) {
    this.network = network;
    neighbors = new int[network.size()][];
    covers = new int[network.size()];
  }

  @Override
  public Receptions deliver(long round, int... transmitters) {
    int[] senders = TransmitterIndices.checked(transmitters, covers.length);
    // Each station that is covered at all, with the first transmitter to cover it.
    LongStream.Builder firsts = LongStream.builder();
    for (int sender : senders) {
      covers[sender] = 2;
    }
    for (int sender : senders) {
      for (int listener : neighborsOf(sender)) {
        if (covers[listener]++ == 0) {
          firsts.add((long) listener << 32 | sender);
        }
      }
    }
    for (long pair : firsts.build().toArray()) {
      int listener = (int) (pair >> 32);
      if (covers[listener] == 1) {
        receptions.add(listener, (int) pair);
      }
      covers[listener] = 0;
    }
    for (int sender : senders) {
      covers[sender] = 0;
    }
    return receptions.build();
  }

  private int[] neighborsOf(int sender) {
    int[] list = neighbors[sender];
    if (list == null) {
      list = network.neighbors(sender);
      if (remembered < MAX_REMEMBERED) {
        remembered += list.length;
        neighbors[sender] = list;
      }
    }
    return list;
  }
}
