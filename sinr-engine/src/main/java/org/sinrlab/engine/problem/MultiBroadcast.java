package org.sinrlab.engine.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.algorithm.StationContext;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.plugin.Arguments;
import org.sinrlab.engine.plugin.Parameter;
import org.sinrlab.model.InputException;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/**
 * k messages start at k stations, and each must reach every station that has a path from the
 * source. The source holds the first, and the seed picks the other holders.
 *
 * <p>A holder's {@linkplain StationContext#input input} is its {@link Packet}. A transmission
 * carries one packet or none. A station that sends one before it has received it loses the run.
 *
 * <p>With crashes, the goal concerns the stations to which survivors lead from the source, and the
 * messages that start there.
 */
public final class MultiBroadcast implements Problem {
  private static final int DEFAULT_MESSAGES = 4;
  private static final Parameter<Integer> MESSAGES =
      Parameter.integer(
          "messages", "how many there are; without it, 4, or n if that is less", 1, 1_000_000);

  /** Sets the choice of holders apart from the other uses of the seed. */
  private static final long STREAM = 0x686f6c64L;

  /** A transmission that carries one of the messages. Implement it to add fields of your own. */
  public interface Packet extends Message {
    /** Returns which of the messages it carries, from 1 to k. */
    int number();
  }

  private record Original(int number) implements Packet {}

  /** Returns k for these settings. On a network of fewer than 4 stations it may be less. */
  public static int messages(Arguments arguments) {
    return arguments.find(MESSAGES).orElse(DEFAULT_MESSAGES);
  }

  @Override
  public String name() {
    return "multi-broadcast";
  }

  @Override
  public String description() {
    return "k messages, which start at k stations, reach every station, one a transmission";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MESSAGES);
  }

  @Override
  public Judge judge(Network network, Arguments arguments, long seed) {
    return judge(Survivors.all(network), arguments, seed);
  }

  @Override
  public Judge judge(Survivors survivors, Arguments arguments, long seed) {
    Network network = survivors.network();
    if (!network.hasUniformPower()) {
      throw new InputException("multi-broadcast needs uniform power, so that paths lead both ways");
    }
    int count = arguments.find(MESSAGES).orElse(Math.min(DEFAULT_MESSAGES, network.reachable()));
    if (count > network.reachable()) {
      throw new InputException(
          "%d messages need as many stations, but only %d can be reached from the source"
              .formatted(count, network.reachable()));
    }
    IntStream others =
        new SplittableRandom(seed ^ STREAM).ints(0, network.size()).filter(network::isReachable);
    return new Holdings(
        survivors,
        IntStream.concat(IntStream.of(network.source()), others).distinct().limit(count).toArray());
  }

  private static final class Holdings extends Judge {
    private final Network network;
    private final Survivors survivors;
    private final int count;

    /** The numbers of the messages that must arrive. */
    private final BitSet wanted = new BitSet();

    private final Map<Integer, Object> inputs = new HashMap<>();
    private final BitSet[] held;
    private final int[] lacking;
    private final int[] onAir;
    private int awaited;
    private @Nullable Miss forgery;

    Holdings(Survivors survivors, int[] holders) {
      super(survivors);
      this.survivors = survivors;
      network = survivors.network();
      count = holders.length;
      held = Stream.generate(BitSet::new).limit(network.size()).toArray(BitSet[]::new);
      lacking = new int[network.size()];
      IntStream.rangeClosed(1, count)
          .filter(number -> concerns(holders[number - 1]))
          .forEach(wanted::set);
      Arrays.fill(lacking, wanted.cardinality());
      onAir = new int[network.size()];
      awaited = survivors.remaining().reachable();
      for (int number = 1; number <= count; number++) {
        inputs.put(holders[number - 1], new Original(number));
        give(holders[number - 1], number, 0);
      }
    }

    @Override
    public Optional<Object> input(int station) {
      return Optional.ofNullable(inputs.get(station));
    }

    @Override
    public void onRound(Round round) {
      for (Round.Transmission sent : round.transmissions()) {
        onAir[sent.station()] =
            sent.message() instanceof Packet packet ? vet(sent.station(), packet, round) : 0;
      }
      Receptions heard = round.receptions();
      for (int k = 0; k < heard.size(); k++) {
        if (onAir[heard.sender(k)] > 0) {
          give(heard.receiver(k), onAir[heard.sender(k)], round.number());
        }
      }
    }

    @Override
    public boolean concerns(int station) {
      return survivors.isReachable(station);
    }

    @Override
    public boolean isMet() {
      return awaited == 0 && forgery == null;
    }

    @Override
    public Stream<Miss> misses() {
      return Stream.concat(
          Stream.ofNullable(forgery),
          open()
              .filter(this::concerns)
              .boxed()
              .sorted(Comparator.comparing(station -> !lacksWhatANeighborHas(station)))
              .map(this::miss));
    }

    @Override
    public Map<String, Number> figures() {
      return Map.of("messages", count);
    }

    /** Returns the packet's number if its sender holds that message, and else 0. */
    private int vet(int sender, Packet packet, Round round) {
      int number = packet.number();
      if (number >= 1 && held[sender].get(number)) {
        return number;
      }
      if (forgery == null) {
        forgery =
            new Miss(
                sender,
                "station %d sent message %d in round %d, before it had received it"
                    .formatted(network.station(sender).id(), number, round.number()));
      }
      return 0;
    }

    private void give(int station, int number, long round) {
      if (!held[station].get(number)) {
        held[station].set(number);
        if (wanted.get(number) && --lacking[station] == 0) {
          markDone(station, round);
          awaited -= concerns(station) ? 1 : 0;
        }
      }
    }

    private boolean lacksWhatANeighborHas(int station) {
      int number = firstLacking(station);
      return Arrays.stream(network.neighbors(station)).anyMatch(other -> held[other].get(number));
    }

    private int firstLacking(int station) {
      return wanted.stream().filter(number -> !held[station].get(number)).findFirst().orElseThrow();
    }

    private Miss miss(int station) {
      return new Miss(
          station,
          "station %d did not get message %d%s"
              .formatted(
                  network.station(station).id(),
                  firstLacking(station),
                  lacking[station] > 1 ? " and " + (lacking[station] - 1) + " more" : ""));
    }
  }
}
