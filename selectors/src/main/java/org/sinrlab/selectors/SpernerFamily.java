package org.sinrlab.selectors;

import java.util.ArrayList;
import java.util.List;

/**
 * Each ID gets its own set of half the rounds. No such set holds another, and by Sperner's theorem
 * no fewer rounds have N such sets.
 */
final class SpernerFamily implements StronglySelectiveFamily {
  private final long idSpace;

  /** Pascal's triangle, capped at the largest long. */
  private final List<long[]> choose = new ArrayList<>();

  private final int rounds;

  SpernerFamily(long idSpace) {
    this.idSpace = idSpace;
    long[] row = {1};
    choose.add(row);
    do {
      long[] above = row;
      row = new long[above.length + 1];
      for (int k = 0; k < row.length; k++) {
        long sum = (k > 0 ? above[k - 1] : 0) + (k < above.length ? above[k] : 0);
        row[k] = sum < 0 ? Long.MAX_VALUE : sum;
      }
      choose.add(row);
    } while (row[row.length / 2] < idSpace);
    rounds = row.length - 1;
  }

  @Override
  public long idSpace() {
    return idSpace;
  }

  @Override
  public long length() {
    return rounds;
  }

  /** Walks to the ID's set in lexicographic order. */
  @Override
  public long nextRound(long id, long from) {
    CodeFamily.check(id, from, idSpace);
    long rank = id - 1;
    int left = (rounds + 1) / 2;
    for (int round = 0; left > 0; round++) {
      long setsWithRound = choose.get(rounds - round - 1)[left - 1];
      if (rank >= setsWithRound) {
        rank -= setsWithRound;
      } else if (round >= from) {
        return round;
      } else {
        left--;
      }
    }
    return rounds;
  }

  @Override
  public String description() {
    return "Sperner";
  }
}
