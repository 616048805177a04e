package org.sinrlab.model.internal.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FadingTest {
  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, 0.01, 6, 30})
  void factorsAreThoseOfTheFirstReleaseAndLieWithinTightBounds(double deviationDb) {
    boolean rayleigh = deviationDb < 0;
    Fading fading = rayleigh ? new RayleighFading(5) : new LogNormalFading(deviationDb, 5);
    PairwiseChannel.Factor released =
        rayleigh ? PairwiseChannel.rayleigh(5) : PairwiseChannel.logNormal(deviationDb, 5);
    SplittableRandom random = new SplittableRandom(1);
    int trials = 150_000;
    int wrong = 0;
    int tight = 0;
    for (int trial = 0; trial < trials; trial++) {
      long round = random.nextLong(1, Long.MAX_VALUE);
      long first = random.nextLong(1, Long.MAX_VALUE);
      long second = random.nextLong(1, trial % 2 == 0 ? 100 : Long.MAX_VALUE);
      long stream = Fading.stream(fading.roundKey(round), first, second);
      double factor = fading.factor(stream);
      double least = Fading.least(fading.bounds(stream));
      double most = Fading.most(fading.bounds(stream));
      boolean bounded = least <= factor && factor <= most && factor <= fading.largest();
      wrong += bounded && factor == released.of(round, first, second) ? 0 : 1;
      tight += most < 1.05 * least ? 1 : 0;
    }
    assertThat(wrong).isZero();
    assertThat(tight).isGreaterThan(trials * 9 / 10);
  }
}
