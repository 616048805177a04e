package org.sinrlab.cli;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinrlab.model.channel.Channel;
import org.sinrlab.model.channel.Receptions;
import org.sinrlab.model.channel.Transmitters;

/**
 * The receptions of a schedule's rounds, in order. Where rounds do not depend on each other and the
 * schedule is long, threads decide a block of them ahead, each on a channel of its own.
 */
final class ReplayedRounds {
  private static final int MAX_THREADS = 4;
  private static final long LEAST_SHARED_TRANSMISSIONS = 100_000;

  /** A block has at most this many receptions, even if everybody hears in each of its rounds. */
  private static final int BLOCK_RECEPTIONS = 1 << 22;

  private final List<Transmitters> rounds;
  private final List<Channel> channels;
  private final Receptions[] block;
  private int played;

  /**
   * Opens the channels.
   *
   * @param independent whether a round's receptions follow from its number and transmitters alone
   */
  ReplayedRounds(
      List<Transmitters> rounds, int stations, Supplier<Channel> opener, boolean independent) {
    this.rounds = rounds;
    boolean shared =
        independent
            && rounds.stream().mapToLong(Transmitters::size).sum() >= LEAST_SHARED_TRANSMISSIONS;
    int threads = shared ? Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()) : 1;
    channels = Stream.generate(opener).limit(threads).toList();
    block =
        new Receptions
            [threads == 1
                ? 1
                : Math.min(rounds.size(), Math.max(threads, BLOCK_RECEPTIONS / stations))];
  }

  /** Returns the receptions of the next round. */
  Receptions next() {
    if (channels.size() == 1) {
      played++;
      return channels.get(0).deliver(played, rounds.get(played - 1));
    }
    if (played % block.length == 0) {
      AtomicInteger taken = new AtomicInteger();
      channels.parallelStream().forEach(channel -> fill(channel, taken));
    }
    return block[played++ % block.length];
  }

  private void fill(Channel channel, AtomicInteger taken) {
    int size = Math.min(block.length, rounds.size() - played);
    for (int k = taken.getAndIncrement(); k < size; k = taken.getAndIncrement()) {
      block[k] = channel.deliver(played + k + 1L, rounds.get(played + k));
    }
  }
}
