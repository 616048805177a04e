package org.sinrlab.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sinrlab.engine.algorithm.Protocol;

/**
 * Each station's next round of action. The stations of one round form a linked list, so moving one
 * costs little however many wait, and memory is linear in the stations however often they change
 * their plans.
 */
final class Agenda {
  private static final int NONE = -1;

  private final TreeMap<Long, Bucket> buckets = new TreeMap<>();
  private final @Nullable Bucket[] bucketOf;
  private final int[] next;
  private final int[] previous;
  private final BitSet sorter = new BitSet();

  private static final class Bucket {
    private final long round;
    private int head = NONE;
    private int size;

    Bucket(long round) {
      this.round = round;
    }
  }

  Agenda(int stations) {
    bucketOf = new Bucket[stations];
    next = new int[stations];
    previous = new int[stations];
  }

  /** Returns the earliest round of any station, or {@link Protocol#NEVER}. */
  long firstRound() {
    return buckets.isEmpty() ? Protocol.NEVER : buckets.firstKey();
  }

  /**
   * Takes the stations of the earliest round off the agenda, and returns them in order of index.
   */
  int[] takeFirst() {
    Bucket bucket = buckets.pollFirstEntry().getValue();
    int[] due = new int[bucket.size];
    for (int k = 0; k < due.length; k++) {
      due[k] = k == 0 ? bucket.head : next[due[k - 1]];
      bucketOf[due[k]] = null;
    }
    if (due.length < Math.max(Long.SIZE, next.length / 512)) {
      Arrays.sort(due);
      return due;
    }
    sorter.clear();
    Arrays.stream(due).forEach(sorter::set);
    return sorter.stream().toArray();
  }

  /** Moves a station to a round, or off the agenda if that is {@link Protocol#NEVER}. */
  void set(int station, long round) {
    Bucket old = bucketOf[station];
    if (round == (old == null ? Protocol.NEVER : old.round)) {
      return;
    }
    if (old != null) {
      unlink(station, old);
    }
    if (round != Protocol.NEVER) {
      link(station, buckets.computeIfAbsent(round, Bucket::new));
    }
  }

  private void link(int station, Bucket bucket) {
    bucketOf[station] = bucket;
    previous[station] = NONE;
    next[station] = bucket.head;
    if (bucket.size++ > 0) {
      previous[bucket.head] = station;
    }
    bucket.head = station;
  }

  private void unlink(int station, Bucket bucket) {
    bucketOf[station] = null;
    if (previous[station] == NONE) {
      bucket.head = next[station];
    } else {
      next[previous[station]] = next[station];
    }
    if (next[station] != NONE) {
      previous[next[station]] = previous[station];
    }
    if (--bucket.size == 0) {
      buckets.remove(bucket.round);
    }
  }
}
