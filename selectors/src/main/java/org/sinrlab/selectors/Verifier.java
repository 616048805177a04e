package org.sinrlab.selectors;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sinrlab.selectors.Verification.Witness;

/**
 * Checks a family through its interface alone. A family fails exactly if k − 1 IDs can cover all
 * rounds of another. The verifier searches for such a cover for every ID, by branch and bound,
 * while a fixed budget of steps lasts. Past that it samples IDs and tries greedy covers.
 */
public final class Verifier {
  private static final long MAX_TABLE = 1 << 21;
  private static final long SEARCH_STEPS = 100_000_000;
  private static final long SAMPLING_STEPS = 20_000_000;
  private static final int SAMPLED_RIVALS = 2000;

  private final StronglySelectiveFamily family;
  private final long others;
  private long steps;

  private Verifier(StronglySelectiveFamily family, long k) {
    this.family = family;
    this.others = k - 1;
  }

  /** Checks that a family is selective for sets of up to k IDs. The seed chooses the samples. */
  public static Verification verify(StronglySelectiveFamily family, long k, long seed) {
    if (k < 1) {
      throw new IllegalArgumentException("k must be at least 1, not " + k);
    }
    return new Verifier(family, k).exhaust().orElseGet(() -> new Verifier(family, k).sample(seed));
  }

  private long[] rounds(long id) {
    return LongStream.iterate(
            family.nextRound(id, 0),
            round -> round < family.length(),
            round -> family.nextRound(id, round + 1))
        .toArray();
  }

  private Optional<Verification> exhaust() {
    Map<Long, List<Long>> sets = new HashMap<>();
    long entries = 0;
    for (long id = 1; id <= family.idSpace(); id++) {
      for (long round : rounds(id)) {
        sets.computeIfAbsent(round, key -> new ArrayList<>()).add(id);
        entries++;
      }
      if (entries > MAX_TABLE || family.idSpace() > MAX_TABLE) {
        return Optional.empty();
      }
    }
    for (long id = 1; id <= family.idSpace(); id++) {
      long[] rounds = rounds(id);
      Map<Long, BitSet> rivals = new LinkedHashMap<>();
      for (int place = 0; place < rounds.length; place++) {
        for (long rival : sets.getOrDefault(rounds[place], List.of())) {
          rivals.computeIfAbsent(rival, key -> new BitSet()).set(place);
          steps++;
        }
      }
      rivals.remove(id);
      List<Long> cover = new ArrayList<>();
      if (search(all(rounds.length), rivals, cover)) {
        return Optional.of(
            new Verification(true, id, Optional.of(new Witness(id, List.copyOf(cover)))));
      }
      if (steps > SEARCH_STEPS) {
        return Optional.empty();
      }
    }
    return Optional.of(new Verification(true, family.idSpace(), Optional.empty()));
  }

  /** Extends a cover. Some rival must take the first open round, so those are the branches. */
  private boolean search(BitSet open, Map<Long, BitSet> rivals, List<Long> cover) {
    if (open.isEmpty()) {
      return true;
    }
    long left = others - cover.size();
    if (left == 0 || steps > SEARCH_STEPS) {
      return false;
    }
    steps += (long) rivals.size() * (1 + open.length() / Long.SIZE);
    int mostAtOnce =
        rivals.values().stream()
            .mapToInt(rounds -> open.cardinality() - without(open, rounds).cardinality())
            .max()
            .orElse(0);
    if (Math.min(left, open.cardinality()) * mostAtOnce < open.cardinality()) {
      return false;
    }
    for (Map.Entry<Long, BitSet> rival : rivals.entrySet()) {
      if (rival.getValue().get(open.nextSetBit(0))) {
        steps++;
        cover.add(rival.getKey());
        if (search(without(open, rival.getValue()), rivals, cover)) {
          return true;
        }
        cover.remove(cover.size() - 1);
      }
    }
    return false;
  }

  private Verification sample(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    long checked = 0;
    while (steps < SAMPLING_STEPS) {
      long id = 1 + random.nextLong(family.idSpace());
      long[] rounds = rounds(id);
      Map<Long, BitSet> rivals = new LinkedHashMap<>();
      for (int draw = 0; draw < SAMPLED_RIVALS && steps < SAMPLING_STEPS; draw++) {
        // Half of them differ from the ID in one bit, where constructions are most alike.
        long rival =
            1
                + (draw % 2 == 0
                    ? random.nextLong(family.idSpace())
                    : (id - 1)
                        ^ (1L
                            << random.nextInt(
                                Long.SIZE - Long.numberOfLeadingZeros(family.idSpace()))));
        steps += rounds.length + 1;
        if (rival != id && rival >= 1 && rival <= family.idSpace()) {
          BitSet shared = new BitSet();
          IntStream.range(0, rounds.length)
              .filter(place -> family.nextRound(rival, rounds[place]) == rounds[place])
              .forEach(shared::set);
          rivals.put(rival, shared);
        }
      }
      checked++;
      Optional<Witness> witness =
          greedyCover(all(rounds.length), rivals).map(cover -> new Witness(id, cover));
      if (witness.isPresent()) {
        return new Verification(false, checked, witness);
      }
    }
    return new Verification(false, checked, Optional.empty());
  }

  private Optional<List<Long>> greedyCover(BitSet rounds, Map<Long, BitSet> rivals) {
    List<Long> cover = new ArrayList<>();
    BitSet open = rounds;
    rivals.values().removeIf(BitSet::isEmpty);
    while (!open.isEmpty() && cover.size() < others && !rivals.isEmpty()) {
      BitSet before = open;
      Map.Entry<Long, BitSet> best =
          Collections.min(
              rivals.entrySet(),
              Comparator.comparingInt(rival -> without(before, rival.getValue()).cardinality()));
      steps += rivals.size();
      open = without(open, best.getValue());
      cover.add(best.getKey());
      rivals.remove(best.getKey());
    }
    return open.isEmpty() ? Optional.of(List.copyOf(cover)) : Optional.empty();
  }

  private static BitSet all(int count) {
    BitSet bits = new BitSet();
    bits.set(0, count);
    return bits;
  }

  private static BitSet without(BitSet bits, BitSet removed) {
    BitSet rest = (BitSet) bits.clone();
    rest.andNot(removed);
    return rest;
  }
}
