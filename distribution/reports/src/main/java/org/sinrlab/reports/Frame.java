package org.sinrlab.reports;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Feedback;
import org.sinrlab.engine.algorithm.Message;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.engine.observer.Round.Report;
import org.sinrlab.engine.support.Names;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Air;
import org.sinrlab.model.channel.Receptions;

/**
 * One round as the page shows it: the transmitters and the receptions in the window, without the
 * messages. In its JSON, stations are named by their place in the window.
 */
final class Frame implements Round {
  /** Frames share one array for as long as the leaders stay the same. */
  final int[] leaders;

  private final Window window;
  private final long round;
  private final String activity;
  private final int[] onAir;
  private final Optional<Air> air;
  private final int heard;
  private final Receptions receptions;
  private final int[] drowned;
  private final List<Integer> jammers;
  private final Receptions dropped;

  /** By name, what abilities and faults add to the JSON: the senders' powers, and places. */
  private final Map<String, List<?>> abilities = new TreeMap<>();

  private final long ownBytes;

  Frame(Network network, Window window, Round played, int[] leaders) {
    Receptions all = played.receptions();
    this.window = window;
    this.leaders = leaders;
    round = played.number();
    activity = played.activity();
    onAir = played.transmissions().stream().mapToInt(Round.Transmission::station).toArray();
    air = played.air();
    heard = all.size();
    receptions = shown(all);
    drowned = drowned(network, played).filter(k -> window.place(k) >= 0).toArray();
    jammers = played.jammers();
    dropped = shown(played.dropped());
    noteAbilities(played);
    ownBytes =
        15L
            + abilities.toString().length()
            + Long.toString(round).length()
            + activity.length()
            + places().mapToLong(Frame::bytes).sum();
  }

  @Override
  public long number() {
    return round;
  }

  @Override
  public List<Transmission> transmissions() {
    return new AbstractList<>() {
      @Override
      public Transmission get(int k) {
        return new Transmission(onAir[k], Message.PLAIN);
      }

      @Override
      public int size() {
        return onAir.length;
      }
    };
  }

  @Override
  public Receptions receptions() {
    return receptions;
  }

  @Override
  public Optional<Air> air() {
    return air;
  }

  @Override
  public List<Report> reports() {
    return List.of();
  }

  @Override
  public List<Integer> jammers() {
    return jammers;
  }

  @Override
  public Receptions dropped() {
    return dropped;
  }

  private Receptions shown(Receptions all) {
    Receptions.Builder shown = new Receptions.Builder();
    IntStream.range(0, all.size())
        .filter(k -> window.place(all.receiver(k)) >= 0 && window.place(all.sender(k)) >= 0)
        .forEach(k -> shown.add(all.receiver(k), all.sender(k)));
    return shown.build();
  }

  private void noteAbilities(Round played) {
    if (!jammers.isEmpty()) {
      abilities.put("jammers", jammers);
    }
    if (dropped.size() > 0) {
      abilities.put(
          "dropped",
          IntStream.range(0, dropped.size())
              .mapToObj(k -> window.place(dropped.receiver(k)))
              .toList());
    }
    List<Float> powers =
        IntStream.range(0, onAir.length)
            .filter(k -> window.place(onAir[k]) >= 0)
            .mapToObj(k -> (float) played.power(k))
            .toList();
    if (powers.stream().anyMatch(power -> power != 1)) {
      abilities.put("powers", powers);
    }
    for (Feedback feedback : Feedback.values()) {
      int[] places = window.places(played.told(feedback));
      if (places.length > 0) {
        abilities.put(Names.of(feedback), Arrays.stream(places).boxed().toList());
      }
    }
  }

  /** Returns the indices of the transmitters in the window. */
  int[] senders() {
    return Arrays.stream(onAir).filter(k -> window.place(k) >= 0).toArray();
  }

  /** Returns the indices of those in the window that hear, and then of those that are drowned. */
  int[] listeners() {
    return IntStream.concat(
            IntStream.range(0, receptions.size()).map(receptions::receiver), Arrays.stream(drowned))
        .toArray();
  }

  boolean isListener(int station) {
    return receptions.heardBy(station).isPresent() || Arrays.binarySearch(drowned, station) >= 0;
  }

  /** Returns no more than the bytes that it adds to the page after another frame. */
  long bytes(@Nullable Frame before) {
    return ownBytes + (repeatsLeaders(before) ? 0 : bytes(leaders));
  }

  /** Returns its JSON array. The leaders are left out if they are those of the frame before. */
  Stream<Object> fields(@Nullable Frame before) {
    return Stream.concat(
        Stream.of(Long.toString(round), activity, onAir.length, heard, abilities),
        Stream.concat(places(), Stream.of(leaders).filter(all -> !repeatsLeaders(before)))
            .map(places -> Arrays.stream(places).boxed()));
  }

  /** Returns the listeners that are in range of a transmitter and hear nothing. */
  static IntStream drowned(Network network, Round round) {
    BitSet drowned = new BitSet();
    for (Round.Transmission sent : round.transmissions()) {
      if (drowned.cardinality() < network.size()) {
        Arrays.stream(network.neighbors(sent.station())).forEach(drowned::set);
      }
    }
    round.transmissions().forEach(sent -> drowned.clear(sent.station()));
    IntStream.range(0, round.receptions().size())
        .map(round.receptions()::receiver)
        .forEach(drowned::clear);
    return drowned.stream().filter(station -> !round.isOff(station));
  }

  private Stream<int[]> places() {
    IntStream pairs =
        IntStream.range(0, 2 * receptions.size())
            .map(k -> k % 2 == 0 ? receptions.receiver(k / 2) : receptions.sender(k / 2));
    return Stream.of(Arrays.stream(onAir), pairs, Arrays.stream(drowned)).map(window::places);
  }

  private boolean repeatsLeaders(@Nullable Frame before) {
    return before != null && Arrays.equals(before.leaders, leaders);
  }

  private static long bytes(int[] places) {
    long bytes = 0;
    for (int place : places) {
      bytes += place < 10 ? 2 : place < 100 ? 3 : place < 1000 ? 4 : place < 10_000 ? 5 : 6;
    }
    return bytes;
  }
}
