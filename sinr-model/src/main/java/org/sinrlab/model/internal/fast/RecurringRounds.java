package org.sinrlab.model.internal.fast;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the receptions of sets of transmitters that come again, as they do under a periodic
 * schedule. A set is only stored when it is seen for the second time, so rounds that never recur
 * cost one hash. The tables grow with the run, up to a fixed size.
 */
final class RecurringRounds {
  private static final int FIRST_PLACES = 1 << 8;
  private static final int MAX_PLACES = 1 << 16;

  /** Transmitters and receptions in all entries together: at most 32 MB. */
  private static final int MAX_WEIGHT = 1 << 22;

  /** If fewer than one in eight of so many rounds were known, seven times as many are not tried. */
  private static final int TRIAL = 1 << 16;

  private static final class Entry {
    private final int[] transmitters;
    private final PackedReceptions receptions;

    Entry(int[] transmitters, PackedReceptions receptions) {
      this.transmitters = transmitters;
      this.receptions = receptions;
    }

    int weight() {
      return transmitters.length + receptions.size();
    }
  }

  private final Function<int[], PackedReceptions> physics;
  private int[] hashes = new int[0];
  private @Nullable Entry[] entries = new Entry[0];
  private long misses;
  private long weight;
  private int tried;
  private int hits;

  /** So many more rounds pass without a look at the tables. */
  private int resting = FIRST_PLACES;

  /** The physics must depend on the transmitters alone. */
  RecurringRounds(Function<int[], PackedReceptions> physics) {
    this.physics = physics;
  }

  /** Takes the transmitters in ascending order. */
  PackedReceptions deliver(int[] transmitters) {
    if (resting > 0) {
      resting--;
      return physics.apply(transmitters);
    }
    if (++tried == TRIAL) {
      resting = hits < TRIAL / 8 ? 7 * TRIAL : 0;
      tried = 0;
      hits = 0;
    }
    if (entries.length < MAX_PLACES && misses >= entries.length) {
      hashes = new int[4 * Math.max(FIRST_PLACES, hashes.length)];
      entries = new Entry[hashes.length];
      weight = 0;
    }
    long hash = Arrays.hashCode(transmitters) * 0x9e3779b97f4a7c15L;
    int place = (int) (hash >>> 40) & (entries.length - 1);
    boolean seen = hashes[place] == (int) hash;
    Entry entry = seen ? entries[place] : null;
    if (entry != null && Arrays.equals(entry.transmitters, transmitters)) {
      hits++;
      return entry.receptions;
    }
    misses++;
    hashes[place] = (int) hash;
    PackedReceptions receptions = physics.apply(transmitters);
    if (seen) {
      store(place, new Entry(transmitters.clone(), receptions));
    }
    return receptions;
  }

  private void store(int place, Entry entry) {
    Entry old = entries[place];
    weight += entry.weight() - (old == null ? 0 : old.weight());
    entries[place] = entry;
    if (weight > MAX_WEIGHT) {
      Arrays.fill(entries, null);
      weight = 0;
    }
  }
}
