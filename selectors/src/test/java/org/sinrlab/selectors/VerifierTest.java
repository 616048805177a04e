package org.sinrlab.selectors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  /** A family with some rounds silenced. */
  private record Thinned(StronglySelectiveFamily whole, LongPredicate removed)
      implements StronglySelectiveFamily {
    @Override
    public long idSpace() {
      return whole.idSpace();
    }

    @Override
    public long length() {
      return whole.length();
    }

    @Override
    public long nextRound(long id, long from) {
      long round = whole.nextRound(id, from);
      return round < length() && removed.test(round) ? nextRound(id, round + 1) : round;
    }
  }

  private static boolean isCovered(StronglySelectiveFamily family, long id, List<Long> others) {
    return LongStream.range(0, family.length())
        .filter(round -> family.nextRound(id, round) == round)
        .allMatch(
            round ->
                others.stream()
                    .anyMatch(other -> other != id && family.nextRound(other, round) == round));
  }

  private static void assertRejected(StronglySelectiveFamily family, int k, boolean exhaustive) {
    Verification verification = Verifier.verify(family, k, 1);
    Verification.Witness witness = verification.witness().orElseThrow();
    assertThat(verification.exhaustive()).isEqualTo(exhaustive);
    assertThat(witness.others()).hasSizeLessThan(k);
    assertThat(isCovered(family, witness.id(), witness.others())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"round-robin,9,3", "sperner,20,2", "reed-solomon,25,4"})
  void removingAnyNeededSetGivesAWitness(String name, long idSpace, int k) {
    StronglySelectiveFamily family = SelectorsTest.build(name, idSpace, k);
    LongStream.range(0, family.length())
        .forEach(gone -> assertRejected(new Thinned(family, round -> round == gone), k, true));
  }

  @Test
  void agreesWithTryingEveryTriple() {
    int rejected = 0;
    for (int seed = 0; seed < 60; seed++) {
      StronglySelectiveFamily family =
          new Thinned(Selectors.random(7, 3, 0.5, seed), round -> round >= 24);
      boolean fails =
          LongStream.range(0, 343)
              .anyMatch(k -> isCovered(family, 1 + k % 7, List.of(1 + k / 7 % 7, 1 + k / 49)));
      assertThat(Verifier.verify(family, 3, 1).witness().isPresent()).isEqualTo(fails);
      rejected += fails ? 1 : 0;
    }
    assertThat(rejected).isBetween(5, 55);
  }

  @Test
  @Tag("scale")
  void aLargeFamilyIsSampledAndSaysSo() {
    StronglySelectiveFamily family = Selectors.reedSolomon(1L << 30, 4);
    Verification verification = Verifier.verify(family, 4, 1);
    assertThat(verification.exhaustive()).isFalse();
    assertThat(verification.witness()).isEmpty();
    assertRejected(new Thinned(family, round -> round > family.length() / 4), 4, false);
  }
}
