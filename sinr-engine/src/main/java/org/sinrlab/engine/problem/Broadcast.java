package org.sinrlab.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/**
 * The source's message must reach every station that has a path from the source. A station is
 * informed once it hears any transmission of an informed station. With crashes, the path must
 * consist of survivors.
 */
public final class Broadcast implements Problem {
  @Override
  public String name() {
    return "broadcast";
  }

  @Override
  public String description() {
    return "the source's message reaches every station that has a path from it";
  }

  @Override
  public Wake wake() {
    return Wake.SOURCE;
  }

  @Override
  public Optional<String> participle() {
    return Optional.of("informed");
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    return new Informed(survivors);
  }

  private static final class Informed extends Judge {
    private final Network network;
    private final Survivors survivors;
    private int awaited;
    private int[] receivers = new int[0];
    private int[] senders = receivers;

    Informed(Survivors survivors) {
      super(survivors);
      this.survivors = survivors;
      network = survivors.network();
      awaited = survivors.remaining().reachable() - 1;
      markDone(network.source(), 0);
    }

    @Override
    public void onRound(Round round) {
      Receptions heard = round.receptions();
      if (receivers.length < heard.size()) {
        receivers = new int[2 * heard.size()];
        senders = new int[receivers.length];
      }
      heard.copyTo(receivers, senders);
      for (int k = 0; k < heard.size(); k++) {
        int receiver = receivers[k];
        if (!isDone(receiver) && isDone(senders[k])) {
          markDone(receiver, round.number());
          awaited -= concerns(receiver) ? 1 : 0;
        }
      }
    }

    @Override
    public boolean concerns(int station) {
      return survivors.isReachable(station);
    }

    @Override
    public boolean isMet() {
      return awaited == 0;
    }

    /** The stations next to informed ones come first, because the wave broke there. */
    @Override
    public Stream<Miss> misses() {
      BitSet front = new BitSet();
      for (int station = 0; station < network.size(); station++) {
        if (isDone(station)) {
          Arrays.stream(network.neighbors(station)).forEach(front::set);
        }
      }
      return IntStream.concat(open().filter(front::get), open().filter(k -> !front.get(k)))
          .filter(this::concerns)
          .mapToObj(k -> new Miss(k, "station " + network.station(k).id() + " was not informed"));
    }
  }
}
