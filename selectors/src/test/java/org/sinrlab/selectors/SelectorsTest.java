package org.sinrlab.selectors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectorsTest {
  static StronglySelectiveFamily build(String name, long idSpace, long k) {
    return switch (name) {
      case "round-robin" -> Selectors.roundRobin(idSpace);
      case "sperner" -> Selectors.sperner(idSpace);
      case "reed-solomon" -> Selectors.reedSolomon(idSpace, k);
      case "porat-rothschild" -> Selectors.poratRothschild(idSpace, k);
      case "random" -> Selectors.random(idSpace, k, 1e-9, 1);
      default -> Selectors.shortest(idSpace, k);
    };
  }

  private static void assertProved(StronglySelectiveFamily family, long k) {
    assertThat(Verifier.verify(family, k, 1))
        .as("%s, N = %d, k = %d", family.description(), family.idSpace(), k)
        .isEqualTo(new Verification(true, family.idSpace(), Optional.empty()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "round-robin",
        "sperner",
        "reed-solomon",
        "porat-rothschild",
        "random",
        "shortest"
      })
  void everyConstructionPassesTheExhaustiveVerifier(String name) {
    for (long idSpace : new long[] {1, 2, 3, 4, 9, 10, 27, 64, 65, 150}) {
      for (long k = 1; k <= (name.equals("sperner") ? 2 : 4); k++) {
        assertProved(build(name, idSpace, k), k);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"16,5,4", "64,3,4", "512,5,8", "729,5,9", "1024,8,16", "625,20,25", "729,28,27"})
  void reedSolomonUsesPrimePowerFieldsAndThePointAtInfinity(long idSpace, long k, int order) {
    StronglySelectiveFamily family = Selectors.reedSolomon(idSpace, k);
    assertThat(family.description()).endsWith("GF(" + order + ")");
    assertProved(family, k);
  }

  @ParameterizedTest
  @CsvSource({"10,2,13", "10,8,240", "16,16,1271", "20,8,704", "10,100,1024"})
  void shortestMeetsTheKnownLengths(int bits, long k, long length) {
    assertThat(Selectors.shortest(1L << bits, k).length()).isLessThanOrEqualTo(length);
  }

  @Test
  void poratRothschildGrowsAsKSquaredLogN() {
    assertProved(Selectors.poratRothschild(1000, 6), 6);
    for (int bits : new int[] {12, 16, 20}) {
      for (long k : new long[] {4, 8, 32}) {
        assertThat(Selectors.poratRothschild(1L << bits, k).length()).isLessThan(5 * k * k * bits);
      }
    }
    assertThatThrownBy(() -> Selectors.poratRothschild((1L << 24) + 1, 4))
        .hasMessageContaining("2^24");
  }

  @ParameterizedTest
  @ValueSource(strings = {"round-robin", "sperner", "reed-solomon", "random", "shortest"})
  void theLastIdsOfHugeSpacesAreSelected(String name) {
    int k = name.equals("sperner") ? 2 : 9;
    for (long idSpace : new long[] {Integer.MAX_VALUE, Long.MAX_VALUE}) {
      StronglySelectiveFamily family = build(name, idSpace, k);
      for (int own = 0; own < k; own++) {
        long id = idSpace - own;
        assertThat(
                LongStream.iterate(
                    family.nextRound(id, 0),
                    round -> round < family.length(),
                    round -> family.nextRound(id, round + 1)))
            .anyMatch(
                round ->
                    IntStream.range(0, k)
                            .filter(other -> family.nextRound(idSpace - other, round) == round)
                            .count()
                        == 1);
      }
    }
  }

  @Test
  void randomStatesItsRiskAndFollowsItsSeed() {
    StronglySelectiveFamily family = Selectors.random(1 << 20, 8, 1e-6, 1);
    assertThat(family.failureProbability()).isBetween(1e-7, 1e-6);
    StronglySelectiveFamily other = Selectors.random(1 << 20, 8, 1e-6, 2);
    assertThat(LongStream.range(1, 20))
        .anyMatch(id -> family.nextRound(id, 0) != other.nextRound(id, 0));
  }
}
