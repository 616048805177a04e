package org.sinrlab.lowerbounds.falsify;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;

/**
 * Fits fresh layouts to a problem that refuses most networks, as contention and link scheduling do.
 * Once most are refused as they are, it takes each way of fitting as often as that is accepted.
 */
final class Fits {
  private static final List<BiFunction<Layout, SplittableRandom, Layout>> WAYS =
      List.of((layout, random) -> layout, (layout, random) -> layout.onOneHop(), Layout::inPairs);

  private final int[] tried = new int[WAYS.size()];
  private final int[] accepted = new int[WAYS.size()];

  /** The way of the layout whose run is awaited, or −1. */
  private int pending = -1;

  Layout fit(Layout layout, SplittableRandom random) {
    pending = 0;
    if (2 * accepted[0] < tried[0]) {
      do {
        pending = random.nextInt(WAYS.size());
      } while (random.nextInt(tried[pending] + 1) > accepted[pending]);
    }
    return WAYS.get(pending).apply(layout, random);
  }

  /** Notes what became of the latest run, which counts if its layout was fresh. */
  void note(boolean refused) {
    if (pending >= 0) {
      tried[pending]++;
      accepted[pending] += refused ? 0 : 1;
    }
    pending = -1;
  }
}
