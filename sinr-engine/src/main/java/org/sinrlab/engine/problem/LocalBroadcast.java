package org.sinrlab.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/**
 * Every station must be heard by each of its neighbours, in one round or over many. With crashes,
 * that holds among the survivors.
 */
public final class LocalBroadcast implements Problem {
  @Override
  public String name() {
    return "local-broadcast";
  }

  @Override
  public String description() {
    return "every station is heard by each of its neighbours";
  }

  @Override
  public boolean hasSource() {
    return false;
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    return new Links(survivors);
  }

  /** The neighbours of one sender, and which of them have heard it. */
  private static final class Audience {
    private final int[] neighbors;
    private final BitSet reached = new BitSet();
    private int awaited;

    Audience(int[] neighbors) {
      this.neighbors = neighbors;
      awaited = neighbors.length;
    }

    /** Notes a reception, and tells whether all have now heard. Some channels reach farther. */
    boolean add(int receiver) {
      int place = Arrays.binarySearch(neighbors, receiver);
      if (place >= 0 && !reached.get(place)) {
        reached.set(place);
        awaited--;
      }
      return awaited == 0;
    }

    IntStream unreached() {
      return IntStream.range(0, neighbors.length)
          .filter(place -> !reached.get(place))
          .map(place -> neighbors[place]);
    }
  }

  private static final class Links extends Judge {
    private final Network network;
    private final Survivors survivors;

    /** Kept only for the senders under way, so that a dense graph need not fit in memory. */
    private final @Nullable Audience[] audiences;

    Links(Survivors survivors) {
      super(survivors);
      this.survivors = survivors;
      network = survivors.network();
      audiences = new Audience[network.size()];
      for (int station = 0; station < network.size(); station++) {
        if (concerns(station) && survivors.neighbors(station).length == 0) {
          markDone(station, 0);
        }
      }
    }

    @Override
    public void onRound(Round round) {
      Receptions heard = round.receptions();
      for (int k = 0; k < heard.size(); k++) {
        int sender = heard.sender(k);
        if (!isDone(sender) && concerns(sender)) {
          Audience audience = audience(sender);
          boolean whole = audience.add(heard.receiver(k));
          audiences[sender] = whole ? null : audience;
          if (whole) {
            markDone(sender, round.number());
          }
        }
      }
    }

    @Override
    public Stream<Miss> misses() {
      return open().boxed().flatMap(k -> audience(k).unreached().mapToObj(deaf -> miss(deaf, k)));
    }

    private Audience audience(int sender) {
      Audience audience = audiences[sender];
      return audience == null ? new Audience(survivors.neighbors(sender)) : audience;
    }

    private Miss miss(int receiver, int sender) {
      return new Miss(
          receiver,
          "station %d did not hear its neighbour %d"
              .formatted(network.station(receiver).id(), network.station(sender).id()));
    }
  }
}
