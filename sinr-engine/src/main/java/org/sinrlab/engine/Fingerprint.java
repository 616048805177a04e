package org.sinrlab.engine;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import org.sinrlab.model.Deployment;
import org.sinrlab.model.channel.Receptions;

/**
 * SHA-256 over big-endian 64-bit numbers. For each round with a transmission: the round, the count
 * and IDs of the transmitters, then the count and (receiver, sender) IDs of the receptions, all in
 * order of ID. A round in which abilities showed goes on with -1 and the bits of each transmitter's
 * power factor, with -2 and the count and IDs of the busy listeners, and with -3 and those of the
 * acknowledged senders, each only if there are any. Published results quote it, so this must never
 * change.
 *
 * <p>A long run hands its rounds in batches, one at a time, to the common fork-join pool, so that
 * they are hashed beside the simulation. That pool's threads never keep the JVM alive, and a short
 * run never fills a batch.
 */
final class Fingerprint {
  private static final int SHOWN_BYTES = 8;
  private static final int BUFFERED = 1 << 10;

  /** So many numbers take about half a millisecond to hash, which repays waking a thread. */
  private static final int BATCH = 1 << 17;

  /** With so many numbers waiting, the run waits for the hash. */
  private static final int BACKLOG = 1 << 22;

  private final Deployment deployment;
  private final MessageDigest digest;

  private List<Entry> waiting = new ArrayList<>();
  private long numbers;
  private @Nullable ForkJoinTask<?> hashing;

  private record Entry(long round, Exchange exchange) {}

  Fingerprint(Deployment deployment) {
    this.deployment = deployment;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** Takes a round. */
  void add(long round, Exchange exchange) {
    waiting.add(new Entry(round, exchange));
    // An entry takes as much memory as a dozen numbers.
    numbers +=
        12L
            + exchange.transmitters().length
            + 2L * exchange.receptions().size()
            + exchange.busy().length;
    if (numbers >= BATCH && (hashing == null || hashing.isDone() || numbers >= BACKLOG)) {
      awaitHashing();
      List<Entry> batch = waiting;
      hashing = ForkJoinPool.commonPool().submit(() -> hash(batch, BATCH));
      waiting = new ArrayList<>();
      numbers = 0;
    }
  }

  String finish() {
    awaitHashing();
    hash(waiting, numbers);
    return HexFormat.of().formatHex(digest.digest(), 0, SHOWN_BYTES);
  }

  private void awaitHashing() {
    if (hashing != null) {
      hashing.join();
    }
  }

  private void hash(List<Entry> batch, long size) {
    Encoder encoder = new Encoder(deployment, digest, (int) Math.min(size, BUFFERED));
    batch.forEach(encoder::put);
    encoder.flush();
  }

  /** Feeds one batch to the digest. It shares no memory that the run's own thread writes. */
  private static final class Encoder {
    private static final int PAIR = 2 * Long.BYTES;

    private final Deployment deployment;
    private final MessageDigest digest;
    private final ByteBuffer buffer;

    Encoder(Deployment deployment, MessageDigest digest, int numbers) {
      this.deployment = deployment;
      this.digest = digest;
      buffer = ByteBuffer.allocate(Long.BYTES * numbers);
    }

    void put(Entry entry) {
      put(entry.round);
      Exchange exchange = entry.exchange;
      putStations(exchange.transmitters());
      Receptions receptions = exchange.receptions();
      put(receptions.size());
      for (int k = 0; k < receptions.size(); ) {
        if (buffer.remaining() < PAIR) {
          flush();
        }
        // Most numbers pass through here, so this loop keeps its own position.
        int end = Math.min(receptions.size(), k + buffer.remaining() / PAIR);
        int at = buffer.position();
        for (; k < end; k++, at += PAIR) {
          buffer.putLong(at, deployment.id(receptions.receiver(k)));
          buffer.putLong(at + Long.BYTES, deployment.id(receptions.sender(k)));
        }
        buffer.position(at);
      }
      putAbilities(exchange);
    }

    private void putAbilities(Exchange exchange) {
      double[] powers = exchange.powers();
      if (powers != null) {
        put(-1);
        Arrays.stream(powers).forEach(power -> put(Double.doubleToLongBits(power)));
      }
      if (exchange.busy().length > 0) {
        put(-2);
        putStations(exchange.busy());
      }
      if (exchange.acknowledged().length > 0) {
        put(-3);
        putStations(exchange.acknowledged());
      }
    }

    private void putStations(int[] stations) {
      put(stations.length);
      for (int station : stations) {
        put(deployment.id(station));
      }
    }

    private void put(long value) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      buffer.putLong(value);
    }

    void flush() {
      digest.update(buffer.flip());
      buffer.clear();
    }
  }
}
