package org.sinrlab.reports;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.observer.Round;
import org.sinrlab.model.Network;
import org.sinrlab.model.channel.Receptions;

/** One round as the page shows it. Stations are named by their place in the window. */
final class Frame {
  final long round;

  /** Frames share one array for as long as the leaders stay the same. */
  final int[] leaders;

  private final String activity;
  private final int transmissions;
  private final int heard;
  private final int[] senders;
  private final int[] receptions;
  private final int[] drowned;

  Frame(Network network, Window window, Round played, int[] leaders) {
    Receptions all = played.receptions();
    this.leaders = leaders;
    round = played.number();
    activity = played.activity();
    transmissions = played.transmissions().size();
    heard = all.size();
    senders = window.places(played.transmissions().stream().mapToInt(Round.Transmission::station));
    receptions =
        window.places(
            IntStream.range(0, all.size())
                .filter(k -> window.place(all.receiver(k)) >= 0 && window.place(all.sender(k)) >= 0)
                .flatMap(k -> IntStream.of(all.receiver(k), all.sender(k))));
    drowned = window.places(drowned(network, played));
  }

  /** Returns no more than the bytes that it adds to the page after another frame. */
  long bytes(@Nullable Frame before) {
    return 15
        + Long.toString(round).length()
        + activity.length()
        + bytes(senders)
        + bytes(receptions)
        + bytes(drowned)
        + (repeatsLeaders(before) ? 0 : bytes(leaders));
  }

  /** Returns its JSON array. The leaders are left out if they are those of the frame before. */
  Stream<Object> fields(@Nullable Frame before) {
    return Stream.concat(
        Stream.of(Long.toString(round), activity, transmissions, heard),
        Stream.of(senders, receptions, drowned, leaders)
            .limit(repeatsLeaders(before) ? 3 : 4)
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
    return drowned.stream();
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
